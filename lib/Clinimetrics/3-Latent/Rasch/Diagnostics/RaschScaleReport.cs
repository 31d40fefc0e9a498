using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The part of a Rasch result that shows how the answer categories work.</summary>
internal sealed class RaschScaleReport(
    Calibration calibration,
    RaschResiduals residuals,
    Func<(int, double)[], double> standardError
)
{
    private readonly RaschSample sample = calibration.Sample;
    private readonly ItemCurves curves = calibration.Curves;

    public RaschScale[] All() => [.. Enumerable.Range(0, sample.Sets.Length).Select(Scale)];

    private RaschScale Scale(int set)
    {
        int[] items = sample.ItemsOf(set);
        RaschCategory[] categories =
        [
            .. Enumerable.Range(0, sample.Steps[items[0]] + 1).Select(k => Category(items, k)),
        ];
        double[] thresholds = [.. categories.Select(category => category.Threshold).OfType<double>()];
        bool isDisordered = thresholds.Zip(thresholds.Skip(1)).Any(pair => pair.Second < pair.First - 1e-7);
        return new([.. items.Select(sample.Name)], categories, isDisordered);
    }

    /// <summary>The items share their thresholds, so the first speaks for all.</summary>
    private RaschCategory Category(int[] items, int k)
    {
        int one = items[0];
        CellSums sums = items.Aggregate(default(CellSums), (total, i) =>
            total + residuals.Cells[sample.FirstCell[i] + k]
        );
        double? threshold = k == 0 ? null : (curves.Threshold(one, k) - curves.Measure(one)).Defined();
        return new(
            sample.Answers.Categories[sample.Columns[one]][sample.Lowest(one) + k],
            sums.Count,
            (sums.Distance / sums.Count).Defined(),
            sums.Count == 0 ? null : (sums.Squares / sums.ExpectedSquares).Defined(),
            sums.Count == 0 ? null : (sums.Standardised / sums.ExpectedStandardised).Defined(),
            threshold,
            threshold is null ? null : ThresholdSe(one, k)
        );
    }

    /// <summary>Of threshold k around the item's measure; null when it is the only one, or is anchored.</summary>
    private double? ThresholdSe(int item, int k)
    {
        int first = sample.FirstCell[item],
            steps = sample.Steps[item];
        return steps > 1 && sample.Sets[sample.SetOf[item]].Held is null
            ? standardError([(first + k, 1), (first + k - 1, -1), (first + steps, -1.0 / steps)]).Defined()
            : null;
    }
}
