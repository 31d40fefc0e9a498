using Deedle;

namespace Clinimetrics.Data;

/// <summary>Reads and writes data files. A file's format is told by its content, not by its name.</summary>
public static class DataFile
{
    /// <summary>
    /// Reads CSV or TSV (REDCap's and Qualtrics's exports too), columns apart by spaces, an .xlsx, .xls or .ods
    /// workbook, SPSS .sav or .zsav, or Stata .dta. What was detected is in <see cref="Dataset.Layout"/>.
    /// </summary>
    /// <exception cref="InputException">The file is absent, damaged, too large or no table.</exception>
    public static Dataset Read(string path, ReadOptions? options = null)
    {
        using Stream file = InputFile.Open(path);
        options ??= new();
        return Arrange(Read(file, Path.GetFileName(path), options).From(Path.GetFullPath(path)), options);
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

    internal static Dataset Read(Stream file, string name, ReadOptions options)
    {
        Check(options);
        byte[] head = new byte[Math.Min(file.Length, 512)];
        file.ReadExactly(head);
        file.Position = 0;
        ForeignFormats.Refuse(head, name);
        if (WorkbookFile.Starts(head))
        {
            return WorkbookFile.Read(file, head, name, options);
        }

        if (options.Sheet is not null)
        {
            throw new InputException(Tr($"{name} is no workbook, so it has no sheet '{options.Sheet}'."));
        }

        if (SavFile.Starts(head))
        {
            return SavFile.Read(file, name, options);
        }

        if (DtaFile.Starts(head))
        {
            return DtaFile.Read(file, name, options);
        }

        string extension = Path.GetExtension(name).ToLowerInvariant();
        return extension is ".sav" or ".zsav" or ".dta"
            ? throw new InputException(Tr($"{name} is damaged: it does not start as a {extension} file does."))
            : TextTable.Read(file, name, options);
    }

    /// <summary>The rows that the options choose, unstacked if they say so.</summary>
    internal static Dataset Arrange(Dataset data, ReadOptions options)
    {
        data = options.Where is { } wanted ? ChosenRows.Of(data, wanted) : data;
        return options.Stacked is var (item, answer) ? data.Unstack(item, answer) : data;
    }

    private static void Check(ReadOptions options)
    {
        bool isMarkWrong = options.DecimalMark is not (null or '.' or ',');
        if (isMarkWrong || options.HeaderRow < 1 || options.Separator is '"' or '\n' or '\r')
        {
            throw TableRefusals.BadOptions();
        }
    }

    private static Action<Stream> Writer(Dataset data, string path, Language language)
    {
        (char separator, char decimalMark) = language == Language.Spanish ? (';', ',') : (',', '.');
        return Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".csv" => output => DelimitedWriter.Write(output, data, separator, decimalMark),
            ".tsv" => output => DelimitedWriter.Write(output, data, '\t', decimalMark),
            ".xlsx" => output => WorkbookWriter.Write(output, DataSheets.Of(data, language)),
            _ => throw new InputException(Tr($"'{path}' must end in .csv, .tsv or .xlsx.")),
        };
    }
}
