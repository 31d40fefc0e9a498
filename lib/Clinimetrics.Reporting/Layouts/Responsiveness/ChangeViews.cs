using static Clinimetrics.Reporting.GroupViews;

namespace Clinimetrics.Reporting;

/// <summary>The tables of change, for one score or several: a row is a score or one of its groups.</summary>
internal static class ChangeViews
{
    /// <summary>Everyone, then the anchor's two classes, then the subgroups.</summary>
    public static IEnumerable<(Phrase Label, ChangeSummary Change)> Rows(ChangeResult result)
    {
        yield return (result.Called(), result);
        if (result.Anchor is { } anchor)
        {
            yield return (Tr($"{result.Called()}: improved"), anchor.Improved);
            yield return (Tr($"{result.Called()}: not improved"), anchor.NotImproved);
        }

        foreach (ChangeSummary group in result.Subgroups)
        {
            yield return (Phrase.Of($"{result.Called()}, {result.Options.Subgroups?.Name}: {group.Name}"), group);
        }
    }

    public static Phrase Basis(ChangeOptions options) =>
        Phrase.Join(
            "; ",
            [
                Tr("Change is after minus before"),
                options.LowerIsBetter ? Tr("lower scores are better") : Tr("higher scores are better"),
                options.Replicates is { } count
                    ? Tr($"percentile intervals from {count} bootstrap samples, seed {options.Seed}.")
                    : Tr("no bootstrap."),
            ]
        );

    public static Table[] Tables(IReadOnlyList<(Phrase Label, ChangeSummary Change)> rows, double confidence)
    {
        int decimals = DecimalsFor(rows.Max(row => row.Change.SdBefore));
        Table Of(Phrase title, params (Phrase Header, Func<ChangeSummary, Cell> Cell)[] columns) =>
            new(
                title,
                [Score, .. columns.Select(column => column.Header)],
                rows.Select(row =>
                    (IReadOnlyList<Cell>)[row.Label, .. columns.Select(column => column.Cell(row.Change))]
                )
            );
        return
        [
            Of(
                Tr("Scores before and after"),
                ("n", c => c.N),
                (Tr("Before, mean (SD)"), c => Bracketed(c.MeanBefore, c.SdBefore, decimals)),
                (Tr("After, mean (SD)"), c => Bracketed(c.MeanAfter, c.SdAfter, decimals)),
                (Tr("Change, mean (SD)"), c => Bracketed(c.MeanChange, c.SdChange, decimals)),
                (Tr("Median before"), c => Cell.Number(c.MedianBefore, decimals)),
                (Tr("Median after"), c => Cell.Number(c.MedianAfter, decimals))
            ),
            Of(
                Tr("Tests"),
                (WithCi(Tr("Mean change"), confidence), c =>
                    Cell.Interval(c.PairedT?.Difference ?? new(c.MeanChange, null, null), decimals)
                ),
                (Tr("Paired t"), c => Cell.Number(c.PairedT?.T)),
                ("p", c => Cell.P(c.PairedT?.P)),
                (Tr("Wilcoxon z"), c => Cell.Number(c.Wilcoxon?.Z)),
                ("p", c => Cell.P(c.Wilcoxon?.P))
            ),
            Of(
                    Tr("Effect sizes"),
                    (WithCi("SES", confidence), c => Cell.Interval(c.Intervals.Ses)),
                    (WithCi("SRM", confidence), c => Cell.Interval(c.Intervals.Srm)),
                    (WithCi(Tr("Adjusted SRM"), confidence), c => Cell.Interval(c.Intervals.SrmAdjusted)),
                    (Tr("r, before and after"), c => Cell.Number(c.Correlation))
                )
                .WithNote(
                    Tr(
                        "SES: mean change / baseline SD. SRM: mean change / SD of change. By convention 0.2 "
                            + "is small, 0.5 moderate and 0.8 large."
                    )
                ),
        ];
    }

    public static Plot Forest(IReadOnlyList<(Phrase Label, ChangeSummary Change)> rows) =>
        GroupViews.Forest(
            Tr("Standardised response means"),
            Tr("SRM, with its interval"),
            Score,
            [.. rows.Select(row => (Phrase.Of($"{row.Label} (n = {row.Change.N})"), row.Change.Intervals.Srm))]
        );

    public static IEnumerable<Table> Meaning(ChangeResult result)
    {
        int decimals = DecimalsFor(result.SdBefore);
        if (result.Anchor is { } anchor)
        {
            yield return Table.OfValues(
                Tr($"ROC analysis of {result.Called()} against {anchor.Name}"),
                ("n", anchor.N),
                (Tr("Correlation of change with the anchor"), Cell.Number(anchor.Correlation)),
                (WithCi(Tr("Area under the curve"), result.Options.Confidence), Cell.Interval(anchor.Auc)),
                (Tr("Sensitivity at the best cut"), Cell.Number(anchor.BestCut?.Sensitivity)),
                (Tr("Specificity at the best cut"), Cell.Number(anchor.BestCut?.Specificity))
            );
            double? sdc = result.Detectable?.Sdc;
            yield return Table
                .Of(
                    Tr($"Minimal important change of {result.Called()}"),
                    Mics(anchor),
                    (Tr("Method"), mic => mic.Label),
                    (WithCi(Tr("MIC"), result.Options.Confidence), mic =>
                        Cell.Interval(mic.Value, decimals)
                            .FlaggedIf(mic.Value.Estimate is { } size && Math.Abs(size) <= sdc)
                    ),
                    (Tr("Smallest detectable change"), _ => Cell.Number(sdc, decimals))
                )
                .WithNote(
                    sdc is null
                        ? Tr("The smallest detectable change needs a SEM or a reliability.")
                        : Tr("A marked MIC is no larger than the smallest detectable change.")
                )
                .WithNote(
                    Tr(
                        "The ROC and predictive estimates are biased when more or fewer than half improve; "
                            + "the adjusted one corrects for that."
                    )
                );
        }

        if (result.Detectable is { } detectable)
        {
            Cell Share(int count) => Bracketed(count, 100.0 * count / result.N, 0, 1);
            yield return Table.OfValues(
                Tr($"Reliable change in {result.Called()}"),
                (Tr("Standard error of measurement", context: "change"), Cell.Number(detectable.Sem, decimals + 1)),
                (Tr("Smallest detectable change, one patient"), Cell.Number(detectable.Sdc, decimals + 1)),
                (Tr("Smallest detectable change, this group's mean"), Cell.Number(detectable.SdcGroup, decimals + 1)),
                (Tr("Reliably improved, n (%)"), Share(detectable.Improved)),
                (Tr("Within measurement error, n (%)"), Share(detectable.Unchanged)),
                (Tr("Reliably worse, n (%)"), Share(detectable.Worsened))
            );
        }
    }

    public static (Phrase Label, IntervalEstimate Value)[] Mics(AnchorResult anchor) =>
        [
            (Tr("Mean change"), anchor.MicMeanChange),
            ("ROC (Youden)", anchor.MicRoc),
            (Tr("Predictive"), anchor.MicPredictive),
            (Tr("Adjusted for prevalence"), anchor.MicAdjusted),
        ];
}
