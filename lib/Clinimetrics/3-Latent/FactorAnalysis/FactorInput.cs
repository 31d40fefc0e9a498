namespace Clinimetrics;

internal static class FactorInput
{
    /// <summary>Refuses a correlation matrix with an undefined entry, naming the items.</summary>
    public static void RequireDefined(IReadOnlyList<string> names, double[,] correlations)
    {
        string[] constant = [.. names.Where((_, item) => double.IsNaN(correlations[item, item]))];
        if (constant.Length > 0)
        {
            throw FactorRefusals.ConstantItems(constant);
        }

        for (int a = 0; a < names.Count; a++)
        {
            for (int b = a + 1; b < names.Count; b++)
            {
                if (double.IsNaN(correlations[a, b]))
                {
                    throw FactorRefusals.NoCorrelation(names[a], names[b]);
                }
            }
        }
    }
}
