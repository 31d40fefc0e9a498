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
            && (
                !column.HasTexts
                || Enumerable
                    .Range(0, column.Count)
                    .All(row => !column.IsSpelled(row) || Ascii.IsValid(column.Text(row)))
            )
        );
        using StreamWriter writer = new(
            output,
            new UTF8Encoding(encoderShouldEmitUTF8Identifier: !isAscii),
            1 << 16,
            leaveOpen: true
        );
        writer.Write($"{string.Join(separator, data.Names.Select(Guarded))}\n");
        bool[] isId = WrittenIds.In(data);
        for (int row = 0; row < data.RowCount; row++)
        {
            for (int j = 0; j < data.Columns.Count; j++)
            {
                writer.Write(Cell(data.Columns[j], row, isId[j], decimalMark));
                writer.Write(j + 1 < data.Columns.Count ? separator : '\n');
            }
        }
    }

    private static string? Cell(Column column, int row, bool isId, char decimalMark)
    {
        string? text = column.Text(row);
        if (text is null || !(isId || column.Word(row) is not null))
        {
            return text?.Replace(decimalMark == '.' ? ',' : '.', decimalMark);
        }

        return column.Word(row) is null && Spelling.Number(text) is not null ? text : Guarded(text);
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
