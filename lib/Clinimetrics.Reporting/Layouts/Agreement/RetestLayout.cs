namespace Clinimetrics.Reporting;

internal sealed class RetestLayout : Layout<RetestResult>
{
    protected override Presentation Of(RetestResult result)
    {
        RetestItem[] items = [.. result.Items.Where(item => item.Agreement.Kappa is not null)],
            scores = [.. result.Items.Except(items)];
        Table[] tables = [Scores(scores), Items(items)];
        return new(Tr("Test–retest agreement"), [.. tables.Where(table => table.Rows.Count > 0)])
        {
            Basis = Tr(
                $"Each row uses the people with both measurements. Differences are test minus retest; "
                    + $"intervals are {100 * result.Items[0].Agreement.Confidence:0.#}%."
            ),
            Plots = [.. scores.Where(score => score.Agreement.BlandAltman?.Sd is not null).Select(BlandAltmanPlot)],
        };
    }

    private static Plot BlandAltmanPlot(RetestItem score) =>
        AgreementLayout.BlandAltmanPlot(
            score.Agreement.BlandAltman!,
            Tr($"Bland–Altman plot: {score.Label ?? score.Name}")
        );

    private static Cell Limits(BlandAltman? limits) =>
        Cell.Span(limits?.LowerLimit.Estimate, limits?.UpperLimit.Estimate, 1);

    private static Table Scores(RetestItem[] scores) =>
        Table
            .Of(
                Tr("Scores"),
                scores,
                (Tr("Score"), score => score.Label ?? score.Name),
                ("n", score => score.Agreement.N),
                (Tr("ICC(2,1)"), score => Cell.Interval(score.Agreement.Icc.AgreementSingle)),
                (Tr("ICC(3,1)"), score => Cell.Interval(score.Agreement.Icc.ConsistencySingle)),
                (Tr("Mean difference"), score => Cell.Number(score.Agreement.BlandAltman?.Bias.Estimate)),
                (Tr("Limits of agreement"), score => Limits(score.Agreement.BlandAltman)),
                (Tr("SEM"), score => Cell.Number(score.Agreement.SemAgreement, 1)),
                (Tr("SDC"), score => Cell.Number(score.Agreement.SmallestDetectableChange, 1))
            )
            .WithNote(
                Tr(
                    "ICC(2,1): absolute agreement. ICC(3,1): consistency. SEM: standard error of measurement. "
                        + "SDC: smallest detectable change."
                )
            );

    private static Table Items(RetestItem[] items) =>
        Table.Of(
            Tr("Items"),
            items,
            (Tr("Item"), item => ItemNames.WithLabel(item.Name, item.Label)),
            ("n", item => item.Agreement.N),
            (Tr("Same answer %"), item => Cell.Number(100 * item.Agreement.ExactAgreement, 1)),
            ("Kappa", item => Cell.Interval(item.Agreement.Kappa?.Unweighted)),
            (Tr("Quadratic kappa"), item => Cell.Interval(item.Agreement.Kappa?.Quadratic))
        );
}
