using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// Finds the items that run against the rest, from the correlations of the answers and from no model.
/// </summary>
internal static class OpposedItems
{
    /// <summary>
    /// Turns the item with the most negative item–rest correlation, and looks again until none is negative. In a short
    /// scale one such item drags its neighbours' correlations below zero too, and this clears them. Turning a set of
    /// items comes to the same as turning all the others, so the smaller set is named.
    /// </summary>
    /// <param name="complete">Answers without gaps.</param>
    public static Item[] In(Responses complete)
    {
        int[] places = [.. Enumerable.Range(0, complete.ItemCount)];
        double[][] columns = Array.ConvertAll(places, item => complete[item].ToArray());
        bool[] turned = new bool[places.Length];
        while (MostOpposed(columns) is { } worst)
        {
            columns[worst] = Array.ConvertAll(columns[worst], answer => -answer);
            turned[worst] = !turned[worst];
        }

        bool areFewer = 2 * turned.Count(isTurned => isTurned) <= turned.Length;
        return [.. places.Where(item => turned[item] == areFewer).Select(item => complete.Items[item])];
    }

    /// <summary>Turning it raises the variance of the sum, so the search ends.</summary>
    private static int? MostOpposed(double[][] columns)
    {
        const double Noise = 1e-9;
        double[] sums = [.. columns[0].Select((_, row) => columns.Sum(column => column[row]))];
        double WithRest(double[] column) => Moments.Pearson(column, [.. sums.Zip(column, (sum, own) => sum - own)]);
        IEnumerable<(int Index, double Item)> opposed = columns
            .Select(WithRest)
            .Index()
            .Where(each => each.Item < -Noise && double.IsFinite(each.Item));
        return opposed.OrderBy(each => each.Item).Select(each => (int?)each.Index).FirstOrDefault();
    }
}
