namespace Clinimetrics;

/// <summary>Reads an exploratory solution as scales. Each item goes to the factor on which it loads most.</summary>
public static class FactorScales
{
    /// <summary>A scale for each factor that gets two items or more.</summary>
    public static IReadOnlyList<ItemSet> Scales(this EfaResult result) =>
        [
            .. result
                .Items.GroupBy(Strongest, item => item.Name)
                .Where(items => items.Count() > 1)
                .OrderBy(items => items.Key)
                .Select(items => new ItemSet(result.Factors[items.Key].Name, [.. items])),
        ];

    /// <summary>The items whose largest loading is negative, which must be reversed before they are summed.</summary>
    public static IReadOnlyList<string> OpposedItems(this EfaResult result) =>
        [.. result.Items.Where(item => item.Loadings[Strongest(item)] < 0).Select(item => item.Name)];

    private static int Strongest(EfaItem item) => item.Loadings.Index().MaxBy(loading => Math.Abs(loading.Item)).Index;
}
