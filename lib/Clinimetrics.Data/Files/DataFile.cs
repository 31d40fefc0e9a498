using Deedle;

namespace Clinimetrics.Data;

/// <summary>Reads and writes data files. A file's format is told by its content, not by its name.</summary>
public static class DataFile
{
    /// <summary>
    /// Reads CSV or TSV (REDCap's and Qualtrics's exports too), an .xlsx workbook, SPSS .sav or .zsav, or Stata .dta.
    /// What was detected is in <see cref="Dataset.Layout"/>.
    /// </summary>
    /// <exception cref="InputException">The file is absent, damaged, too large or no table.</exception>
    public static Dataset Read(string path, ReadOptions? options = null)
    {
        using Stream file = InputFile.Open(path);
        return Read(file, Path.GetFileName(path), options ?? new()).From(Path.GetFullPath(path));
    }

    /// <inheritdoc cref="Read(string, ReadOptions)"/>
    public static Frame<int, string> ReadFrame(string path, ReadOptions? options = null) =>
        Read(path, options).ToFrame();

    /// <summary>
    /// Writes .csv, .tsv or .xlsx, as the name says. The file is written whole or not at all, never over the one that
    /// the data came from, and no text in it can run as a formula.
    /// </summary>
    /// <param name="language">Spanish gives CSV with semicolons and decimal commas, as a Spanish Excel expects.</param>
    public static void Write(Dataset data, string path, Language language = Language.English) =>
        Write(data, path, language, []);

    internal static void Write(Dataset data, string path, Language language, IEnumerable<string> otherInputs) =>
        OutputFile.Write(path, data.Paths.Concat(otherInputs), Writer(data, path, language));

    private static Action<Stream> Writer(Dataset data, string path, Language language) =>
        (Path.GetExtension(path).ToLowerInvariant(), language == Language.Spanish) switch
        {
            (".csv", var spanish) => output =>
                DelimitedWriter.Write(output, data, spanish ? ';' : ',', spanish ? ',' : '.'),
            (".tsv", var spanish) => output => DelimitedWriter.Write(output, data, '\t', spanish ? ',' : '.'),
            (".xlsx", _) => output => WorkbookWriter.Write(output, DataSheets.Of(data, language)),
            _ => throw new InputException(Tr($"'{path}' must end in .csv, .tsv or .xlsx.")),
        };

    internal static Dataset Read(Stream file, string name, ReadOptions options)
    {
        if (
            options.DecimalMark is not (null or '.' or ',')
            || options.HeaderRow < 1
            || options.Separator is '"' or '\n' or '\r'
        )
        {
            throw new InputException(
                Tr(
                    "The decimal mark is a point or a comma, the header row counts from 1, and the separator "
                        + "is no quote or line break."
                )
            );
        }

        byte[] head = new byte[Math.Min(file.Length, 32)];
        file.ReadExactly(head);
        file.Position = 0;
        return Unreadable(head) is { } advice ? throw new InputException(Tr($"{name} is {advice}."))
            : XlsxFile.Starts(head) ? XlsxFile.Read(file, name, options)
            : options.Sheet is not null
                ? throw new InputException(Tr($"{name} is no workbook, so it has no sheet '{options.Sheet}'."))
            : SavFile.Starts(head) ? SavFile.Read(file, name, options)
            : DtaFile.Starts(head) ? DtaFile.Read(file, name, options)
            : Path.GetExtension(name).ToLowerInvariant() is (".sav" or ".zsav" or ".dta") and var kind
                ? throw new InputException(Tr($"{name} is damaged: it does not start as a {kind} file does."))
            : TextTable.Read(file, name, options);
    }

    private static string? Unreadable(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                "an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password",
            [0x1F, 0x8B, ..] or [0xFD, (byte)'7', (byte)'z', ..] =>
                "compressed, or an R data file. Unpack it, or export it as CSV",
            [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xC2, 0xEA, ..] =>
                "a SAS data set. Export it as CSV, .xlsx, .sav or .dta",
            _ when head.IndexOf("ENCRYPTEDSAV"u8) >= 0 => "an SPSS file with a password. Save it without one",
            _ when head.StartsWith("%PDF"u8) => "a PDF document, not a table of data",
            _ when head.StartsWith("<?xml"u8) || head.StartsWith("<html"u8) || head.StartsWith("<!DOCTYPE"u8) =>
                "a web page or XML. Open it in a spreadsheet, and save it as .xlsx or CSV",
            _ => null,
        };
}
