using static Clinimetrics.Reporting.GroupViews;
using ChangeRow = (Clinimetrics.Phrase Label, Clinimetrics.ChangeSummary Change);

namespace Clinimetrics.Reporting;

/// <summary>The tables of change, for one score or several: a row is a score or one of its groups.</summary>
internal static class ChangeViews
{
    public static Phrase Change { get; } = Tr("Change, after minus before");

    /// <summary>Everyone, then the anchor's two classes, then the subgroups.</summary>
    public static IEnumerable<ChangeRow> Rows(ChangeResult result)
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

    public static Table[] Tables(IReadOnlyList<ChangeRow> rows, double confidence)
    {
        int decimals = DecimalsFor(rows.Max(row => row.Change.SdBefore));
        return [BeforeAndAfter(rows, decimals), Tests(rows, confidence, decimals), EffectSizes(rows, confidence)];
    }

    public static Plot Forest(IReadOnlyList<ChangeRow> rows) =>
        GroupViews.Forest(
            Tr("Standardised response means"),
            Tr("SRM, with its interval"),
            Score,
            [.. rows.Select(row => (Phrase.Of($"{row.Label} (n = {row.Change.N})"), row.Change.Intervals.Srm))]
        );

    /// <summary>What the change means for patients: against an anchor, and against measurement error.</summary>
    public static Table[] Meaning(ChangeResult result) =>
        result.Detectable is { } detectable
            ? [.. AnchorViews.Tables(result), Reliable(result, detectable)]
            : AnchorViews.Tables(result);

    private static Table TableOf(
        Phrase title,
        IReadOnlyList<ChangeRow> rows,
        params (Phrase Header, Func<ChangeSummary, Cell> Cell)[] columns
    )
    {
        Cell[] Row(ChangeRow row) => [row.Label, .. columns.Select(column => column.Cell(row.Change))];
        return new(title, [Score, .. columns.Select(column => column.Header)], rows.Select(Row));
    }

    private static Table BeforeAndAfter(IReadOnlyList<ChangeRow> rows, int decimals) =>
        TableOf(
            Tr("Scores before and after"),
            rows,
            ("n", c => c.N),
            (Tr("Before, mean (SD)"), c => Bracketed(c.MeanBefore, c.SdBefore, decimals)),
            (Tr("After, mean (SD)"), c => Bracketed(c.MeanAfter, c.SdAfter, decimals)),
            (Tr("Change, mean (SD)"), c => Bracketed(c.MeanChange, c.SdChange, decimals)),
            (Tr("Median before"), c => Cell.Number(c.MedianBefore, decimals)),
            (Tr("Median after"), c => Cell.Number(c.MedianAfter, decimals))
        );

    private static Table Tests(IReadOnlyList<ChangeRow> rows, double confidence, int decimals)
    {
        Cell MeanChange(ChangeSummary c) =>
            Cell.Interval(c.PairedT?.Difference ?? new(c.MeanChange, null, null), decimals);
        (Phrase, Func<ChangeSummary, Cell>)[] exact = rows.Any(row => row.Change.Wilcoxon?.ExactP is not null)
            ? [(Tr("Exact p"), c => Cell.P(c.Wilcoxon?.ExactP))]
            : [];
        return TableOf(
            Tr("Tests"),
            rows,
            [
                (WithCi(Tr("Mean change"), confidence), MeanChange),
                (Tr("Paired t"), c => Cell.Number(c.PairedT?.T)),
                ("p", c => Cell.P(c.PairedT?.P)),
                (Tr("Wilcoxon z"), c => Cell.Number(c.Wilcoxon?.Z)),
                ("p", c => Cell.P(c.Wilcoxon?.P)),
                .. exact,
            ]
        );
    }

    private static Table EffectSizes(IReadOnlyList<ChangeRow> rows, double confidence)
    {
        Table table = TableOf(
            Tr("Effect sizes"),
            rows,
            (WithCi("SES", confidence), c => Cell.Interval(c.Intervals.Ses)),
            (WithCi("SRM", confidence), c => Cell.Interval(c.Intervals.Srm)),
            (WithCi(Tr("Adjusted SRM"), confidence), c => Cell.Interval(c.Intervals.SrmAdjusted)),
            (Tr("r, before and after"), c => Cell.Number(c.Correlation))
        );
        return table.WithNote(
            Tr(
                "SES: mean change / baseline SD. SRM: mean change / SD of change. By convention 0.2 "
                    + "is small, 0.5 moderate and 0.8 large."
            )
        );
    }

    private static Table Reliable(ChangeResult result, DetectableChange detectable)
    {
        int decimals = DecimalsFor(result.SdBefore) + 1;
        Cell Share(int count) => Bracketed(count, 100.0 * count / result.N, 0, 1);
        return Table.OfValues(
            Tr($"Reliable change in {result.Called()}"),
            (Tr("Standard error of measurement", context: "change"), Cell.Number(detectable.Sem, decimals)),
            (Tr("Smallest detectable change, one patient"), Cell.Number(detectable.Sdc, decimals)),
            (Tr("Smallest detectable change, this group's mean"), Cell.Number(detectable.SdcGroup, decimals)),
            (Tr("Reliably improved, n (%)"), Share(detectable.Improved)),
            (Tr("Within measurement error, n (%)"), Share(detectable.Unchanged)),
            (Tr("Reliably worse, n (%)"), Share(detectable.Worsened))
        );
    }
}
