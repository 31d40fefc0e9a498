using System.Globalization;
using System.Text;

namespace Clinimetrics;

/// <summary>Compares words as people type them, and reads and writes numbers whatever the machine's culture.</summary>
internal static class Spelling
{
    private const string Accented = "áàâäãåéèêëíìîïóòôöõúùûüçñ";
    private const string Plain = "aaaaaaeeeeiiiiooooouuuucn";

    /// <summary>Lower case, without accents, and with single spaces: " SÍ " and "si" are the same answer.</summary>
    public static string Fold(string text)
    {
        StringBuilder folded = new(text.Length);
        foreach (
            char c in string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
                .ToLowerInvariant()
        )
        {
            if (char.GetUnicodeCategory(c) is not (UnicodeCategory.NonSpacingMark or UnicodeCategory.Format))
            {
                folded.Append(Accented.IndexOf(c, StringComparison.Ordinal) is >= 0 and int at ? Plain[at] : c);
            }
        }

        return folded.ToString();
    }

    /// <summary>
    /// A folded name without the marks between its words: "Ases 10", "ases.10" and "ASES10" are all ases_10, and q1_1
    /// is not q11.
    /// </summary>
    public static string Joined(string name)
    {
        string folded = Fold(name);
        bool Parts(int i) => folded[i] is ' ' or '_' or '.' or '-' && i > 0 && i < folded.Length - 1;
        return string.Concat(
            folded.Select(
                (c, i) =>
                    !Parts(i) ? $"{c}"
                    : char.IsDigit(folded[i - 1]) && char.IsDigit(folded[i + 1]) ? "_"
                    : ""
            )
        );
    }

    public static double? Number(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value)
            ? value
            : null;

    public static string Of(double number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>The first few of a list, and how many more there are.</summary>
    public static string Some(IReadOnlyCollection<string> names, int most = 8) =>
        string.Join(", ", names.Take(most)) + (names.Count > most ? $" … (+{names.Count - most})" : "");

    /// <summary>A cell's text, short enough for a message.</summary>
    public static string Short(string? text) => text?.Length > 60 ? $"{text[..57]}…" : text ?? "";
}
