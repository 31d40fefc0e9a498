using System.Globalization;
using System.IO.Enumeration;
using System.Text.RegularExpressions;

namespace Clinimetrics;

/// <summary>Names many columns at once: <c>q*</c>, or <c>q1..q12</c>.</summary>
internal static partial class NamePatterns
{
    private const int MostInSpan = 10_000;

    /// <summary>Each pattern gives way to the names that it fits. A column's own name is never a pattern.</summary>
    public static IReadOnlyList<string> Expand(IReadOnlyList<string> wanted, IReadOnlyList<string> names) =>
        wanted.Any(IsPattern)
            ?
            [
                .. wanted.SelectMany(name =>
                    IsPattern(name) && NameLookup.Find(names, name) < 0 ? Fitting(name, names) : [name]
                ),
            ]
            : wanted;

    /// <summary>As far as that can be told without the other columns.</summary>
    public static bool MayFit(string pattern, string name) =>
        pattern.Contains('*')
            ? FitsStars(pattern, name)
            : pattern.Split("..") is [var first, var last]
                && (Counted(first, last) ?? [first, last]).Contains(name, StringComparer.OrdinalIgnoreCase);

    private static bool FitsStars(string pattern, string name)
    {
        string wanted = Spelling
            .Fold(pattern)
            .Replace("\\", "\\\\", StringComparison.Ordinal)
            .Replace("?", "\\?", StringComparison.Ordinal);
        return FileSystemName.MatchesSimpleExpression(wanted, Spelling.Fold(name));
    }

    private static bool IsPattern(string name) => name.Contains('*') || name.Contains("..", StringComparison.Ordinal);

    private static IEnumerable<string> Fitting(string pattern, IReadOnlyList<string> names)
    {
        if (pattern.Contains('*'))
        {
            string[] fitting = [.. names.Where(name => FitsStars(pattern, name))];
            return fitting.Length > 0 ? fitting : throw AnswerRefusals.NothingFits(pattern, names);
        }

        return pattern.Split("..", StringSplitOptions.TrimEntries) is [{ Length: > 0 } first, { Length: > 0 } last]
            ? Counted(first, last) ?? Between(first, last, names)
            : [pattern];
    }

    /// <summary>Ends that differ in one number stand for every number between, wherever those columns are.</summary>
    private static IEnumerable<string>? Counted(string first, string last)
    {
        (string[] from, string[] to) = (Digits().Split(first), Digits().Split(last));
        int[] differing =
            from.Length != to.Length
                ? []
                :
                [
                    .. Enumerable
                        .Range(0, from.Length)
                        .Where(i => !from[i].Equals(to[i], StringComparison.OrdinalIgnoreCase)),
                ];
        if (
            differing is not [int at]
            || !int.TryParse(from[at], out int low)
            || !int.TryParse(to[at], out int high)
            || high - low is < 0 or > MostInSpan
        )
        {
            return null;
        }

        string Numbered(int number) => number.ToString(CultureInfo.InvariantCulture).PadLeft(from[at].Length, '0');
        return Enumerable
            .Range(low, high - low + 1)
            .Select(number => string.Concat([.. from[..at], Numbered(number), .. from[(at + 1)..]]));
    }

    /// <summary>Other ends stand for the columns between them in the file, as SPSS's TO does.</summary>
    private static IEnumerable<string> Between(string first, string last, IReadOnlyList<string> names)
    {
        (int from, int to) = (
            NameLookup.IndexOf(names, first, Tr("column")),
            NameLookup.IndexOf(names, last, Tr("column"))
        );
        return from <= to ? names.Take(from..(to + 1)) : throw AnswerRefusals.BackwardSpan(first, last);
    }

    [GeneratedRegex("([0-9]+)")]
    private static partial Regex Digits();
}
