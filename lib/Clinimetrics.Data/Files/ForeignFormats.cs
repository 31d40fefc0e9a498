namespace Clinimetrics.Data;

/// <summary>The formats that people mistake for a table we can read, each with what to do about it.</summary>
internal static class ForeignFormats
{
    /// <param name="head">The file's first bytes.</param>
    public static void Refuse(ReadOnlySpan<byte> head, string name)
    {
        Phrase? advice = head switch
        {
            [0x1F, 0x8B, ..] or [0xFD, (byte)'7', (byte)'z', ..] => Compressed(name),
            [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xC2, 0xEA, ..] => Sas(name),
            _ when head.IndexOf("ENCRYPTEDSAV"u8) >= 0 => EncryptedSpss(name),
            _ when IsPortable(head) => Portable(name),
            _ when head.StartsWith("HEADER RECORD*******LIB"u8) || head.StartsWith("**COMPRESSED**"u8) => Transport(
                name
            ),
            _ when head.StartsWith("%PDF"u8) => Pdf(name),
            _ when head.StartsWith("<?xml"u8) || head.StartsWith("<html"u8) => Markup(name),
            _ when head.StartsWith("<!DOCTYPE"u8) => Markup(name),
            _ => null,
        };
        if (advice is not null)
        {
            throw new InputException(advice);
        }
    }

    /// <summary>
    /// Such a file says "SPSS PORT FILE" in several character sets, EBCDIC first, and then has its tag.
    /// </summary>
    private static bool IsPortable(ReadOnlySpan<byte> head) =>
        head is [0xC1, 0xE2, 0xC3, 0xC9, 0xC9, 0x40, ..]
        || head.IndexOf("SPSS PORT FILE"u8) >= 0
        || head.IndexOf("SPSSPORT"u8) >= 0;

    private static Phrase Portable(string name) =>
        Tr($"{name} is an SPSS portable file (.por). Open it in SPSS or PSPP, and save it as .sav.");

    private static Phrase Transport(string name) =>
        Tr($"{name} is a SAS transport file. Export it as CSV, .xlsx, .sav or .dta.");

    private static Phrase Compressed(string name) =>
        Tr($"{name} is compressed, or an R data file. Unpack it, or export it as CSV.");

    private static Phrase Sas(string name) => Tr($"{name} is a SAS data set. Export it as CSV, .xlsx, .sav or .dta.");

    private static Phrase EncryptedSpss(string name) =>
        Tr($"{name} is an SPSS file with a password. Save it without one.");

    private static Phrase Pdf(string name) => Tr($"{name} is a PDF document, not a table of data.");

    private static Phrase Markup(string name) =>
        Tr($"{name} is a web page or XML. Open it in a spreadsheet, and save it as .xlsx or CSV.");
}
