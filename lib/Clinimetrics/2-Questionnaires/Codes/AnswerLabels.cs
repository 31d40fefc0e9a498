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

    /// <summary>
    /// The answer that a longer label opens with: "Yes, I can". "No" also opens "No pain", so it counts only before a
    /// comma, or beside a label that opens with yes.
    /// </summary>
    public double? ValueOfOpening(string label, IReadOnlyList<string> column)
    {
        string text = Spelling.Fold(label);
        string? opening = folded
            .SelectMany(wording => wording)
            .Where(word => word.Length > 1 && Opens(text, word))
            .MaxBy(word => word.Length);
        bool isDoubtful =
            opening == "no"
            && text[2] == ' '
            && !column.Select(Spelling.Fold).Any(other => Opens(other + " ", "yes") || Opens(other + " ", "si"));
        return opening is null || isDoubtful ? null : ValueOf(opening, []);
    }

    /// <summary>The words of the answers from the lowest up. Without a range, they count from 1.</summary>
    public static AnswerLabels InOrder(IReadOnlyList<string> words, ValueRange? range)
    {
        Item item = new("", range ?? new(1, words.Count));
        return For(item, words) ?? throw AnswerRefusals.LabelsAgainstRange(words.Count, item.Range);
    }

    /// <summary>Null unless there is a word for each of the item's answers.</summary>
    public static AnswerLabels? For(Item item, IReadOnlyList<string>? words)
    {
        if (words?.GroupBy(Spelling.Fold).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw AnswerRefusals.LabelTwice(repeated.First());
        }

        return words?.Count == item.CategoryCount ? new(item.Categories(), [words!]) : null;
    }

    public bool Knows(string word) => Meanings(folded, Spelling.Fold(word)).Length > 0;

    public bool IsAmbiguous(string word) => Meanings(folded, Spelling.Fold(word)).Length > 1;

    private static bool Opens(string text, string word) =>
        text.Length > word.Length
        && text.StartsWith(word, StringComparison.Ordinal)
        && !char.IsLetterOrDigit(text[word.Length]);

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
