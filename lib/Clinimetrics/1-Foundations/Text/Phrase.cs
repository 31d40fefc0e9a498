using System.Globalization;

namespace Clinimetrics;

/// <summary>Plain text in both report languages. It is never markup.</summary>
public sealed record Phrase(string English, string Spanish) : IFormattable
{
    private static readonly NumberFormatInfo DecimalComma = NumberFormatInfo.ReadOnly(
        new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "\u202f" }
    );

    private readonly Func<Language, string>? wording;
    private string? spanish = Spanish;

    private Phrase(Func<Language, string> wording)
        : this(wording(Language.English), null!) => this.wording = wording;

    /// <summary>
    /// The library's own sentences are translated when first asked for, so English costs no catalogue.
    /// </summary>
    public string Spanish
    {
        get => spanish ??= wording?.Invoke(Language.Spanish) ?? English;
        init => spanish = value;
    }

    internal static Phrase Empty { get; } = "";

    /// <summary>Text that is the same in both languages, such as a column's name.</summary>
    public static implicit operator Phrase(string text) => new(text, text);

    /// <summary>
    /// Fills in two interpolated strings. Numbers get a decimal point in English and a comma in Spanish,
    /// whatever the machine's culture, and a phrase among the arguments appears in the matching language.
    /// </summary>
    public static Phrase Of(FormattableString english, FormattableString spanish) =>
        new(english.ToString(NumberFormat(Language.English)), spanish.ToString(NumberFormat(Language.Spanish)));

    /// <summary>One interpolated string that serves both languages, apart from its numbers and inner phrases.</summary>
    public static Phrase Of(FormattableString both) =>
        Array.TrueForAll(both.GetArguments(), value => value is null or Phrase or IConvertible)
            ? From(language => both.ToString(NumberFormat(language)))
            : Of(both, both); // Anything else might have changed by the time it is translated.

    public static Phrase Join(string separator, IEnumerable<Phrase> phrases) => Join((Phrase)separator, phrases);

    public static NumberFormatInfo NumberFormat(Language language) =>
        language == Language.Spanish ? DecimalComma : NumberFormatInfo.InvariantInfo;

    public string In(Language language) => language == Language.Spanish ? Spanish : English;

    public bool Equals(Phrase? other) =>
        ReferenceEquals(this, other) || (English == other?.English && Spanish == other?.Spanish);

    public override int GetHashCode() => StringComparer.Ordinal.GetHashCode(English ?? "");

    public override string ToString() => English;

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) =>
        ReferenceEquals(formatProvider, DecimalComma) ? Spanish : English;

    /// <param name="wording">May be called much later, so it must read nothing that changes.</param>
    internal static Phrase From(Func<Language, string> wording) => new(wording);

    /// <summary>A number that is already written with a decimal point.</summary>
    internal static Phrase Numeral(string text) =>
        From(language => text.Replace(".", NumberFormat(language).NumberDecimalSeparator, StringComparison.Ordinal));

    internal static Phrase Join(Phrase separator, IEnumerable<Phrase> phrases)
    {
        Phrase[] parts = [.. phrases];
        return From(language => string.Join(separator.In(language), parts.Select(part => part.In(language))));
    }
}
