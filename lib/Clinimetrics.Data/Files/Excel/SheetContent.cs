namespace Clinimetrics.Data;

/// <summary>The looks that a written cell can have. Each is the place of its format in the workbook's styles.</summary>
internal enum Look : uint
{
    Plain,
    Bold,
    Header,

    /// <summary>Keeps what is typed as text, such as the id 007.</summary>
    Text,

    /// <summary>A number without decimals; each place after this one has one more, up to four.</summary>
    Whole,

    /// <summary>The same five formats, with a star after the number.</summary>
    FlaggedWhole = Whole + 5,
}

/// <summary>A number or a text. A text is always stored as one, and so is never a formula.</summary>
internal readonly record struct SheetCell(string? Text, double Number = double.NaN, Look Look = Look.Plain);

/// <summary>The legal entries of a column, below its header.</summary>
internal sealed record EntryRule(int Column, Item Item, string Title, string Message);

internal sealed record SheetContent(
    string Name,
    IEnumerable<IReadOnlyList<SheetCell>> Rows,
    IReadOnlyList<double> Widths
)
{
    /// <summary>The first row stays in view.</summary>
    public bool HasHeader { get; init; }

    public bool FirstColumnIsText { get; init; }

    public IReadOnlyList<EntryRule> Rules { get; init; } = [];
}
