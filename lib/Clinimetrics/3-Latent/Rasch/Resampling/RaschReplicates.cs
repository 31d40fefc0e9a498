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
        if (!fit.Convergence.Converged || replication.Count < FewestValues)
        {
            throw new InputException(
                fit.Convergence.Converged
                    ? Tr($"Limits need at least {FewestValues} replicates.")
                    : Tr("The model did not converge, so it cannot be refitted to replicates.")
            );
        }
    }

    public static double? Quantile(IEnumerable<double> values, double p) =>
        new Percentiles(values) is { Count: >= FewestValues } percentiles ? percentiles.At(p) : null;

    public static ValueRange? Central(IEnumerable<double> values, double confidence)
    {
        Percentiles percentiles = new(values);
        (double lower, double upper) = percentiles.Central(confidence);
        return percentiles.Count >= FewestValues ? new(lower, upper) : null;
    }

    /// <summary>
    /// The fit's findings, with one on the replicates that were lost in place of any earlier one under this code.
    /// </summary>
    public static IReadOnlyList<Finding> Findings(RaschResult fit, string code, Phrase task, int count, int usable)
    {
        Phrase outcome =
            usable < FewestValues ? Tr("Too few are left to give limits.") : Tr("The limits rest on the others.");
        Finding lost = new(
            code,
            Tr(
                $"{task}: {count - usable} of {count} replicates lost an item or an end category, or did not "
                    + $"converge. {outcome}"
            )
        );
        return [.. fit.Findings.Where(finding => finding.Code != code), .. usable < count ? new[] { lost } : []];
    }
}
