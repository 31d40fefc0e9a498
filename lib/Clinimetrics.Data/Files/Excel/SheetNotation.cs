using System.Text.RegularExpressions;

namespace Clinimetrics.Data;

/// <summary>How large a sheet can be, and how it spells its columns and the characters that XML cannot hold.</summary>
internal static partial class SheetNotation
{
    public const int MostRows = 1_048_576,
        MostColumns = 16_384,
        LongestText = 32_767;

    /// <summary>Column 0 is A, and 26 is AA.</summary>
    public static string Letters(int column) =>
        (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>The column of a reference such as B7, counted from 0.</summary>
    public static int ColumnOf(string reference)
    {
        int column = 0;
        for (int i = 0; i < Math.Min(4, reference.Length) && char.IsAsciiLetter(reference[i]); i++)
        {
            column = (column * 26) + (char.ToUpperInvariant(reference[i]) - 'A' + 1);
        }

        return column - 1;
    }

    /// <summary>The row of a reference such as B7; 0 when it has none.</summary>
    public static int RowOf(string reference) =>
        (int)(Spelling.Number(string.Concat(reference.Where(char.IsAsciiDigit))) ?? 0);

    /// <summary>Characters that XML cannot hold are written as _x000D_.</summary>
    public static string Escaped(string text) => NotInXml().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    public static string Unescaped(string text) =>
        text.Contains("_x", StringComparison.Ordinal)
            ? Escape().Replace(text, match => ((char)Convert.ToInt32(match.Groups[1].Value, 16)).ToString())
            : text;

    /// <summary>Control characters, what would be read as an escape, and half a surrogate pair.</summary>
    [GeneratedRegex(
        @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)"
            + @"|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
    )]
    private static partial Regex NotInXml();

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
