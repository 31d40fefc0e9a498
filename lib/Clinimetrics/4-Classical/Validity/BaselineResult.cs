namespace Clinimetrics;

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
