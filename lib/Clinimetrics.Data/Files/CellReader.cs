using System.Globalization;
using System.Runtime.CompilerServices;

namespace Clinimetrics.Data;

/// <summary>How a number in a text cell is written.</summary>
internal enum Mark : byte
{
    None,
    Point,
    Comma,

    /// <summary>1.234, which may also be a thousand and more.</summary>
    PointOrThousands,
    CommaOrThousands,
}

/// <summary>
/// Reads the text cells of one file. Numbers are parsed with either decimal mark as they come, and
/// <see cref="DecimalMarks"/> settles the marks at the end.
/// </summary>
/// <param name="stated">The mark that the user gave.</param>
/// <param name="usual">The mark that goes with this kind of file, if any.</param>
internal sealed class CellReader(char? stated, char? usual)
{
    private const int MostPooled = 100_000;
    private const int LongestNumber = 64;
    private const NumberStyles Styles =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Markers = new HashSet<string>(
        [
            "NA",
            "N/A",
            "N.A.",
            "#N/A",
            "#N/D",
            "<NA>",
            "NaN",
            "NULL",
            "#NULL!",
            "#¡NULO!",
            "\\N",
            ".",
            "-",
            "--",
            "–",
            "—",
        ],
        StringComparer.OrdinalIgnoreCase
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> pool = new HashSet<string>(
        StringComparer.Ordinal
    ).GetAlternateLookup<ReadOnlySpan<char>>();

    public SortedSet<string> MarkersSeen { get; } = new(StringComparer.Ordinal);

    public DecimalMarks Marks { get; } = new(stated, usual);

    /// <summary>See <see cref="ISheets.AwaitsCalculation"/>.</summary>
    public bool AwaitsCalculation { get; init; }

    /// <summary>Some formula of the sheet has a saved result other than 0.</summary>
    public bool HasFormulaResults { get; set; }

    /// <summary>A text that stands for an empty cell.</summary>
    public static bool IsMarker(ReadOnlySpan<char> text) => text.Length <= 7 && Markers.Contains(text);

    /// <summary>The markers that can also be a negative result.</summary>
    public static bool IsDash(ReadOnlySpan<char> text) => text is "-" or "--" or "–" or "—";

    /// <summary>Without the spaces around it, visible or not.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        text.Trim().Trim("\uFEFF\u200B\u200E\u200F\u001A").Trim();

    /// <summary>Digits with at most one point or comma, and perhaps a sign and an exponent.</summary>
    public static bool TryNumber(ReadOnlySpan<char> text, out double value, out Mark mark)
    {
        (value, mark) = (0, Mark.None);
        if (!MayBeNumber(text))
        {
            return false;
        }

        Span<char> plain = stackalloc char[text.Length];
        text.Replace(plain, ',', '.');
        plain[0] = plain[0] == '−' ? '-' : plain[0];
        if (!double.TryParse(plain, Styles, CultureInfo.InvariantCulture, out value) || !double.IsFinite(value))
        {
            return false;
        }

        if (plain.IndexOf('.') is >= 0 and int at)
        {
            ReadOnlySpan<char> whole = plain[..at].TrimStart("+-");
            bool grouped =
                plain.Length - at == 4
                && whole.Length is >= 1 and <= 3
                && whole[0] != '0'
                && !plain.ContainsAny('e', 'E');
            mark = MarkOf(text[at], grouped);
        }

        value += 0.0;
        return true;
    }

    /// <summary>
    /// The commonest decimals without the general parser: a minus sign at most, up to 15 digits and one mark inside
    /// them. Digits and power of ten are then both exact, so their quotient is the nearest double. False leaves the
    /// text to <see cref="TryNumber"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryPlainDecimal(ReadOnlySpan<char> text, out double value, out Mark mark)
    {
        (value, mark) = (0, Mark.None);
        int first = text is ['-', ..] ? 1 : 0,
            at = -1;
        double digits = 0,
            power = 1;
        for (int i = first; i < text.Length; i++)
        {
            if (char.IsAsciiDigit(text[i]))
            {
                (digits, power) = ((digits * 10) + (text[i] - '0'), at < 0 ? 1 : power * 10);
            }
            else if (text[i] is '.' or ',' && at < 0)
            {
                at = i;
            }
            else
            {
                return false;
            }
        }

        if (at <= first || at == text.Length - 1 || text.Length - first > 16)
        {
            return false;
        }

        bool grouped = text.Length - at == 4 && at - first <= 3 && text[first] != '0';
        mark = MarkOf(text[at], grouped);
        value = ((first == 1 ? -digits : digits) / power) + 0.0;
        return true;
    }

    public bool IsEmptyMarker(ReadOnlySpan<char> text)
    {
        bool isMarker = IsMarker(text);
        if (isMarker)
        {
            MarkersSeen.Add(Pooled(text));
        }

        return isMarker;
    }

    /// <summary>One string for all the cells that have the same text.</summary>
    public string Pooled(ReadOnlySpan<char> text)
    {
        if (!pool.TryGetValue(text, out string? known))
        {
            known = text.ToString();
            _ = pool.Set.Count < MostPooled && pool.Set.Add(known);
        }

        return known;
    }

    private static bool MayBeNumber(ReadOnlySpan<char> text) =>
        text.Length is > 0 and <= LongestNumber
        && char.IsAsciiDigit(text[^1])
        && (char.IsAsciiDigit(text[0]) || text[0] is '-' or '+' or '−' or '.' or ',');

    /// <param name="grouped">The digits could also be thousands and the rest.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Mark MarkOf(char written, bool grouped) =>
        written == '.'
            ? (grouped ? Mark.PointOrThousands : Mark.Point)
            : (grouped ? Mark.CommaOrThousands : Mark.Comma);
}
