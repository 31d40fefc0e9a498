namespace Clinimetrics;

/// <summary>Each item's share of 100 points by several methods, and how alike the scores that they give are.</summary>
/// <param name="N">The complete rows, which every method uses.</param>
/// <param name="Correlations">
/// Spearman's, between the weighted scores: "current" (if given), "factor", "rasch" and "mca".
/// </param>
public sealed record ItemWeightsResult(
    int N,
    IReadOnlyList<WeightedItem> Items,
    NamedMatrix Correlations,
    IReadOnlyList<Finding> Findings
) : IResult;

/// <param name="Current">By the weights in use; null when none were given.</param>
/// <param name="Factor">In proportion to λ / (1 − λ²), with the standardised loading λ on one factor.</param>
/// <param name="Rasch">
/// In proportion to its steps between answers, as in the plain sum on which a Rasch measure rests.
/// </param>
/// <param name="Mca">In proportion to its range on the first dimension of a multiple correspondence analysis.</param>
public sealed record WeightedItem(string Name, Phrase? Label, double? Current, double Factor, double Rasch, double Mca);

/// <summary>Weights for the items of one scale, chosen by the data. They are no validated scoring rule.</summary>
public static class ItemWeights
{
    /// <summary>
    /// The items must be ordinal and point one way. Each earns its share in proportion to its answer's place in its
    /// range.
    /// </summary>
    /// <param name="current">The weights in use, one an item, in any unit.</param>
    public static ItemWeightsResult Compare(Responses responses, IReadOnlyList<double>? current = null)
    {
        if (
            current is not null
            && (
                current.Count != responses.ItemCount
                || current.Min() < 0
                || current.Sum() is not (> 0 and < double.PositiveInfinity)
            )
        )
        {
            throw new InputException(
                Tr(
                    $"The current weights must be {responses.ItemCount} numbers of 0 or more, one an item, and "
                        + $"not all 0."
                )
            );
        }

        Responses complete = responses.InSteps().Complete();
        McaResult correspondence = Mca.Fit(complete);
        CfaResult model = Cfa.OneFactor(complete, CfaEstimator.Ulsmv);
        double[]? inUse = current is null ? null : Shares(current);
        double[] factor = Shares(complete.Names.Select(item => FactorWeight(model, item)));
        double[] rasch = Shares(complete.Items.Select(item => item.Categories().Count - 1.0));
        double[] mca = Shares(correspondence.Items.Select(item => item.Weight));

        WeightedItem Weighted(Item item, int j) => new(item.Name, item.Label, inUse?[j], factor[j], rasch[j], mca[j]);
        NamedMatrix alike = Correlated(
            complete,
            [("current", inUse), ("factor", factor), ("rasch", rasch), ("mca", mca)]
        );
        return new(
            complete.RowCount,
            [.. complete.Items.Select(Weighted)],
            alike,
            [.. model.Findings.Union(correspondence.Findings)]
        );
    }

    private static double FactorWeight(CfaResult model, string item) =>
        model.Parameter($"{model.Factors[0].Name}=~{item}").Standardized is > 0 and < 1 and double loading
            ? loading / (1 - (loading * loading))
            : throw new InputException(
                Tr(
                    $"{item} has no loading between 0 and 1 on a single factor, so it cannot be weighted. "
                        + $"Reverse it if it runs against the others, or leave it out."
                )
            );

    private static double[] Shares(IEnumerable<double> weights)
    {
        double[] all = [.. weights];
        double sum = all.Sum();
        return Array.ConvertAll(all, weight => 100 * weight / sum);
    }

    private static NamedMatrix Correlated(Responses complete, (string Name, double[]? Shares)[] methods)
    {
        methods = Array.FindAll(methods, method => method.Shares is not null);
        Responses scores = Responses.FromColumns(
            [.. methods.Select(method => method.Name)],
            [.. methods.Select(method => Scores(complete, method.Shares!))]
        );
        return Correlation.Matrix(scores, CorrelationMethod.Spearman).Matrix;
    }

    private static double[] Scores(Responses complete, double[] shares)
    {
        double Points(int j, int row)
        {
            (double lowest, double highest) = complete.Items[j].Range;
            return shares[j] * (complete[j][row] - lowest) / (highest - lowest);
        }

        double Score(int row) =>
            Numerics.Ranks.WithoutNoise(Enumerable.Range(0, shares.Length).Sum(j => Points(j, row)));
        return [.. Enumerable.Range(0, complete.RowCount).Select(Score)];
    }
}
