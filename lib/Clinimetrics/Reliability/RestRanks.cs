using System.Numerics.Tensors;
using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Spearman's correlation of each item with the rest of the scale.</summary>
internal static class RestRanks
{
    public static double?[] Correlations(Responses used)
    {
        double[] sums = used.Sums();
        double?[] correlations = new double?[used.ItemCount];
        if (TensorPrimitives.IsNaNAny<double>(sums))
        {
            return [.. used.Items.Select((_, j) => WithGaps(used, j))];
        }

        // Two buffers serve all the items, since a registry's column is megabytes long.
        double[] item = new double[sums.Length], rest = new double[sums.Length];
        for (int j = 0; j < correlations.Length; j++)
        {
            TensorPrimitives.Subtract(sums, used.Values(j), rest);
            Ranks.Fill(rest, rest);
            Ranks.Fill(used.Values(j), item);
            double middle = (sums.Length + 1) / 2.0;
            TensorPrimitives.Subtract(rest, middle, rest);
            TensorPrimitives.Subtract(item, middle, item);
            correlations[j] = (TensorPrimitives.Dot<double>(item, rest) / Math.Sqrt(TensorPrimitives.SumOfSquares<double>(item) * TensorPrimitives.SumOfSquares<double>(rest))).Defined();
        }

        return correlations;
    }

    /// <summary>With gaps, the rest is the mean of the other items that the person answered.</summary>
    private static double? WithGaps(Responses used, int item)
    {
        double[][] others = [.. Enumerable.Range(0, used.ItemCount).Where(j => j != item).Select(used.Values)];
        double[] rest = [.. Enumerable.Range(0, used.RowCount).Select(i => Moments.Mean(Moments.Present(others.Select(column => column[i]))))];
        (double[] x, double[] y) = Moments.CompletePairs(used.Values(item), rest);
        return Moments.Spearman(x, y).Defined();
    }
}
