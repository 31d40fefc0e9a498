using System.Text.RegularExpressions;

namespace Clinimetrics;

/// <summary>An answer with its number and its words, as online forms write it: "3 - Often", "Often (3)".</summary>
internal sealed partial record NumberedWord(double Number, string Word)
{
    /// <summary>
    /// Null for anything else, such as "2-3", "3 days", two ticked answers, or a spreadsheet's "3-Mar".
    /// </summary>
    /// <param name="isLabel">
    /// A value label is written with care, so "0 none" counts. In a cell, "3 maybe" does not.
    /// </param>
    public static NumberedWord? Split(string text, bool isLabel = false)
    {
        Match match = Forms().Match(text.Trim());
        string word = match.Groups["word"].Value.Trim();
        if (!match.Success || Month().IsMatch(word) || AnotherAnswer().IsMatch(word))
        {
            return null;
        }

        bool isDoubtful =
            match.Groups["space"].Success
            && (Unit().IsMatch(Spelling.Fold(word)) || !(isLabel || char.IsUpper(word[0])));
        return isDoubtful ? null : new(Spelling.Number(match.Groups["number"].Value)!.Value, word);
    }

    [GeneratedRegex(
        @"^\(?(?<number>[-+]?[0-9]{1,6})\s*[-–—=.:,)]+\s*(?<word>[\p{L}¿].*)$"
            + @"|^(?<number>[-+]?[0-9]{1,6})\s*\((?<word>\p{L}.*)\)$"
            + @"|^(?<word>\p{L}.*?)\s*[(\[](?<number>[-+]?[0-9]{1,6})[)\]]$"
            + @"|^(?<number>[-+]?[0-9]{1,6})(?<space>\s+)(?<word>\p{L}\D*)$"
    )]
    private static partial Regex Forms();

    [GeneratedRegex(
        @"^(jan|ene|feb|mar|apr|abr|may|jun|jul|aug|ago|sept?|oct|nov|dec|dic)\.?([-/ ]\d+)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Month();

    [GeneratedRegex(@"[;,|/]\s*\(?[0-9]+\s*[-–=.:)]\s*\p{L}|\([0-9]+\)")]
    private static partial Regex AnotherAnswer();

    [GeneratedRegex(
        "^((or|to|and|o|a|y) (more|less|fewer|over|mas|menos)|plus|[kmc]?[gml]|lb|min|h|hr|second|minute|hour|day|night|week|month|year|time|block|flight|step"
            + "|mile|metre|meter|degree|point|vez|veces|segundo|minuto|hora|dia|noche|semana|mes|meses|ano|metro|grado|punto)"
            + @"s?\b"
    )]
    private static partial Regex Unit();
}
