namespace Clinimetrics.Data;

/// <summary>Settles what reading a file would otherwise detect.</summary>
public sealed record ReadOptions
{
    /// <summary>
    /// A workbook's sheet, by name or by number from 1. Default: the first visible one that holds a table.
    /// </summary>
    public string? Sheet { get; init; }

    /// <summary>A point or a comma.</summary>
    public char? DecimalMark { get; init; }

    public char? Separator { get; init; }

    /// <summary>The name of a text encoding, such as utf-8, windows-1250 or macintosh.</summary>
    public string? Encoding { get; init; }

    /// <summary>The row that has the columns' names, counted from 1.</summary>
    public int? HeaderRow { get; init; }

    /// <summary>Keeps only the rows that have, in each of these columns, one of its values or value labels.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>>? Where { get; init; }

    /// <summary>For a file with a row an answer: the columns that hold the item's name and the answer.</summary>
    public (string Item, string Answer)? Stacked { get; init; }
}
