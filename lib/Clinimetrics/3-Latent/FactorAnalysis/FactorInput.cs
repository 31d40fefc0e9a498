namespace Clinimetrics;

internal static class FactorInput
{
    /// <summary>Refuses a correlation matrix with an undefined entry, naming the items.</summary>
    public static void RequireDefined(IReadOnlyList<string> names, double[,] correlations)
    {
        string[] constant = [.. names.Where((_, item) => double.IsNaN(correlations[item, item]))];
        if (constant.Length > 0)
        {
            throw new InputException(
                Tr(
                    $"A constant item, or one that nobody answered, has no correlations and cannot enter a "
                        + $"factor analysis. Leave out {string.Join(", ", constant)}."
                )
            );
        }

        for (int a = 0; a < names.Count; a++)
        {
            for (int b = a + 1; b < names.Count; b++)
            {
                if (double.IsNaN(correlations[a, b]))
                {
                    throw new InputException(
                        Tr(
                            $"{names[a]} and {names[b]} have no correlation: too few rows answer both, or one "
                                + $"is constant in those rows. Leave one of them out."
                        )
                    );
                }
            }
        }
    }
}
