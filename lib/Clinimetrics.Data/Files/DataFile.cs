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
        return Read(file, Path.GetFileName(path), options ?? new());
    }

    /// <inheritdoc cref="Read(string, ReadOptions)"/>
    public static Frame<int, string> ReadFrame(string path, ReadOptions? options = null) => Read(path, options).ToFrame();

    internal static Dataset Read(Stream file, string name, ReadOptions options)
    {
        if (options.DecimalMark is not (null or '.' or ',') || options.HeaderRow < 1 || options.Separator is '"' or '\n' or '\r')
        {
            throw new InputException("The decimal mark is a point or a comma, the header row counts from 1, and the separator is no quote or line break.");
        }

        return TextTable.Read(file, name, options);
    }
}
