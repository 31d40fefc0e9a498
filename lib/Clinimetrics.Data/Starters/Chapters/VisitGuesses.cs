using System.Globalization;
using System.Text.RegularExpressions;

namespace Clinimetrics.Data;

/// <summary>
/// Guesses which of a study's visits a file's marks stand for: the "basal" of ases1_basal, or a value of a visit
/// column.
/// </summary>
/// <param name="visits">The study's, in order of time.</param>
internal sealed partial class VisitGuesses(string[] visits)
{
    private const int FewestMarked = 3;
    private const string First =
        "pre|preop|base|baseline|basal|bl|before|antes|inicial|inicio|ingreso|test|first|primera|[tvm] ?0";
    private const string Again = "retest|re|rt|second|segunda";
    private const string Later = "post|postop|after|despues|final|seguimiento|seg|follow.?up|fu|alta|egreso|discharge";
    private const string Numbered = @"(?:[tvm]|visita?|llamada|call)\d\d?|\d\d?(?:m|meses|sem)";
    private const string Any = $"(?<mark>{First}|{Again}|{Later}|{Numbered})";

    /// <summary>
    /// Each column's mark, or "", and its name without it. A mark counts when several columns have it.
    /// </summary>
    public (string Mark, string Stem)[] Split(IReadOnlyList<Column> columns)
    {
        (string Mark, string Stem)[] split = [.. columns.Select(column => Split(column.Name, WordMark()))];
        if (split.Count(each => each.Mark != "") < FewestMarked)
        {
            split = ByLastDigit(columns);
        }

        HashSet<string> marks =
        [
            .. split.CountBy(each => each.Mark).Where(each => each.Value >= FewestMarked).Select(each => each.Key),
        ];
        return
        [
            .. split.Zip(columns, (each, column) =>
                visits.Length > 1 && marks.Contains(each.Mark) ? each : ("", column.Name)
            ),
        ];
    }

    /// <summary>The mark of each visit, or null for one that has none.</summary>
    /// <param name="firstIsMarked">False when the first visit's columns may be those without a mark.</param>
    public string?[] Assign(IEnumerable<string> marks, bool firstIsMarked)
    {
        List<string> left = [.. marks.Distinct().OrderBy(Stage).ThenBy(NumberIn)];
        string?[] assigned = new string?[visits.Length];
        void Give(int visit, string? mark) => assigned[visit] ??= mark is not null && left.Remove(mark) ? mark : null;

        Give(0, left.FirstOrDefault(mark => Stage(mark) == 0 || (firstIsMarked && Stage(mark) == 3)));
        for (int visit = 1; visit < visits.Length; visit++)
        {
            Give(visit, left.Find(mark => Stage(mark) == Stage(visits[visit])));
        }

        for (int visit = 1; visit < visits.Length; visit++)
        {
            Give(visit, left.Find(mark => Stage(mark) > 0));
        }

        return assigned;
    }

    private static (string Mark, string Stem) Split(string name, Regex marks)
    {
        Match found = marks.Match(Spelling.Fold(name));
        return found.Success && Spelling.Fold(name).Length == name.Length
            ? (found.Groups["mark"].Value, name.Remove(found.Index, found.Length))
            : ("", name);
    }

    /// <summary>
    /// 0 for the first visit, 1 for a retest, 2 for a later one, and 3 for a mark that only numbers it.
    /// </summary>
    private static int Stage(string mark) =>
        StageWord().Match(IdColumns.Words(mark)) switch
        {
            var found when found.Groups["first"].Success => 0,
            var found when found.Groups["again"].Success => 1,
            var found => found.Success ? 2 : 3,
        };

    private static double NumberIn(string mark) => Spelling.Number(string.Concat(mark.Where(char.IsAsciiDigit))) ?? 0;

    /// <summary>
    /// In ases3_1 and ases3_2 the digit is a visit, because no ases3_3 follows. In ases_1 it is an item.
    /// </summary>
    private (string Mark, string Stem)[] ByLastDigit(IReadOnlyList<Column> columns)
    {
        (string Mark, string Stem)[] split = [.. columns.Select(column => Split(column.Name, DigitMark()))];
        HashSet<string> repeated =
        [
            .. split
                .Where(each => each.Mark != "")
                .GroupBy(each => each.Stem, each => int.Parse(each.Mark, CultureInfo.InvariantCulture))
                .Where(same => same.Count() > 1 && same.Max() <= visits.Length)
                .Select(same => same.Key),
        ];
        bool IsAlone(string stem) => split.Count(other => other.Stem == stem) == 1;
        bool IsMarked((string Mark, string Stem) each) =>
            repeated.Count >= FewestMarked && (repeated.Contains(each.Stem) || IsAlone(each.Stem));
        return [.. split.Zip(columns, (each, column) => IsMarked(each) ? each : ("", column.Name))];
    }

    [GeneratedRegex($@"[_. -]{Any}(?=[_. -]|$)|^{Any}[_. -]|(?<=\d)(?<mark>pre|post|basal|retest|alta)$")]
    private static partial Regex WordMark();

    [GeneratedRegex("[_.](?<mark>[0-9])$")]
    private static partial Regex DigitMark();

    [GeneratedRegex($@"\b(?:(?<first>{First})|(?<again>{Again})|{Later})\b")]
    private static partial Regex StageWord();
}
