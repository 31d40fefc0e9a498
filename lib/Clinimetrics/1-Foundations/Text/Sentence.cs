using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Clinimetrics;

/// <summary>
/// An interpolated string taken apart: its words, which a catalogue translates, and the values between them.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Sentence(int literalLength, int formattedCount)
{
    private readonly StringBuilder template = new(literalLength + (3 * formattedCount));
    private readonly List<object?> values = new(formattedCount);

    /// <summary>
    /// The English with numbered places: "{0} of {1} rows". Formats such as 0.00 stay with the values.
    /// </summary>
    public string Template => template.ToString();

    public static string Escape(string words) =>
        words.Replace("{", "{{", StringComparison.Ordinal).Replace("}", "}}", StringComparison.Ordinal);

    public void AppendLiteral(string words) => template.Append(Escape(words));

    public void AppendFormatted(object? value, string? format = null)
    {
        template.Append('{').Append(values.Count).Append('}');
        values.Add(value is IFormattable formattable ? new Formatted(formattable, format) : value?.ToString());
    }

    /// <summary>Puts the values into the template, or into a translation of it.</summary>
    public string Fill(string words, NumberFormatInfo numbers) => string.Format(numbers, words, values.ToArray());

    private sealed class Formatted(IFormattable value, string? chosen) : IFormattable
    {
        public string ToString(string? format, IFormatProvider? formatProvider) =>
            value.ToString(chosen, formatProvider);
    }
}
