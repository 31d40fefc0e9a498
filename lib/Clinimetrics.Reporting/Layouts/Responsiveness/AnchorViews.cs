using static Clinimetrics.Reporting.GroupViews;

namespace Clinimetrics.Reporting;

/// <summary>The tables and charts of change against an anchor: the ROC analysis and the important change.</summary>
internal static class AnchorViews
{
    private const int MostRocPoints = 500;

    public static Table[] Tables(ChangeResult result) =>
        result.Anchor is { } anchor ? [RocTable(result, anchor), MicTable(result, anchor)] : [];

    public static Plot[] Plots(ChangeResult result) =>
        result.Anchor is { BestCut: { } best } anchor
            ? [RocCurve(result, anchor, best), MicForest(result, anchor)]
            : [];

    private static Phrase MicTitle(ChangeResult result) => Tr($"Minimal important change of {result.Called()}");

    private static (Phrase Label, IntervalEstimate Value)[] Mics(AnchorResult anchor) =>
        [
            (Tr("Mean change"), anchor.MicMeanChange),
            ("ROC (Youden)", anchor.MicRoc),
            (Tr("Predictive"), anchor.MicPredictive),
            (Tr("Adjusted for prevalence"), anchor.MicAdjusted),
        ];

    private static Table RocTable(ChangeResult result, AnchorResult anchor) =>
        Table.OfValues(
            Tr($"ROC analysis of {result.Called()} against {anchor.Name}"),
            ("n", anchor.N),
            (Tr("Correlation of change with the anchor"), Cell.Number(anchor.Correlation)),
            (WithCi(Tr("Area under the curve"), result.Options.Confidence), Cell.Interval(anchor.Auc)),
            (Tr("Sensitivity at the best cut"), Cell.Number(anchor.BestCut?.Sensitivity)),
            (Tr("Specificity at the best cut"), Cell.Number(anchor.BestCut?.Specificity))
        );

    private static Table MicTable(ChangeResult result, AnchorResult anchor)
    {
        int decimals = DecimalsFor(result.SdBefore);
        double? sdc = result.Detectable?.Sdc;
        double? Gain(IntervalEstimate mic) => mic.Estimate is { } change ? result.Options.Gain(change) : null;
        Cell Mic(IntervalEstimate mic) => Cell.Interval(mic, decimals).FlaggedIf(Gain(mic) >= 0 && Gain(mic) <= sdc);
        Cell Sdc(IntervalEstimate mic) => Gain(mic) < 0 ? Tr("not compared: wrong sign") : Cell.Number(sdc, decimals);
        Table table = Table.Of(
            MicTitle(result),
            Mics(anchor),
            (Tr("Method"), mic => mic.Label),
            (WithCi(Tr("MIC"), result.Options.Confidence), mic => Mic(mic.Value)),
            (Tr("Smallest detectable change"), mic => Sdc(mic.Value))
        );
        Phrase marks = sdc is null
            ? Tr("The smallest detectable change needs a SEM or a reliability.")
            : Tr("A marked MIC is no larger than the smallest detectable change.");
        Phrase bias = Tr(
            "The ROC and predictive estimates are biased when more or fewer than half improve; "
                + "the adjusted one corrects for that."
        );
        return table with { Notes = [marks, bias] };
    }

    private static Plot RocCurve(ChangeResult result, AnchorResult anchor, RocPoint best)
    {
        int stride = 1 + (anchor.Roc.Count / MostRocPoints);
        RocPoint[] points = [.. anchor.Roc.Where((point, i) => i % stride == 0 || point == best)];
        double[] falsePositives = [1, .. points.Select(point => 1 - point.Specificity), 0];
        double[] truePositives = [1, .. points.Select(point => point.Sensitivity), 0];
        Series[] series =
        [
            new Line(falsePositives, truePositives) { Name = Phrase.Of($"AUC {anchor.Auc.Estimate:0.00}") },
            new Line([0, 1], [0, 1]) { Dashed = true, Name = Tr("Chance") },
            new Points([1 - best.Specificity], [best.Sensitivity]) { Name = Tr($"Best cut: {best.Cut:0.##}") },
        ];
        Axis x = new(Tr("1 − specificity")) { Range = new(0, 1) };
        Axis y = new(Tr("Sensitivity")) { Range = new(0, 1) };
        return new(Tr($"ROC curve of {result.Called()}"), x, y, series) { Height = 440 };
    }

    private static Plot MicForest(ChangeResult result, AnchorResult anchor) =>
        Forest(MicTitle(result), ChangeViews.Change, Tr("Method"), Mics(anchor)) with
        {
            Guides = result.Detectable is { Sdc: var sdc }
                ? [new(result.Options.LowerIsBetter ? -sdc : sdc, Tr("Smallest detectable change"), Vertical: true)]
                : [],
        };
}
