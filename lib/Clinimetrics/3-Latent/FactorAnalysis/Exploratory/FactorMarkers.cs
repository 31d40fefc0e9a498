namespace Clinimetrics;

/// <summary>Finds factors by the items that mark them, since their order changes from sample to sample.</summary>
public static class FactorMarkers
{
    /// <summary>The place, from 0, of the factor on which these items together load most, in size.</summary>
    public static int FactorOf(this EfaResult fit, params IReadOnlyList<string> items) =>
        Strongest(fit, items, Enumerable.Range(0, fit.Factors.Count));

    /// <summary>
    /// The same solution with its factors in another order. Each marker in turn takes the factor on which it loads
    /// most, of those still free. Any others follow. Factors keep their signs, and are numbered anew.
    /// </summary>
    public static EfaResult InOrderOf(this EfaResult fit, params IReadOnlyList<string> markers)
    {
        List<int> order = [];
        IEnumerable<int> Free() => Enumerable.Range(0, fit.Factors.Count).Except(order);
        foreach (string marker in markers)
        {
            if (order.Count == fit.Factors.Count)
            {
                throw new InputException(
                    Tr(
                        $"There are more markers ({markers.Count}) than factors ({fit.Factors.Count}). Name "
                            + $"one item for each factor at most."
                    )
                );
            }

            order.Add(Strongest(fit, [marker], Free()));
        }

        return Reordered(fit, [.. order, .. Free()]);
    }

    private static int Strongest(EfaResult fit, IReadOnlyList<string> items, IEnumerable<int> factors) =>
        factors.MaxBy(factor => items.Sum(item => Math.Abs(fit.Item(item).Loadings[factor])));

    private static EfaResult Reordered(EfaResult fit, int[] order)
    {
        double[] InOrder(IReadOnlyList<double> values) => Array.ConvertAll(order, factor => values[factor]);
        EfaItem Item(EfaItem item) =>
            item with
            {
                Loadings = InOrder(item.Loadings),
                Structure = InOrder(item.Structure),
            };

        string[] names = [.. fit.Factors.Select(factor => factor.Name)];
        EfaFactor[] factors = new EfaFactor[order.Length];
        double[,] correlations = new double[order.Length, order.Length];
        double cumulative = 0;
        for (int f = 0; f < order.Length; f++)
        {
            cumulative += fit.Factors[order[f]].Share;
            factors[f] = fit.Factors[order[f]] with { Name = names[f], CumulativeShare = cumulative };
            for (int g = 0; g < order.Length; g++)
            {
                correlations[f, g] = fit.FactorCorrelations[names[order[f]], names[order[g]]] ?? double.NaN;
            }
        }

        return fit with
        {
            Factors = factors,
            Items = [.. fit.Items.Select(Item)],
            FactorCorrelations = new(names, correlations),
        };
    }
}
