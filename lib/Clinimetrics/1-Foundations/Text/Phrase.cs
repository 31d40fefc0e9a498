using System.Globalization;

namespace Clinimetrics;

/// <summary>The languages that reports come in.</summary>
public enum Language
{
    English,
    Spanish,
}

/// <summary>Plain text in both report languages. It is never markup.</summary>
public sealed record Phrase(string English, string Spanish) : IFormattable
{
    private static readonly NumberFormatInfo DecimalComma =
        NumberFormatInfo.ReadOnly(new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "\u202f" });

    /// <summary>Text that is the same in both languages, such as a column's name.</summary>
    public static implicit operator Phrase(string text) => new(text, text);

    /// <summary>
    /// Fills in two interpolated strings. Numbers get a decimal point in English and a comma in Spanish,
    /// whatever the machine's culture, and a phrase among the arguments appears in the matching language.
    /// </summary>
    public static Phrase Of(FormattableString english, FormattableString spanish) =>
        new(english.ToString(NumberFormat(Language.English)), spanish.ToString(NumberFormat(Language.Spanish)));

    /// <summary>One interpolated string that serves both languages, apart from its numbers and inner phrases.</summary>
    public static Phrase Of(FormattableString both) => Of(both, both);

    public static Phrase Join(string separator, IEnumerable<Phrase> phrases)
    {
        Phrase[] parts = [.. phrases];
        return new(string.Join(separator, parts.Select(p => p.English)), string.Join(separator, parts.Select(p => p.Spanish)));
    }

    public static NumberFormatInfo NumberFormat(Language language) =>
        language == Language.Spanish ? DecimalComma : NumberFormatInfo.InvariantInfo;

    public string In(Language language) => language == Language.Spanish ? Spanish : English;

    public override string ToString() => English;

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        ReferenceEquals(formatProvider, DecimalComma) ? Spanish : English;
}
