using System.Text.RegularExpressions;

namespace Clinimetrics;

/// <summary>Knows the English and Spanish labels that mean no answer: not applicable, don't know, refused.</summary>
internal static partial class NoAnswers
{
    public static bool Means(string label)
    {
        string words = Spelling.Fold(NumberedWord.Split(label, isLabel: true)?.Word ?? label);
        words = Marks().Replace(words, "").Trim();
        return Whole().IsMatch(words) || Parting().Split(words).Any(part => Whole().IsMatch(part.Trim()));
    }

    /// <summary>
    /// The labelled codes that mean no answer. "Don't know" between two answers is the middle of the scale, as in the
    /// SF-36.
    /// </summary>
    public static IEnumerable<double> Among(IReadOnlyDictionary<double, string> labels)
    {
        bool IsAnswer(double code) => labels.TryGetValue(code, out string? label) && !Means(label);
        return labels.Keys.Where(code => !IsAnswer(code) && !(IsAnswer(code - 1) && IsAnswer(code + 1))).Order();
    }

    [GeneratedRegex(@"['’´`.\[\]<>!?¿*]")]
    private static partial Regex Marks();

    [GeneratedRegex(@"[/,;:()–-]| or | o ")]
    private static partial Regex Parting();

    [GeneratedRegex(
        "^((i )?(dont|do not|does not|doesnt) know|(i )?(cant|cannot) (say|remember)|not sure|unsure|unknown|not known"
            + "|n/?a|n/?r|dk|missing( data| value)?|skipped|refus(ed|al|es)( to answer)?|declined?( to answer)?"
            + "|no (answer|response|data|opinion)|unanswered|not (answered|asked|assessed|recorded|stated|reported|relevant)"
            + "|(not applicable|inapplicable|does not apply|doesnt apply|(i )?(would )?(prefer|rather) not)( .*)?"
            + "|no (lo )?(se|sabe)( no (contesta|responde))?|no (contesta|contesto|responde|consta|recuerda)|n/?s|n/?c"
            + "|sin (respuesta|datos?|informacion)|desconocid[oa]|se desconoce|(valor )?perdido|se niega|rehusa"
            + "|(no (es )?aplica(ble)?|no se aplica|no procede|no corresponde|prefier[eo] no)( .*)?)$"
    )]
    private static partial Regex Whole();
}
