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
