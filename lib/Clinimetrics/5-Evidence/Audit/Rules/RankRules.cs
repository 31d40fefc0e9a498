namespace Clinimetrics;

/// <summary>The audit's rules for rank tests.</summary>
internal static class RankRules
{
    /// <summary>
    /// The ranks of N people sum to N(N + 1) / 2, and U is a group's rank sum less the least that it could be.
    /// </summary>
    public static IEnumerable<Claim> RankSums(RelationInputs inputs)
    {
        Quantity[] sums = inputs.List("sums");
        Quantity[]? ns = inputs.OptionalCounts("ns", sums.Length, atLeast: 1);
        if (sums.Length < 2)
        {
            throw RelationRefusals.TooFewRankSums();
        }

        Quantity? given = inputs.OptionalCount("n", atLeast: 2) ?? (ns is null ? null : Quantity.Total(ns).Short());

        // With no N printed, some whole N must still fit.
        Quantity n = given ?? NearestSize(sums.Sum(sum => sum.Value));
        Claim last = Claim.Equal(sums[^1], sums.SkipLast(1).Aggregate(Triangle(n), (rest, sum) => rest - sum));
        yield return given is null ? last with { Bound = Tr("the nearest sample size gives ") } : last;
        if (sums.Length == 2 && inputs.Optional("u") is { } u)
        {
            yield return MannWhitneyU(u, sums, ns);
        }
    }

    /// <summary>
    /// The most that a statistic can be with n people, whatever the ties and even with the variance corrected for them.
    /// </summary>
    public static IEnumerable<Claim> LargestStatistic(RelationInputs inputs)
    {
        Quantity n = inputs.Count("n", atLeast: 2);
        string test = inputs.Word("test", "signed-rank-z", "rank-sum-z", "kruskal-wallis", "median-test")
            ?? throw RelationRefusals.NoRankTest();
        Quantity largest = test switch
        {
            "signed-rank-z" => n.Sqrt(),
            "rank-sum-z" => (n - 1).Sqrt(),
            "kruskal-wallis" => n - 1,
            _ => n,
        };
        Quantity untied = (3 * n * (n + 1) / (2 * ((2 * n) + 1))).Sqrt();
        Phrase? note = test == "signed-rank-z" ? AuditFindings.LimitWithoutTies(untied) : null;
        Claim Bounded(Quantity statistic) =>
            statistic.High < 0 ? Claim.AtLeast(statistic, -1 * largest) : Claim.AtMost(statistic, largest);
        return inputs.List("statistics").Select(statistic => Bounded(statistic) with { Note = note });
    }

    /// <summary>
    /// Either group's U may be the printed one. With no sizes printed, some whole size must still fit.
    /// </summary>
    private static Claim MannWhitneyU(Quantity u, Quantity[] sums, Quantity[]? ns)
    {
        Claim OfGroup(Quantity sum, int g)
        {
            Claim claim = Claim.Equal(u, sum - Triangle(ns?[g] ?? NearestSize(sum.Value - u.Value)));
            return ns is null ? claim with { Bound = Tr("the nearest group size gives ") } : claim;
        }

        Claim[] claims = [.. sums.Select(OfGroup)];
        return Array.Find(claims, claim => claim.Holds)
            ?? claims.MinBy(claim => Math.Abs(claim.Derived.Value - u.Value))!;
    }

    private static Quantity Triangle(Quantity n) => n * (n + 1).Short() / 2;

    /// <summary>The whole n whose ranks, 1 to n, come nearest to this sum.</summary>
    private static double NearestSize(double rankSum) =>
        Math.Round((Math.Sqrt(1 + (8 * Math.Max(0, rankSum))) - 1) / 2);
}
