using System.Text.RegularExpressions;

namespace Clinimetrics;

/// <summary>
/// The words that stand for an item's answers. Each wording, such as a language's, names every category once.
/// </summary>
internal sealed partial class AnswerLabels(IReadOnlyList<double> values, IReadOnlyList<IReadOnlyList<string>> wordings)
{
    private readonly string[][] folded = [.. wordings.Select(wording => wording.Select(Spelling.Fold).ToArray())];

    /// <summary>No is 0 and yes is 1, as forms, spreadsheets and REDCap write them.</summary>
    public static AnswerLabels YesNo { get; } =
        new(
            [0, 1],
            [
                ["No", "Yes"],
                ["No", "Sí"],
                ["False", "True"],
                ["Falso", "Verdadero"],
                ["Unchecked", "Checked"],
                ["N", "Y"],
                ["N", "S"],
            ]
        );

    public IReadOnlyList<double> Values => values;

    /// <summary>English first, then Spanish, then any others.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Wordings => wordings;

    public Phrase LabelOf(int category) =>
        new(wordings[0][category], wordings[Math.Min(1, wordings.Count - 1)][category]);

    /// <summary>
    /// The answer that a word stands for, or null. A word with two meanings, such as M for male or mujer,
    /// takes the one of the wordings that have all the column's other words, if they agree.
    /// </summary>
    public double? ValueOf(string word, IEnumerable<string> column)
    {
        string wanted = Spelling.Fold(word);
        int[] meanings = Meanings(folded, wanted);
        if (meanings.Length > 1)
        {
            string[] known = [.. column.Select(Spelling.Fold).Where(other => Meanings(folded, other).Length > 0)];
            meanings = Meanings(folded.Where(wording => known.All(wording.Contains)), wanted);
        }

        return meanings is [int only] ? values[only] : Numbered(wanted);
    }

    public bool IsAmbiguous(string word) => Meanings(folded, Spelling.Fold(word)).Length > 1;

    private static int[] Meanings(IEnumerable<string[]> among, string word) =>
        [.. among.Select(wording => Array.IndexOf(wording, word)).Where(at => at >= 0).Distinct()];

    /// <summary>"4 - Mucha" and "Mucha (4)" count only when the number and the word agree.</summary>
    private double? Numbered(string text) =>
        NumberAndWord().Match(text) is { Success: true } match
        && Spelling.Number(match.Groups["number"].Value) is { } number
        && Meanings(folded, match.Groups["word"].Value).Any(at => values[at] == number)
            ? number
            : null;

    [GeneratedRegex(@"^\(?(?<number>[0-9]+) ?[-–=.:,)]? ?(?<word>\D.*)$|^(?<word>.*\S) ?\((?<number>[0-9]+)\)$")]
    private static partial Regex NumberAndWord();
}
