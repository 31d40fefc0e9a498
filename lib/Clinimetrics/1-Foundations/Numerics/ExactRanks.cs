namespace Clinimetrics.Numerics;

/// <summary>
/// Exact two-sided p values of rank sums, given the mid-ranks as they are, ties included: the share of all equally
/// likely arrangements whose sum is at least as far from its mean. Twice a mid-rank is a whole number, so the
/// arrangements are counted by their sums without being listed.
/// </summary>
internal static class ExactRanks
{
    /// <summary>The largest n₁·n₂. The work grows with its square.</summary>
    public const int MostPairs = 2500;

    public const int MostSignedRanks = 100;

    /// <summary>Over every way to split the ranks into groups of these sizes. Null for large samples.</summary>
    public static double? RankSumP(double[] first, double[] second)
    {
        if ((long)first.Length * second.Length > MostPairs)
        {
            return null;
        }

        double[] smaller = first.Length <= second.Length ? first : second;
        int[] ranks = [.. first.Concat(second).Select(Doubled).Order()];
        int size = smaller.Length;

        // ways[k][sum] counts the choices of k among the ranks so far. They ascend, so no sum passes k times the last.
        double[][] ways = [.. Enumerable.Range(0, size + 1).Select(k => new double[(k * ranks[^1]) + 1])];
        ways[0][0] = 1;
        foreach (int rank in ranks)
        {
            for (int k = size - 1; k >= 0; k--)
            {
                int reach = (k * rank) + 1;
                Crossproducts.AddScaled(ways[k + 1].AsSpan(rank, reach), 1, ways[k].AsSpan(0, reach));
            }
        }

        return ShareAsFar(ways[size], smaller.Sum(Doubled), size * (ranks.Length + 1));
    }

    /// <summary>Over every way to give the ranks signs. Null for large samples.</summary>
    public static double? SignedRankP(double[] ranks, double positiveSum)
    {
        if (ranks.Length > MostSignedRanks)
        {
            return null;
        }

        double[] ways = new double[ranks.Sum(Doubled) + 1];
        ways[0] = 1;
        int reach = 0;
        foreach (int rank in ranks.Select(Doubled))
        {
            for (int sum = reach; sum >= 0; sum--)
            {
                ways[sum + rank] += ways[sum];
            }

            reach += rank;
        }

        return ShareAsFar(ways, Doubled(positiveSum), reach / 2);
    }

    private static int Doubled(double rank) => (int)(2 * rank);

    private static double ShareAsFar(double[] ways, int observed, int mean) =>
        ways.Where((_, sum) => Math.Abs(sum - mean) >= Math.Abs(observed - mean)).Sum() / ways.Sum();
}
