using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Cohen's kappa for two ratings, with the standard error of Fleiss, Cohen and Everitt.</summary>
internal static class Kappa
{
    private const int MostCategories = 21;

    /// <summary>Null when the ratings are measurements rather than categories.</summary>
    public static Kappas? Of(Responses pair, double confidence)
    {
        if (pair.Items.Any(item => item.CategoryCount > MostCategories))
        {
            return null;
        }

        List<double> categories = [.. pair.Items.SelectMany(item => item.Categories()).Distinct().Order()];
        double[,] shares = new double[categories.Count, categories.Count];
        for (int i = 0; i < pair.RowCount; i++)
        {
            shares[categories.IndexOf(pair.Values(0)[i]), categories.IndexOf(pair.Values(1)[i])] += 1.0 / pair.RowCount;
        }

        IntervalEstimate With(Func<double, double> credit) =>
            Weighted(
                shares,
                (a, b) => credit(Math.Abs(a - b) / Math.Max(1.0, categories.Count - 1)),
                pair.RowCount,
                confidence
            );

        return new(
            With(distance => distance == 0 ? 1 : 0),
            With(distance => 1 - distance),
            With(distance => 1 - (distance * distance))
        );
    }

    private static IntervalEstimate Weighted(double[,] shares, Func<int, int, double> weight, int n, double confidence)
    {
        int[] all = [.. Enumerable.Range(0, shares.GetLength(0))];
        double[] first = Array.ConvertAll(all, a => all.Sum(b => shares[a, b])),
            second = Array.ConvertAll(all, b => all.Sum(a => shares[a, b]));
        double[] creditOfFirst = Array.ConvertAll(all, a => all.Sum(b => weight(a, b) * second[b]));
        double[] creditOfSecond = Array.ConvertAll(all, b => all.Sum(a => weight(a, b) * first[a]));
        double observed = all.Sum(a => all.Sum(b => weight(a, b) * shares[a, b])),
            chance = all.Sum(a => first[a] * creditOfFirst[a]);
        if (n < 2 || chance > 1 - 1e-10)
        {
            return IntervalEstimate.Undefined;
        }

        double kappa = Math.Min(1, (observed - chance) / (1 - chance));
        double spread = all.Sum(a =>
            all.Sum(b =>
                shares[a, b] * Math.Pow(weight(a, b) - ((creditOfFirst[a] + creditOfSecond[b]) * (1 - kappa)), 2)
            )
        );
        double variance =
            Math.Max(0, spread - Math.Pow(kappa - (chance * (1 - kappa)), 2)) / (n * Math.Pow(1 - chance, 2));
        double margin = Tails.NormalCritical(confidence) * Math.Sqrt(variance);
        return new(kappa, Math.Max(-1, kappa - margin), Math.Min(1, kappa + margin));
    }
}
