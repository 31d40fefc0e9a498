using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>How a characteristic is shown in a baseline table, and tested between groups.</summary>
public enum SummaryKind
{
    /// <summary>Mean (SD); Student's t or ANOVA.</summary>
    Mean,

    /// <summary>Median (quartiles); Mann–Whitney or Kruskal–Wallis.</summary>
    Median,

    /// <summary>n (%); Pearson's χ².</summary>
    Counts,
}

/// <summary>One variable of a baseline table.</summary>
public sealed class Characteristic
{
    private Characteristic(string name, SummaryKind kind, double[] values, Grouping? categories) =>
        (Name, Kind, Values, Categories) = (name, kind, values, categories);

    public string Name { get; }

    public SummaryKind Kind { get; }

    internal double[] Values { get; }

    internal Grouping? Categories { get; }

    public static Characteristic Mean(string name, IEnumerable<double> values) =>
        new(name, SummaryKind.Mean, [.. values], null);

    public static Characteristic Median(string name, IEnumerable<double> values) =>
        new(name, SummaryKind.Median, [.. values], null);

    public static Characteristic Counts(Grouping categories) =>
        new(
            categories.Name,
            SummaryKind.Counts,
            [.. categories.Codes.Select(code => code < 0 ? double.NaN : code)],
            categories
        );
}

/// <summary>The sample, described: a paper's "table 1".</summary>
/// <param name="Columns">Everyone, then each group.</param>
public sealed record BaselineResult(
    string? GroupedBy,
    QuantileRule Quartiles,
    IReadOnlyList<BaselineColumn> Columns,
    IReadOnlyList<BaselineRow> Characteristics,
    IReadOnlyList<Finding> Findings
) : IResult
{
    public BaselineRow this[string name] =>
        Characteristics[NameLookup.IndexOf([.. Characteristics.Select(row => row.Name)], name, Tr("characteristic"))];
}

public sealed record BaselineColumn(string Name, int N);

/// <param name="Summaries">One for each column; empty for counts.</param>
/// <param name="Categories">Empty for a number.</param>
/// <param name="P">Of the difference between the groups, by the test that goes with <paramref name="Kind"/>.</param>
public sealed record BaselineRow(
    string Name,
    SummaryKind Kind,
    int Missing,
    IReadOnlyList<GroupSummary> Summaries,
    IReadOnlyList<BaselineCategory> Categories,
    double? P
);

/// <param name="Percents">Of those in each column whose category is known, from 0 to 100.</param>
public sealed record BaselineCategory(string Name, IReadOnlyList<int> Counts, IReadOnlyList<double?> Percents);

public static class Baseline
{
    /// <summary>
    /// Describes each characteristic from all the values that it has, in everyone and, with a grouping, in each group
    /// with a p value.
    /// </summary>
    /// <param name="about">What is known of the data, such as being synthetic; the result repeats it.</param>
    public static BaselineResult Table(
        IReadOnlyList<Characteristic> characteristics,
        Grouping? by = null,
        QuantileRule quartiles = QuantileRule.Sas,
        IReadOnlyList<Finding>? about = null
    )
    {
        int n =
            characteristics.Count > 0
                ? characteristics[0].Values.Length
                : throw new InputException(Tr("A baseline table needs at least one characteristic."));
        Grouping everyone = new(characteristics[0].Name, ["all"], new int[n]);
        Grouping[] groupings = by is null ? [everyone] : [everyone, by];
        GroupComparisonOptions options = new() { Quartiles = quartiles };
        List<Finding> findings = [.. about ?? []];
        BaselineRow[] rows =
        [
            .. characteristics.Select(each =>
            {
                double[][] columns =
                [
                    .. groupings.SelectMany(groups => KnownGroups.Split(each.Name, each.Values, groups)),
                ];
                string[] names = [.. groupings.SelectMany(groups => groups.Levels)];
                GroupSummary[] summaries = each.Categories is null
                    ? [.. columns.Select((values, c) => KnownGroups.Summarise(names[c], values, options))]
                    : [];
                BaselineCategory[] categories =
                [
                    .. (each.Categories?.Levels ?? []).Select(
                        (level, code) =>
                        {
                            int[] counts = [.. columns.Select(values => values.Count(value => value == code))];
                            return new BaselineCategory(
                                level,
                                counts,
                                [.. counts.Zip(columns, (count, values) => (100.0 * count / values.Length).Defined())]
                            );
                        }
                    ),
                ];
                if (columns[0].Length == 0)
                {
                    findings.Add(Finding.Undefined(each.Name, Tr("nobody has a value"), each.Name));
                }

                return new BaselineRow(
                    each.Name,
                    each.Kind,
                    n - columns[0].Length,
                    summaries,
                    categories,
                    by is null ? null : Test(each, by, findings)
                );
            }),
        ];
        return new(
            by?.Name,
            quartiles,
            [
                .. groupings.SelectMany(groups =>
                    groups.Levels.Select((level, g) => new BaselineColumn(level, groups.Codes.Count(code => code == g)))
                ),
            ],
            rows,
            findings
        );
    }

    private static double? Test(Characteristic each, Grouping by, List<Finding> findings)
    {
        if (each.Categories is { } categories)
        {
            CrossTable table = KnownGroups.Compare(categories, by);
            findings.AddRange(table.Findings.Where(finding => finding.Code != FindingCodes.RowsDropped));
            return table.ChiSquare?.P;
        }

        // With two groups, ANOVA's p is Student's and Kruskal–Wallis's is Mann–Whitney's.
        GroupComparison comparison = KnownGroups.Compare(each.Values, by, name: each.Name);
        double? p = each.Kind == SummaryKind.Mean ? comparison.Anova?.P : comparison.KruskalWallis?.P;
        findings.AddRange(comparison.Findings.Where(finding => p is null && finding.Code == FindingCodes.Undefined));
        return p;
    }
}
