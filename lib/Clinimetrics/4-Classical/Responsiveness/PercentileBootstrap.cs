using Clinimetrics.Numerics;

namespace Clinimetrics;

internal static class PercentileBootstrap
{
    /// <summary>
    /// With more undefined replicates than this share, the rest are too selected a lot to give an interval.
    /// </summary>
    private const double MostUndefined = 0.10;

    /// <summary>
    /// Each estimate with the percentiles of its replicates, in which patients are drawn with replacement.
    /// </summary>
    public static IntervalEstimate[] Of(
        double[] estimates,
        int n,
        Func<int[], double[]> estimate,
        ChangeOptions options,
        Phrase subject,
        List<Finding> findings
    )
    {
        if (options.Bootstrap is not { } bootstrap || !estimates.Any(double.IsFinite))
        {
            return [.. estimates.Select(value => IntervalEstimate.Of(value, double.NaN, double.NaN))];
        }

        double[][] replicates = n < 2 ? [] : bootstrap.Run(random => estimate(random.Resample(n)));
        double tail = (1 - options.Confidence) / 2;
        IntervalEstimate[] intervals =
        [
            .. estimates.Select(
                (value, j) =>
                {
                    double[] defined = [.. replicates.Select(replicate => replicate[j]).Where(double.IsFinite).Order()];
                    return defined.Length < (1 - MostUndefined) * bootstrap.Count
                        ? IntervalEstimate.Of(value, double.NaN, double.NaN)
                        : IntervalEstimate.Of(
                            value,
                            Quantiles.OfSorted(defined, tail, QuantileRule.R),
                            Quantiles.OfSorted(defined, 1 - tail, QuantileRule.R)
                        );
                }
            ),
        ];
        if (intervals.Any(interval => interval is { Estimate: not null, Lower: null }))
        {
            findings.Add(
                Finding.Undefined(
                    Tr($"A bootstrap interval of {subject}"),
                    Tr("more than a tenth of the resamples gave no estimate")
                )
            );
        }

        return intervals;
    }
}
