namespace Clinimetrics.Data;

/// <summary>The formats that people mistake for a table we can read, each with what to do about it.</summary>
internal static class ForeignFormats
{
    /// <param name="head">The file's first bytes.</param>
    public static void Refuse(ReadOnlySpan<byte> head, string name)
    {
        Phrase? advice = head switch
        {
            [0xD0, 0xCF, 0x11, 0xE0, ..] => OldWorkbook(name),
            [0x1F, 0x8B, ..] or [0xFD, (byte)'7', (byte)'z', ..] => Compressed(name),
            [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xC2, 0xEA, ..] => Sas(name),
            _ when head.IndexOf("ENCRYPTEDSAV"u8) >= 0 => EncryptedSpss(name),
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

    private static Phrase OldWorkbook(string name) =>
        Tr($"{name} is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password.");

    private static Phrase Compressed(string name) =>
        Tr($"{name} is compressed, or an R data file. Unpack it, or export it as CSV.");

    private static Phrase Sas(string name) => Tr($"{name} is a SAS data set. Export it as CSV, .xlsx, .sav or .dta.");

    private static Phrase EncryptedSpss(string name) =>
        Tr($"{name} is an SPSS file with a password. Save it without one.");

    private static Phrase Pdf(string name) => Tr($"{name} is a PDF document, not a table of data.");

    private static Phrase Markup(string name) =>
        Tr($"{name} is a web page or XML. Open it in a spreadsheet, and save it as .xlsx or CSV.");
}
