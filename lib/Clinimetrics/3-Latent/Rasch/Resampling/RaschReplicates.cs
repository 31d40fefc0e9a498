using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>What the bootstrap and the simulated cut-offs share.</summary>
internal static class RaschReplicates
{
    /// <summary>With fewer values than this, limits would be little more than the least and the greatest.</summary>
    private const int FewestValues = 20;

    public static void Check(RaschResult fit, Replication replication, double confidence)
    {
        Tails.CheckConfidence(confidence);
        if (!fit.Convergence.Converged)
        {
            throw RaschRefusals.NotConverged();
        }

        if (replication.Count < FewestValues)
        {
            throw RaschRefusals.TooFewReplicates(FewestValues);
        }
    }

    public static bool GiveLimits(int usable) => usable >= FewestValues;

    public static double? Quantile(IEnumerable<double> values, double p) =>
        new Percentiles(values) is { Count: >= FewestValues } percentiles ? percentiles.At(p) : null;

    public static ValueRange? Central(IEnumerable<double> values, double confidence)
    {
        Percentiles percentiles = new(values);
        (double lower, double upper) = percentiles.Central(confidence);
        return percentiles.Count >= FewestValues ? new(lower, upper) : null;
    }

    /// <summary>
    /// The fit's findings without any earlier one on lost replicates, and with this one if any were lost.
    /// </summary>
    public static IReadOnlyList<Finding> Findings(RaschResult fit, Finding lost, bool anyLost)
    {
        IEnumerable<Finding> others = fit.Findings.Where(finding => finding.Code != lost.Code);
        return anyLost ? [.. others, lost] : [.. others];
    }
}
