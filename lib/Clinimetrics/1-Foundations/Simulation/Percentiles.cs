using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// The percentiles of a statistic's replicates, for every bootstrap. Of R values in order, the percentile p is the
/// (R + 1)·p-th, interpolated between neighbours: Hyndman and Fan's type 6.
/// </summary>
internal sealed class Percentiles(IEnumerable<double> replicates)
{
    private readonly double[] sorted = [.. replicates.Where(double.IsFinite).Order()];

    /// <summary>The replicates in which the statistic was defined. Only those are used.</summary>
    public int Count => sorted.Length;

    /// <summary>NaN when there are no values.</summary>
    public double At(double p) => Quantiles.OfSorted(sorted, p, QuantileRule.Spss);

    public (double Lower, double Upper) Central(double confidence) =>
        (At((1 - confidence) / 2), At((1 + confidence) / 2));
}
