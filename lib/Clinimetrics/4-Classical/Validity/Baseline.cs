using Clinimetrics.Numerics;

namespace Clinimetrics;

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
        if (characteristics.Count == 0)
        {
            throw GroupRefusals.NoCharacteristics();
        }

        Grouping everyone = new(characteristics[0].Name, ["all"], new int[characteristics[0].Values.Length]);
        Grouping[] groupings = by is null ? [everyone] : [everyone, by];
        IEnumerable<Grouping> categories = characteristics
            .Select(each => each.Categories)
            .Append(by)
            .OfType<Grouping>();
        List<Finding> findings = [.. about ?? [], .. categories.SelectMany(groups => groups.Doubts()).Distinct()];
        BaselineRow Row(Characteristic each)
        {
            BaselineRow row = Describe(each, groupings, quartiles);
            if (row.Missing == each.Values.Length)
            {
                findings.Add(DescriptivesFindings.NoValues(each.Name));
            }

            return by is null ? row : row with { P = Test(each, by, findings) };
        }

        BaselineRow[] rows = [.. characteristics.Select(Row)];
        return new(by?.Name, quartiles, [.. groupings.SelectMany(Columns)], rows, [.. findings.Distinct()]);
    }

    private static IEnumerable<BaselineColumn> Columns(Grouping groups) =>
        groups.Levels.Select((level, g) => new BaselineColumn(level, groups.Codes.Count(code => code == g)));

    /// <param name="groupings">The first has everyone in its one group.</param>
    private static BaselineRow Describe(Characteristic each, Grouping[] groupings, QuantileRule quartiles)
    {
        double[][] columns = [.. groupings.SelectMany(groups => KnownGroups.Split(each.Name, each.Values, groups))];
        int missing = each.Values.Length - columns[0].Length;
        if (each.Categories is { Levels: var levels })
        {
            BaselineCategory[] categories = [.. levels.Select((level, code) => Count(level, code, columns))];
            return new(each.Name, each.Kind, missing, [], categories, null);
        }

        string[] names = [.. groupings.SelectMany(groups => groups.Levels)];
        GroupComparisonOptions options = new() { Quartiles = quartiles };
        GroupSummary[] summaries = [.. columns.Select((values, c) => KnownGroups.Summarise(names[c], values, options))];
        return new(each.Name, each.Kind, missing, summaries, [], null);
    }

    private static BaselineCategory Count(string level, int code, double[][] columns)
    {
        int[] counts = [.. columns.Select(values => values.Count(value => value == code))];
        double?[] percents = [.. counts.Zip(columns, (count, values) => (100.0 * count / values.Length).Defined())];
        return new(level, counts, percents);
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
