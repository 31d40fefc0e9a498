using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// Andersen's test: twice the gain in conditional log-likelihood from giving each group item parameters of its own.
/// </summary>
internal static class AndersenTesting
{
    private static readonly Phrase Name = Tr("Andersen's test");

    /// <summary>Null, with a finding, when the test cannot be made.</summary>
    public static AndersenTest? Of(Calibration fitted, Grouping grouping, List<Finding> findings)
    {
        CodedAnswers answers = fitted.Sample.Answers;
        Calibration? Fit(int[] rows) =>
            Calibration.IfEstimable(answers.Rows(rows), fitted.Model, new() { Estimator = RaschEstimator.Cml });
        AndersenTest? Undefined(Phrase reason)
        {
            findings.Add(Finding.Undefined(Name, reason));
            return null;
        }

        (string Name, int[] Rows)[] groups =
        [
            .. grouping
                .Levels.Select(level => (Name: level, Rows: grouping.RowsOf(level)))
                .Where(group => group.Rows.Length > 0),
        ];
        int[] known = [.. groups.SelectMany(group => group.Rows)];
        if (groups.Length < 2)
        {
            return Undefined(Tr($"{grouping.Name} has fewer than two groups"));
        }

        Calibration?[] fits = Array.ConvertAll(groups, group => Fit(group.Rows));
        if (Array.IndexOf(fits, null) is >= 0 and int failed)
        {
            return Undefined(
                Tr(
                    $"the items have no finite estimates in {grouping.Name} = {groups[failed].Name} (n = "
                        + $"{groups[failed].Rows.Length})"
                )
            );
        }

        Calibration[] apart = [.. fits.OfType<Calibration>()];
        if (
            Fit(known) is not { } pooled
            || apart.Sum(fit => fit.ParameterCount) - pooled.ParameterCount is not (> 0 and int df)
        )
        {
            return Undefined(Tr("the groups share too few items and categories"));
        }

        if (known.Length < answers.RowCount)
        {
            findings.Add(
                new(
                    FindingCodes.RowsDropped,
                    Tr(
                        $"{answers.RowCount - known.Length} of {answers.RowCount} rows have no "
                            + $"{grouping.Name}, and are left out of Andersen's test alone."
                    )
                )
            );
        }

        findings.AddRange(
            apart.SelectMany((fit, g) => Unused(pooled.Sample, fit.Sample, $"{grouping.Name} = {groups[g].Name}"))
        );
        int[] common = Array.FindAll(pooled.Sample.Columns, j =>
            apart.All(fit => SameRange(fit.Sample.Screening, pooled.Sample.Screening, j))
        );
        double chiSquare = Math.Max(0, 2 * (apart.Sum(fit => fit.Search.LogLikelihood) - pooled.Search.LogLikelihood));
        return new(
            grouping.Name,
            known.Length,
            chiSquare,
            df,
            Tails.ChiSquareUpper(chiSquare, df),
            [
                .. apart.Select(
                    (fit, g) =>
                        new AndersenGroup(
                            groups[g].Name,
                            groups[g].Rows.Length,
                            fit.Search.LogLikelihood,
                            Centred(fit, common)
                        )
                ),
            ]
        );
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
    private static IEnumerable<Finding> Unused(RaschSample pooled, RaschSample own, string group)
    {
        foreach ((int item, int column) in pooled.Columns.Index())
        {
            int[] sharing = own.Screening.KeepsItem[column] ? pooled.Sets[pooled.SetOf[item]].Columns : [column];
            double[] unused =
            [
                .. pooled
                    .Answers.Categories[column]
                    .Where(
                        (_, k) =>
                            pooled.Screening.Counts[column][k] > 0 && sharing.All(j => own.Screening.Counts[j][k] == 0)
                    ),
            ];
            if (unused.Length > 0)
            {
                yield return new(
                    FindingCodes.UnusedCategory,
                    Tr(
                        $"In {group}, nobody with a score between the extremes chose category "
                            + $"{RaschFindings.Listed(unused)} of {pooled.Name(item)}. Andersen's test has fewer "
                            + $"degrees of freedom for it, and its p is rough."
                    ),
                    pooled.Name(item)
                );
            }
        }
    }
}
