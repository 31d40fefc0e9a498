namespace Clinimetrics;

/// <param name="N">
/// Rows with at least one answer, even if it gave no score; the base of the percentages of gaps.
/// </param>
/// <param name="CompleteRows">Rows without a gap.</param>
public sealed record DescriptivesResult(
    int N,
    int CompleteRows,
    DescriptivesOptions Options,
    IReadOnlyList<ItemDescriptives> Items,
    IReadOnlyList<Finding> Findings
) : IResult
{
    public ItemDescriptives this[string item] =>
        Items[NameLookup.IndexOf([.. Items.Select(each => each.Name)], item, Tr("item"))];
}

public sealed record DescriptivesOptions
{
    public QuantileRule Quantiles { get; init; } = QuantileRule.Sas;

    /// <summary>
    /// A score with more than this percentage at either end of its range has a floor or ceiling effect.
    /// </summary>
    public double FloorCeilingLimit { get; init; } = 15;
}

/// <summary>
/// One item or score. Percentages run from 0 to 100, and are of those who have a value, except for the gaps.
/// </summary>
public sealed record ItemDescriptives(string Name, Phrase? Label, int N, int Missing, double? MissingPercent)
{
    /// <summary>The declared range, without which floor and ceiling are undefined.</summary>
    public ValueRange? Range { get; init; }

    public double? Mean { get; init; }

    public double? Sd { get; init; }

    /// <summary>The adjusted coefficient G1, as SAS and SPSS print it.</summary>
    public double? Skewness { get; init; }

    public double? Minimum { get; init; }

    public double? LowerQuartile { get; init; }

    public double? Median { get; init; }

    public double? UpperQuartile { get; init; }

    public double? Maximum { get; init; }

    /// <summary>At the lowest value seen, which need not be the lowest possible.</summary>
    public double? AtMinimumPercent { get; init; }

    public double? AtMaximumPercent { get; init; }

    /// <summary>At the lowest possible value.</summary>
    public double? FloorPercent { get; init; }

    public double? CeilingPercent { get; init; }

    /// <summary>Each answer category, used or not. Empty for a score, or an item with very many categories.</summary>
    public IReadOnlyList<CategoryCount> Categories { get; init; } = [];

    public required Histogram Histogram { get; init; }
}

public sealed record CategoryCount(double Value, int Count, double? Percent);
