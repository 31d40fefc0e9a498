using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Known-groups validity: does a score tell apart groups that ought to differ?</summary>
public static partial class KnownGroups
{
    /// <summary>
    /// Compares a score between groups by Student's and Welch's t, one-way ANOVA, Mann–Whitney, Kruskal–Wallis, the
    /// median test and Jonckheere–Terpstra. Rank tests use mid-ranks, the tie-corrected variance and no continuity
    /// correction, as SPSS's asymptotic tests and SAS's PROC FREQ do. Rows without a value or a group are left out.
    /// </summary>
    public static GroupComparison Compare(
        IReadOnlyList<double> values,
        Grouping groups,
        GroupComparisonOptions? options = null,
        string name = "score"
    )
    {
        options ??= new();
        Tails.CheckConfidence(options.Confidence);
        double[][] samples = Split(name, values, groups);
        int n = samples.Sum(sample => sample.Length);
        int offered = Enumerable
            .Range(0, values.Count)
            .Count(row => !double.IsNaN(values[row]) || groups.Codes[row] >= 0);
        List<Finding> findings = offered > n ? [Finding.RowsDropped(offered - n, offered)] : [];
        findings.AddRange(
            groups
                .Levels.Where((_, g) => samples[g].Length == 0)
                .Select(level =>
                    Finding.Undefined(
                        Tr($"{name} in group {level}"),
                        Tr("the group has no values; the tests leave it out")
                    )
                )
        );

        RankTests ranks = new(samples);
        GroupSummary[] summaries =
        [
            .. samples.Select(
                (sample, g) =>
                    Summarise(groups.Levels[g], sample, options) with
                    {
                        RankSum = sample.Length == 0 ? null : ranks.Sums[g],
                    }
            ),
        ];
        GroupComparison result = new(name, groups.Name, n, options, summaries, findings);
        double[][] filled = [.. samples.Where(sample => sample.Length > 0)];
        if (WhyNotComparable(filled, ranks) is { } reason)
        {
            findings.Add(Finding.Undefined(Tr($"The tests of {name}"), reason, name));
            return result;
        }

        result = result with
        {
            Anova = MeanTests.Anova(filled),
            KruskalWallis = ranks.KruskalWallis(),
            MedianTest = ranks.Median(),
            Jonckheere = ranks.Jonckheere(),
        };
        if (filled is [var first, var second])
        {
            (IntervalEstimate d, IntervalEstimate g) = MeanTests.StandardisedDifference(
                first,
                second,
                options.Confidence
            );
            result = result with
            {
                Student = MeanTests.Student(first, second, options.Confidence),
                Welch = MeanTests.Welch(first, second, options.Confidence),
                MannWhitney = ranks.MannWhitney(),
                CohensD = d,
                HedgesG = g,
            };
        }

        findings.AddRange(Cautions(result, filled));
        return result;
    }

    /// <summary>Compares each of several scores between the same groups, each on the rows that have it.</summary>
    public static GroupComparisons Compare(Responses scores, Grouping groups, GroupComparisonOptions? options = null)
    {
        GroupComparison[] each =
        [
            .. scores.Items.Select(
                (score, j) => Compare(scores.Values(j), groups, options, score.Name) with { Label = score.Label }
            ),
        ];
        return new(
            groups.Name,
            [.. each.Select(one => one with { Findings = [.. scores.Findings, .. one.Findings] })],
            [.. scores.Findings, .. Together([.. each.Select(one => (one.Name, one.Findings))])]
        );
    }

    /// <summary>
    /// Several scores' findings in one list. A count of rows left out names its scores, unless it holds for all.
    /// </summary>
    internal static IEnumerable<Finding> Together(
        IReadOnlyList<(string Score, IReadOnlyList<Finding> Findings)> each
    ) =>
        each.SelectMany(one => one.Findings.Distinct(), (one, finding) => (one.Score, Finding: finding))
            .GroupBy(found => found.Finding, found => found.Score)
            .Select(same =>
                same.Key.Code == FindingCodes.RowsDropped && same.Count() < each.Count
                    ? same.Key with
                    {
                        Message = Phrase.Of($"{string.Join(", ", same)}: {same.Key.Message}"),
                    }
                    : same.Key
            );

    /// <param name="sorted">Ascending values without gaps.</param>
    internal static GroupSummary Summarise(string name, double[] sorted, GroupComparisonOptions options)
    {
        double sd = Moments.Sd(sorted);
        double? At(double p) => Quantiles.OfSorted(sorted, p, options.Quartiles).Defined();
        IntervalEstimate mean = IntervalEstimate.Around(
            Moments.Mean(sorted),
            Tails.StudentCritical(options.Confidence, sorted.Length - 1) * sd / Math.Sqrt(sorted.Length)
        );
        return new(name, sorted.Length, mean, sd.Defined(), At(0), At(0.25), At(0.5), At(0.75), At(1), null);
    }

    /// <summary>Each group's values, ascending.</summary>
    internal static double[][] Split(string name, IReadOnlyList<double> values, Grouping groups)
    {
        CheckRows(name, values.Count, groups);
        List<double>[] samples = [.. groups.Levels.Select(_ => new List<double>())];
        for (int row = 0; row < values.Count; row++)
        {
            if (double.IsInfinity(values[row]))
            {
                throw new InputException(Tr($"{name}, row {row + 1}: the value is infinite."));
            }

            if (groups.Codes[row] >= 0 && !double.IsNaN(values[row]))
            {
                samples[groups.Codes[row]].Add(values[row]);
            }
        }

        return [.. samples.Select(sample => sample.Order().ToArray())];
    }

    internal static void CheckRows(string name, int rows, Grouping groups)
    {
        if (rows != groups.Codes.Count)
        {
            throw new InputException(Tr($"{name} has {rows} rows, but {groups.Name} has {groups.Codes.Count}."));
        }
    }

    private static Phrase? WhyNotComparable(double[][] filled, RankTests ranks) =>
        filled.Length < 2 ? Tr("fewer than two groups have values")
        : ranks.AllTied ? Tr("every value is the same")
        : null;

    private static IEnumerable<Finding> Cautions(GroupComparison result, double[][] filled)
    {
        string name = result.Name;
        if (result.Anova is null)
        {
            yield return Finding.Undefined(
                Tr($"The tests of the means of {name}"),
                Tr("the values do not vary within the groups"),
                name
            );
        }
        else if (filled.Length == 2 && result.Welch is null)
        {
            yield return Finding.Undefined(Tr($"Welch's t of {name}"), Tr("a group has a single value"), name);
        }

        if (result.MedianTest is null)
        {
            yield return Finding.Undefined(
                Tr($"The median test of {name}"),
                Tr("no value lies above the median"),
                name
            );
        }

        if (filled.Any(sample => sample.Length < 5))
        {
            yield return new(
                "small-group",
                Tr(
                    $"A group has fewer than 5 values of {name}. The rank tests' p values are large-sample "
                        + $"approximations, and rough here."
                ),
                name
            );
        }
    }
}
