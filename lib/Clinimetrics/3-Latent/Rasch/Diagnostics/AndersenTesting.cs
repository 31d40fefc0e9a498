using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// Andersen's test: twice the gain in conditional log-likelihood from giving each group item parameters of its own.
/// </summary>
internal static class AndersenTesting
{
    /// <summary>Null, with a finding, when the test cannot be made.</summary>
    public static AndersenTest? Of(Calibration fitted, Grouping grouping, List<Finding> findings)
    {
        AndersenTest? Undefined(Finding why)
        {
            findings.Add(why);
            return null;
        }

        Group[] groups = Groups(grouping);
        if (groups.Length < 2)
        {
            return Undefined(AndersenFindings.TooFewGroups(grouping.Name));
        }

        List<GroupFit> apart = [];
        foreach (Group group in groups)
        {
            if (Refit(fitted, group.Rows) is not { } fit)
            {
                return Undefined(AndersenFindings.NoEstimates(grouping.Name, group.Name, group.Rows.Length));
            }

            apart.Add(new(group, fit));
        }

        Calibration? pooled = Refit(fitted, [.. groups.SelectMany(group => group.Rows)]);
        if (pooled is null || Df(pooled, apart) < 1)
        {
            return Undefined(AndersenFindings.TooLittleShared());
        }

        AndersenTest test = Test(grouping.Name, pooled, apart);
        int total = fitted.Sample.Answers.RowCount;
        if (test.N < total)
        {
            findings.Add(AndersenFindings.RowsWithoutGroup(grouping.Name, total - test.N, total));
        }

        findings.AddRange(apart.SelectMany(own => Unused(grouping.Name, pooled.Sample, own)));
        return test;
    }

    private static Group[] Groups(Grouping grouping) =>
        [
            .. grouping
                .Levels.Select(level => new Group(level, grouping.RowsOf(level)))
                .Where(group => group.Rows.Length > 0),
        ];

    private static Calibration? Refit(Calibration fitted, int[] rows) =>
        Calibration.IfEstimable(
            fitted.Sample.Answers.Rows(rows),
            fitted.Model,
            new() { Estimator = RaschEstimator.Cml }
        );

    private static int Df(Calibration pooled, List<GroupFit> apart) =>
        apart.Sum(own => own.Fit.ParameterCount) - pooled.ParameterCount;

    private static AndersenTest Test(string grouping, Calibration pooled, List<GroupFit> apart)
    {
        int[] common = Array.FindAll(pooled.Sample.Columns, j =>
            apart.All(own => SameRange(own.Fit.Sample.Screening, pooled.Sample.Screening, j))
        );
        AndersenGroup Described(GroupFit own) =>
            new(own.Group.Name, own.Group.Rows.Length, own.Fit.Search.LogLikelihood, Centred(own.Fit, common));
        AndersenGroup[] groups = [.. apart.Select(Described)];
        double chiSquare = Math.Max(0, 2 * (groups.Sum(group => group.LogLikelihood) - pooled.Search.LogLikelihood));
        int df = Df(pooled, apart);
        return new(grouping, groups.Sum(group => group.N), chiSquare, df, Tails.ChiSquareUpper(chiSquare, df), groups);
    }

    private static bool SameRange(Screening a, Screening b, int column) =>
        a.KeepsItem[column] && a.Lowest[column] == b.Lowest[column] && a.Highest[column] == b.Highest[column];

    private static Dictionary<string, double> Centred(Calibration fit, int[] columns)
    {
        int[] items = Array.ConvertAll(columns, j => Array.IndexOf(fit.Sample.Columns, j));
        return items.ToDictionary(fit.Sample.Name, i => fit.Curves.Measure(i) - items.Average(fit.Curves.Measure));
    }

    /// <summary>
    /// A parameter that is infinite in one group leaves that group's model. The likelihood is then at its limit, and
    /// the degrees of freedom fall.
    /// </summary>
    private static IEnumerable<Finding> Unused(string grouping, RaschSample pooled, GroupFit own)
    {
        Screening screening = own.Fit.Sample.Screening;
        foreach ((int item, int column) in pooled.Columns.Index())
        {
            int[] sharing = screening.KeepsItem[column] ? pooled.Sets[pooled.SetOf[item]].Columns : [column];
            bool IsUnused(int k) =>
                pooled.Screening.Counts[column][k] > 0 && sharing.All(j => screening.Counts[j][k] == 0);
            double[] unused = [.. pooled.Answers.Categories[column].Where((_, k) => IsUnused(k))];
            if (unused.Length > 0)
            {
                yield return AndersenFindings.UnusedCategories(grouping, own.Group.Name, pooled.Name(item), unused);
            }
        }
    }

    private sealed record Group(string Name, int[] Rows);

    private sealed record GroupFit(Group Group, Calibration Fit);
}
