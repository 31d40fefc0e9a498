using MathNet.Numerics.Statistics;

namespace Clinimetrics.Numerics;

internal static class Quantiles
{
    /// <summary>The quantile of ascending values without gaps; NaN when there are none.</summary>
    public static double OfSorted(double[] sorted, double p, QuantileRule rule = QuantileRule.Sas) =>
        SortedArrayStatistics.QuantileCustom(
            sorted,
            p,
            rule switch
            {
                QuantileRule.Spss => QuantileDefinition.R6,
                QuantileRule.R => QuantileDefinition.R7,
                _ => QuantileDefinition.R2,
            }
        );
}
