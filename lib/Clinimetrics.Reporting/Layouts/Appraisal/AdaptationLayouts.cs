namespace Clinimetrics.Reporting;

internal sealed class AdaptationLayout : Layout<AdaptationRecord>
{
    protected override Presentation Of(AdaptationRecord record)
    {
        string protocol = record.Protocol.ToString().ToUpperInvariant();
        return new(Phrase.Of($"Cross-cultural adaptation: {record.Name}", $"Adaptación transcultural: {record.Name}"),
        [
            Table.Of(
                Phrase.Of($"{protocol} stages", $"Etapas {protocol}"),
                record.Stages,
                (T("Stage", "Etapa"), stage => Phrase.Of($"{stage.Number}. {stage.Name}")),
                (T("Status", "Estado"), stage => Status(stage.Status)),
                (T("People", "Personas"), stage => stage.People is { } people ? people : Cell.Empty),
                (T("What was done", "Qué se hizo"), stage => stage.Note)),
        ]);
    }

    private static Phrase Status(StageStatus status) => status switch
    {
        StageStatus.Done => T("done", "realizada"),
        StageStatus.Merged => T("within other stages", "dentro de otras etapas"),
        StageStatus.Omitted => T("left out", "omitida"),
        _ => T("not reported", "sin informar"),
    };
}

internal sealed class ConsensusLayout : Layout<ConsensusResult>
{
    protected override Presentation Of(ConsensusResult result) => AdaptationShares.Of(
        T("Consensus on the translation", "Consenso sobre la traducción"),
        T("Rated 7 or more", "Puntúan 7 o más"),
        result.Items,
        result.Required,
        (T("Median rating", "Puntuación mediana"), item => Cell.Compact(item.Median)),
        (T("Reading of the median", "Lectura de la mediana"), item => item.Median >= 7
            ? T("appropriate", "apropiada")
            : item.Median > 3 ? T("doubtful", "dudosa") : T("not appropriate", "no apropiada")));
}

internal sealed class ComprehensionLayout : Layout<ComprehensionResult>
{
    protected override Presentation Of(ComprehensionResult result) =>
        AdaptationShares.Of(T("Comprehension", "Comprensión"), T("Understood", "Lo comprenden"), result.Items, result.Required);
}

/// <summary>The share of a panel that accepts each item, against the share required.</summary>
internal static class AdaptationShares
{
    public static Presentation Of(
        Phrase title, Phrase counted, IReadOnlyList<AdaptationItem> items, double required, params IReadOnlyList<(Phrase, Func<AdaptationItem, Cell>)> more)
    {
        Phrase name = new("Item", "Ítem");
        Table shares = Table.Of(
            new("Items", "Ítems"),
            items,
            [
                (name, item => item.Name),
                (counted, item => item.Count),
                (new("Of", "De"), item => item.N),
                (new("% (95% CI)", "% (IC 95%)"),
                    item => Cell.Interval(new(100 * item.Share.Estimate, 100 * item.Share.Lower, 100 * item.Share.Upper), 0).FlaggedIf(!item.Passes)),
                .. more,
            ])
            .WithNote(Phrase.Of($"* marks a share below {100 * required:0.#}%. The intervals are exact.",
                $"* señala un porcentaje inferior al {100 * required:0.#}%. Los intervalos son exactos."));
        Plot chart = new(
            new("Shares against the rule", "Porcentajes frente a la regla"),
            new Axis(Phrase.Of($"{counted} (%)")) { Range = new(0, 102) },
            new Axis(name) { Categories = [.. items.Select(item => (Phrase)item.Name)], Reversed = true },
            [
                new Points([.. items.Select(item => 100 * item.Share.Estimate!.Value)], [.. items.Select((_, i) => (double)i)])
                {
                    Intervals = [.. items.Select(item => new ValueRange(100 * item.Share.Lower!.Value, 100 * item.Share.Upper!.Value))],
                    HorizontalIntervals = true,
                },
            ])
        {
            Guides = [new(100 * required, new("required", "exigido"), Vertical: true)],
            Height = 110 + (32 * items.Count),
        };
        return new(title, [shares]) { Plots = [chart] };
    }
}
