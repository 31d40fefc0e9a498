namespace Clinimetrics.Reporting;

/// <summary>
/// What a chart shows, in both languages and with no markup. It becomes a Plotly.NET chart in one place,
/// which gives every chart the same theme and keeps users' text from being read as tags.
/// </summary>
public sealed record Plot(Phrase Title, Axis X, Axis Y, IReadOnlyList<Series> Series)
{
    public IReadOnlyList<Guide> Guides { get; init; } = [];

    /// <summary>How to read it; printed below.</summary>
    public Phrase? Caption { get; init; }

    public int Height { get; init; } = 380;

    /// <summary>Piles several series of bars on one another, in place of setting them side by side.</summary>
    public bool Stacked { get; init; }

    /// <summary>Colours the series from light to dark, for ordered categories.</summary>
    public bool Graded { get; init; }

    /// <summary>Writes "synthetic data" inside the chart, so that a saved image says so too.</summary>
    public bool IsSynthetic { get; init; }
}

/// <summary>An axis. With <see cref="Categories"/>, the values 0, 1, 2 … along it are labelled with those.</summary>
public sealed record Axis(Phrase Title)
{
    public ValueRange? Range { get; init; }

    public IReadOnlyList<Phrase>? Categories { get; init; }

    /// <summary>Runs from high to low; on the vertical axis this puts the first category on top.</summary>
    public bool Reversed { get; init; }

    public static implicit operator Axis(Phrase title) => new(title);

    public static implicit operator Axis(string title) => new(title);

    internal static Axis Of(Phrase title, IEnumerable<Phrase> categories) =>
        new(title) { Categories = [.. categories] };

    internal static Axis Of(Phrase title, IEnumerable<string> names) => Of(title, names.Select(name => (Phrase)name));

    /// <summary>A vertical axis that reads like a table, with the first category on top.</summary>
    internal static Axis TopDown(Phrase title, IEnumerable<Phrase> categories) =>
        Of(title, categories) with
        {
            Reversed = true,
        };

    internal static Axis TopDown(Phrase title, IEnumerable<string> names) => Of(title, names) with { Reversed = true };
}

/// <summary>
/// A dashed reference line across the chart, at a value of the vertical axis unless it is itself vertical.
/// </summary>
public sealed record Guide(double At, Phrase? Label = null, bool Vertical = false);
