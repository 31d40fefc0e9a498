namespace Clinimetrics.Reporting;

internal sealed class SubscaleReliabilitiesLayout : Layout<SubscaleReliabilities>
{
    protected override Presentation Of(SubscaleReliabilities result)
    {
        Table[] tables = result.Pairs.Count == 0 ? [Scales(result)] : [Scales(result), Pairs(result)];
        return new(Tr("Internal consistency"), tables)
        {
            Basis = Tr("Each alpha uses those who answered all of its items; each SD, all who have the score."),
        };
    }

    private static Table Scales(SubscaleReliabilities result) =>
        Table.Of(
            Tr("Alpha of each subscale"),
            result.Scales,
            (Tr("Score"), scale => scale.Label),
            (Tr("Items"), scale => scale.Reliability.Items.Count),
            ("n", scale => scale.Reliability.N),
            (Tr("Alpha (95% CI)"), scale => Cell.Interval(scale.Reliability.Alpha)),
            (Tr("SD"), scale => Cell.Number(scale.Sd, 1)),
            (Tr("SEM"), scale => Cell.Number(scale.Sem, 1))
        );

    private static Table Pairs(SubscaleReliabilities result)
    {
        Table table = Table.Of(
            Tr("Correlations between scales"),
            result.Pairs,
            (Tr("Scores"), pair => Phrase.Of($"{result[pair.First].Label} × {result[pair.Second].Label}")),
            ("Pearson", pair => Cell.Number(pair.Observed)),
            (Tr("Corrected for error"), pair => Cell.Number(pair.Corrected))
        );
        return result.Pairs.Any(pair => pair.Corrected is null)
            ? table.WithNote(Tr("The correction needs two positive alphas, and no item in common."))
            : table;
    }
}
