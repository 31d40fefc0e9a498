namespace Clinimetrics.Reporting;

internal sealed class AdaptationLayout : Layout<AdaptationRecord>
{
    protected override Presentation Of(AdaptationRecord record)
    {
        string protocol = record.Protocol.ToString().ToUpperInvariant();
        Table stages = Table.Of(
            Tr($"{protocol} stages"),
            record.Stages,
            (Tr("Stage"), stage => Phrase.Of($"{stage.Number}. {stage.Name}")),
            (Tr("Status"), stage => Status(stage.Status)),
            (Tr("People"), stage => stage.People is { } people ? people : Cell.Empty),
            (Tr("What was done"), stage => stage.Note)
        );
        return new(Tr($"Cross-cultural adaptation: {record.Name}"), [stages]);
    }

    private static Phrase Status(StageStatus status) =>
        status switch
        {
            StageStatus.Done => Tr("done"),
            StageStatus.Merged => Tr("within other stages"),
            StageStatus.Omitted => Tr("left out"),
            _ => Tr("not reported"),
        };
}

internal sealed class ConsensusLayout : Layout<ConsensusResult>
{
    protected override Presentation Of(ConsensusResult result) =>
        AdaptationShares.Of(
            Tr("Consensus on the translation"),
            Tr("Rated 7 or more"),
            result.Items,
            result.Required,
            (Tr("Median rating"), item => Cell.Compact(item.Median)),
            (Tr("Reading of the median"), item => Reading(item.Median))
        );

    private static Phrase Reading(double? median) =>
        median switch
        {
            >= 7 => Tr("appropriate"),
            > 3 => Tr("doubtful"),
            _ => Tr("not appropriate"),
        };
}

internal sealed class ComprehensionLayout : Layout<ComprehensionResult>
{
    protected override Presentation Of(ComprehensionResult result) =>
        AdaptationShares.Of(Tr("Comprehension"), Tr("Understood"), result.Items, result.Required);
}

/// <summary>The share of a panel that accepts each item, against the share required.</summary>
internal static class AdaptationShares
{
    public static Presentation Of(
        Phrase title,
        Phrase counted,
        IReadOnlyList<AdaptationItem> items,
        double required,
        params IReadOnlyList<(Phrase, Func<AdaptationItem, Cell>)> more
    )
    {
        Table shares = Table.Of(
            Tr("Items"),
            items,
            [
                (Tr("Item"), item => item.Name),
                (counted, item => item.Count),
                (Tr("Of"), item => item.N),
                (Tr("% (95% CI)"), item => Cell.Interval(Percent(item), 0).FlaggedIf(!item.Passes)),
                .. more,
            ]
        );
        Phrase note = Tr($"* marks a share below {100 * required:0.#}%. The intervals are exact.");
        return new(title, [shares.WithNote(note)]) { Plots = [Chart(counted, items, required)] };
    }

    private static IntervalEstimate Percent(AdaptationItem item) =>
        new(100 * item.Share.Estimate, 100 * item.Share.Lower, 100 * item.Share.Upper);

    private static Plot Chart(Phrase counted, IReadOnlyList<AdaptationItem> items, double required) =>
        new(
            Tr("Shares against the rule"),
            new Axis(Phrase.Of($"{counted} (%)")) { Range = new(0, 102) },
            Axis.TopDown(Tr("Item"), items.Select(item => item.Name)),
            [Points.WithIntervals([.. items.Select(Percent)])]
        )
        {
            Guides = [new(100 * required, Tr("required"), Vertical: true)],
            Height = 110 + (32 * items.Count),
        };
}
