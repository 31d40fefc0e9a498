using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// Omega of each factor: the variance that it gives to the sum of its items, over that sum's implied variance.
/// </summary>
internal static class FactorReliability
{
    public static CfaFactor[] Of(Solution solution, IReadOnlyList<ItemThresholds> thresholds, bool withSumScores)
    {
        (FactorModel model, double[][] covariances) = (solution.Model, solution.Implied.Covariances);
        return
        [
            .. model.Factors.Select(factor =>
            {
                int[] items = [.. Below(model, factor).Distinct()];
                double[] scale = Array.ConvertAll(items, item =>
                    model.IsOrdinal.Contains(true) ? 1 / Math.Sqrt(covariances[item][item]) : 1
                );
                double[] loadings =
                [
                    .. items.Select(
                        (item, a) =>
                            solution.Implied.Effects[factor][item] * Math.Sqrt(covariances[factor][factor]) * scale[a]
                    ),
                ];
                double[][] total =
                [
                    .. items.Select(
                        (first, a) =>
                            items.Select((second, b) => covariances[first][second] * scale[a] * scale[b]).ToArray()
                    ),
                ];
                return new CfaFactor(
                    model.Names[factor],
                    Array.ConvertAll(items, item => model.Names[item]),
                    (Math.Pow(loadings.Sum(), 2) / total.Sum(row => row.Sum())).Defined(),
                    withSumScores && items.All(item => model.IsOrdinal[item])
                        ? OfSumScore(
                            loadings,
                            total,
                            Array.ConvertAll(items, item => thresholds.First(cuts => cuts.Name == model.Names[item]))
                        )
                        : null,
                    (Crossproducts.Dot(loadings, loadings) / total.Select((row, a) => row[a]).Sum()).Defined()
                );
            }),
        ];
    }

    private static IEnumerable<int> Below(FactorModel model, int variable) =>
        variable < model.ItemCount
            ? [variable]
            : model
                .Loadings[variable]
                .Where(term => term.IsFree || term.Value != 0)
                .SelectMany(term => Below(model, term.Right));

    /// <summary>
    /// Green and Yang (2009): an answer is a sum of steps at its thresholds, and two steps covary by Φ₂ − ΦΦ.
    /// </summary>
    private static double? OfSumScore(double[] loadings, double[][] correlations, ItemThresholds[] items)
    {
        double[][] cuts = Array.ConvertAll(items, item => item.Thresholds.ToArray());
        double[][] steps = Array.ConvertAll(items, item =>
            item.Categories.Skip(1).Select((value, c) => value - item.Categories[c]).ToArray()
        );
        double common = 0,
            total = 0;
        for (int a = 0; a < items.Length; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                BivariateNormalGrid grid = new(cuts[a], cuts[b]);
                common += (a == b ? 1 : 2) * Covariance(grid, steps[a], steps[b], loadings[a] * loadings[b]);
                total +=
                    a == b ? Variance(cuts[a], steps[a]) : 2 * Covariance(grid, steps[a], steps[b], correlations[a][b]);
            }
        }

        return (common / total).Defined();
    }

    private static double Covariance(BivariateNormalGrid grid, double[] first, double[] second, double rho)
    {
        if (!(Math.Abs(rho) < 1 - 1e-9))
        {
            return double.NaN;
        }

        grid.MoveTo(rho);
        double sum = 0;
        for (int c = 0; c < first.Length; c++)
        {
            sum += first[c] * Crossproducts.Dot(second, grid.Excess.AsSpan(c * second.Length));
        }

        return sum;
    }

    private static double Variance(double[] cuts, double[] steps)
    {
        double[] below = Array.ConvertAll(cuts, BivariateNormalGrid.Cdf);
        return steps
            .Select(
                (first, c) =>
                    steps.Select((second, d) => first * second * (below[Math.Min(c, d)] - (below[c] * below[d]))).Sum()
            )
            .Sum();
    }
}
