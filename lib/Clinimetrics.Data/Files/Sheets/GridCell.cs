using System.Globalization;

namespace Clinimetrics.Data;

internal enum GridKind : byte
{
    Empty,
    Number,
    Percent,

    /// <summary>A text that is read as if it were typed into a text file.</summary>
    Typed,

    /// <summary>A text that is never a number, such as a date.</summary>
    Word,
}

/// <summary>A cell that was read from a sheet of any format.</summary>
/// <param name="Text">For a number, what the sheet shows, if the file has that.</param>
internal readonly record struct GridCell(GridKind Kind, double Number = double.NaN, string? Text = null)
{
    public static GridCell Uncalculated => Word("(a formula that was never calculated)");

    /// <summary>See <see cref="NumberFormat.Pattern"/>.</summary>
    public string? Pattern { get; init; }

    public bool IsFormula { get; init; }

    /// <summary>Its formula sums up the cells above it.</summary>
    public bool SumsUp { get; init; }

    /// <summary>It has the value of the cell above, with which it is merged.</summary>
    public bool IsMerged { get; init; }

    public static GridCell Word(string text) => new(GridKind.Word, Text: text);

    public static GridCell Typed(string text)
    {
        ReadOnlySpan<char> trimmed = CellReader.Trim(text);
        return trimmed.IsEmpty
            ? default
            : new(GridKind.Typed, Text: trimmed.Length == text.Length ? text : trimmed.ToString());
    }

    public static GridCell Of(double number, NumberFormat format) =>
        format.IsPercent
            ? new(GridKind.Percent, AsShown(number * 100))
            : new(GridKind.Number, number) { Pattern = format.Pattern };

    /// <summary>A sheet shows 15 digits, so its 2.9999999999999996 is the answer 3.</summary>
    public static double AsShown(double number) =>
        double.IsInteger(number)
            ? number
            : Spelling.Number(number.ToString("G15", CultureInfo.InvariantCulture)) ?? number;

    public string AsText() => Kind is GridKind.Number or GridKind.Percent ? Spelling.Of(Number) : Text ?? "";

    public void AddTo(ColumnBuilder column)
    {
        if (IsMerged)
        {
            column.Doubts.Merged.Add(column.Count);
        }

        if (IsFormula && Kind is GridKind.Number or GridKind.Percent && Number == 0)
        {
            column.Doubts.ZeroFormulas.Add(column.Count);
        }

        switch (Kind)
        {
            case GridKind.Number:
                column.Add(Number, IdSpelling(column));
                break;
            case GridKind.Percent:
                column.Doubts.Percents.Add(column.Count);
                column.Add(Number);
                break;
            case GridKind.Typed:
                column.Add(Text);
                break;
            case GridKind.Word:
                column.AddWord(Text!);
                break;
            default:
                column.AddEmpty();
                break;
        }
    }

    /// <summary>What the sheet shows, where that has leading zeros or is an id, and hides no digit.</summary>
    private string? IdSpelling(ColumnBuilder column)
    {
        bool isPadded = (Text ?? Pattern) is ['0', >= '0' and <= '9', ..];
        if ((Text ?? Pattern) is null || !(isPadded || column.IsId))
        {
            return null;
        }

        string shown = Text ?? Number.ToString(Pattern, CultureInfo.InvariantCulture);
        double? digits = Spelling.Number(
            string.Concat(shown.Replace(',', '.').Where(c => char.IsAsciiDigit(c) || c == '.'))
        );
        bool hasIdleDecimals = double.IsInteger(Number) && shown.AsSpan().ContainsAny('.', ',');
        return digits == Number && !hasIdleDecimals && shown != Spelling.Of(Number) ? shown : null;
    }
}
