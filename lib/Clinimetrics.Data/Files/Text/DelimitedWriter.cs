using System.Buffers;
using System.Text;

namespace Clinimetrics.Data;

/// <summary>Writes CSV and TSV in UTF-8.</summary>
internal static class DelimitedWriter
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t|\r\n");

    public static void Write(Stream output, Dataset data, char separator, char decimalMark)
    {
        // Excel needs a byte-order mark to read accents, and other programs are better off without one.
        bool isAscii = data.Columns.All(column =>
            Ascii.IsValid(column.Name)
            && (!column.HasTexts || Enumerable.Range(0, column.Count).All(row => Ascii.IsValid(column.Word(row))))
        );
        using StreamWriter writer = new(
            output,
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: !isAscii),
            1 << 16,
            leaveOpen: true
        );
        writer.Write($"{string.Join(separator, data.Names.Select(Guarded))}\n");
        for (int row = 0; row < data.RowCount; row++)
        {
            for (int j = 0; j < data.Columns.Count; j++)
            {
                Column column = data.Columns[j];
                string? number = column.Word(row) is null
                    ? column.Text(row)?.Replace(decimalMark == '.' ? ',' : '.', decimalMark)
                    : null;
                writer.Write(column.Word(row) is { } word ? Guarded(word) : number);
                writer.Write(j + 1 < data.Columns.Count ? separator : '\n');
            }
        }
    }

    /// <summary>
    /// An apostrophe keeps a spreadsheet from running a text as a formula. Quotes keep any program from splitting it.
    /// </summary>
    private static string Guarded(string text)
    {
        string inert =
            text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..]
                ? $"'{text}"
                : text;
        return inert.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{inert.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : inert;
    }
}
