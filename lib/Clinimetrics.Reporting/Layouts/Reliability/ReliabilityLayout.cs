namespace Clinimetrics.Reporting;

internal sealed class ReliabilityLayout : Layout<ReliabilityResult>
{
    private const double WeakCorrelation = 0.30;

    protected override Presentation Of(ReliabilityResult result) => new(T("Internal consistency", "Consistencia interna"), [Scale(result), Items(result)])
    {
        Basis = result.Options.Deletion == Deletion.Listwise
            ? Phrase.Of(
                $"{result.Items.Count} items; {result.N} people who answered them all.",
                $"{result.Items.Count} ítems; {result.N} personas que los respondieron todos.")
            : Phrase.Of(
                $"{result.Items.Count} items; {result.N} people, each pair of items from those who answered both.",
                $"{result.Items.Count} ítems; {result.N} personas, cada par de ítems con quienes respondieron ambos."),
        Plots =
        [
            new(
                T("Item–rest correlations", "Correlaciones ítem–resto"),
                new Axis(T(
                    "Pearson's correlation with the other items' sum",
                    "Correlación de Pearson con la suma de los demás ítems")) { Range = new(Math.Min(0, (result.Items.Min(item => item.RestPearson) ?? 0) - 0.05), 1) },
                new Axis(T("Item", "Ítem")) { Categories = [.. result.Items.Select(item => (Phrase)item.Name)], Reversed = true },
                [Bars.InOrder(result.Items.Select(item => item.RestPearson ?? double.NaN)) with { Horizontal = true }])
            {
                Guides = [new(WeakCorrelation, Cell.Number(WeakCorrelation).Text, Vertical: true)],
                Height = 110 + (24 * result.Items.Count),
            },
        ],
    };

    private static Table Scale(ReliabilityResult result)
    {
        Phrase alpha = result.IsBinary ? T("Alpha (KR-20)", "Alfa (KR-20)") : T("Cronbach's alpha", "Alfa de Cronbach");
        Phrase units = result.Score is { } score ? Phrase.Of($"the score '{score}'", $"la puntuación «{score}»") : T("the sum of the items", "la suma de los ítems");
        double level = 100 * result.Options.Confidence;
        return Table.OfValues(
            T("The scale", "La escala"),
            (Phrase.Of($"{alpha} ({level:0.#}% CI)", $"{alpha} (IC {level:0.#}%)"), Cell.Interval(result.Alpha, 3)),
            (T("Standardised alpha", "Alfa estandarizado"), Cell.Number(result.StandardizedAlpha, 3)),
            (T("McDonald's omega", "Omega de McDonald"), Cell.Number(result.Omega, 3)),
            (T("Mean correlation between items", "Correlación media entre ítems"), Cell.Number(result.MeanInterItemCorrelation, 3)),
            (T("Standard deviation", "Desviación estándar"), Cell.Number(result.Sd)),
            (T("Standard error of measurement", "Error estándar de medida"), Cell.Number(result.Sem)))
            .WithNote(Phrase.Of(
                $"An alpha of 0.70 or more is usually taken as enough to compare groups. The last two rows are in points of {units}.",
                $"Un alfa de 0,70 o más suele bastar para comparar grupos. Las dos últimas filas están en puntos de {units}."));
    }

    private static Table Items(ReliabilityResult result) => Table.Of(
        T("The items", "Los ítems"),
        result.Items,
        (T("Item", "Ítem"), item => ItemNames.WithLabel(item.Name, item.Label)),
        (T("Mean", "Media"), item => Cell.Number(item.Mean)),
        (T("SD", "DE"), item => Cell.Number(item.Sd)),
        (T("Item–rest Pearson", "Ítem–resto Pearson"), item => Cell.Number(item.RestPearson).FlaggedIf(item.RestPearson < WeakCorrelation)),
        (T("Item–rest Spearman", "Ítem–resto Spearman"), item => Cell.Number(item.RestSpearman).FlaggedIf(item.RestSpearman < WeakCorrelation)),
        (T("Alpha without it", "Alfa sin el ítem"), item => Cell.Number(item.AlphaIfDeleted, 3).FlaggedIf(item.AlphaIfDeleted > result.Alpha.Estimate)))
        .WithNote(T(
            "Item–rest: the item's correlation with the sum of the others. * marks a correlation below 0.30, or an item without which alpha would rise.",
            "Ítem–resto: correlación del ítem con la suma de los demás. * señala una correlación menor de 0,30, o un ítem sin el cual alfa subiría."));
}
