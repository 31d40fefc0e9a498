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
            throw new InputException(Tr("'sums' must list a rank sum for each of two or more groups."));
        }

        Quantity? given = inputs.OptionalCount("n", atLeast: 2) ?? (ns is null ? null : Quantity.Total(ns).Short());

        // With no N printed, some whole N must still fit.
        Quantity n = given ?? Math.Round((Math.Sqrt(1 + (8 * Math.Max(0, sums.Sum(sum => sum.Value)))) - 1) / 2);
        Claim last = Claim.Equal(sums[^1], sums.SkipLast(1).Aggregate(Triangle(n), (rest, sum) => rest - sum));
        yield return given is null ? last with { Bound = Tr("the nearest sample size gives ") } : last;
        if (sums.Length == 2 && inputs.Optional("u") is { } u)
        {
            // Either group's U may be the printed one.
            Claim[] claims =
            [
                .. sums.Select(
                    (sum, g) =>
                        ns is not null
                            ? Claim.Equal(u, sum - Triangle(ns[g]))
                            : Claim.Equal(
                                u,
                                sum
                                    - Triangle(
                                        Math.Round((Math.Sqrt(1 + (8 * Math.Max(0, sum.Value - u.Value))) - 1) / 2)
                                    )
                            ) with
                            {
                                Bound = Tr("the nearest group size gives "),
                            }
                ),
            ];
            yield return Array.Find(claims, claim => claim.Holds)
                ?? claims.MinBy(claim => Math.Abs(claim.Derived.Value - u.Value))!;
        }
    }

    /// <summary>
    /// The most that a statistic can be with n people, whatever the ties and even with the variance corrected for them.
    /// </summary>
    public static IEnumerable<Claim> LargestStatistic(RelationInputs inputs)
    {
        Quantity n = inputs.Count("n", atLeast: 2);
        string test = inputs.Word("test", "signed-rank-z", "rank-sum-z", "kruskal-wallis", "median-test")
            ?? throw new InputException(
                Tr("it needs 'test': signed-rank-z, rank-sum-z, kruskal-wallis or median-test.")
            );
        Quantity largest = test switch
        {
            "signed-rank-z" => n.Sqrt(),
            "rank-sum-z" => (n - 1).Sqrt(),
            "kruskal-wallis" => n - 1,
            _ => n,
        };
        Quantity untied = (3 * n * (n + 1) / (2 * ((2 * n) + 1))).Sqrt();
        Phrase? note =
            test != "signed-rank-z"
                ? null
                : Tr($"That limit needs every change to be equal; without ties it is {untied.Value:F2}.");
        return inputs
            .List("statistics")
            .Select(statistic =>
                (statistic.High < 0 ? Claim.AtLeast(statistic, -1 * largest) : Claim.AtMost(statistic, largest)) with
                {
                    Note = note,
                }
            );
    }

    private static Quantity Triangle(Quantity n) => n * (n + 1).Short() / 2;
}
