using System.Globalization;
using System.Text;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace Clinimetrics.Reporting;

/// <summary>Text and numbers as a Word document holds them.</summary>
internal static class WordText
{
    public static string Number(int value) => value.ToString(CultureInfo.InvariantCulture);

    public static ParagraphProperties Styled(string style) => new(new ParagraphStyleId { Val = style });

    /// <summary>A character that XML cannot hold becomes a space.</summary>
    public static Run RunOf(string text)
    {
        static string Held(Rune rune) => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : " ";
        string held = string.Concat(text.EnumerateRunes().Select(Held));
        return new(new Text(held) { Space = SpaceProcessingModeValues.Preserve });
    }
}
