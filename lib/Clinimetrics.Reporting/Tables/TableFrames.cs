using Deedle;

namespace Clinimetrics.Reporting;

/// <summary>Between tables and Deedle frames.</summary>
public static class TableFrames
{
    /// <summary>
    /// The table's unrounded numbers and its texts, under the English headers. An interval gives its estimate.
    /// </summary>
    public static Frame<int, string> ToFrame(this Table table)
    {
        Frame<int, string> frame = Frame.FromRowKeys(Enumerable.Range(0, table.Rows.Count));
        for (int j = 0; j < table.Headers.Count; j++)
        {
            string name = frame.ColumnKeys.Contains(table.Headers[j].English)
                ? $"{table.Headers[j].English} ({j + 1})"
                : table.Headers[j].English;
            Cell[] cells = [.. table.Rows.Select(row => row[j])];
            if (cells.Any(cell => cell.Value is not null) && cells.All(cell => cell.IsNumeric || cell == Cell.Empty))
            {
                frame.AddColumn(name, cells.Select(cell => cell.Value ?? double.NaN).ToOrdinalSeries());
            }
            else
            {
                frame.AddColumn(name, cells.Select(cell => cell.Text.English).ToOrdinalSeries());
            }
        }

        return frame;
    }

    /// <summary>A frame's first rows, for display.</summary>
    public static Table ToTable<TRow, TColumn>(this Frame<TRow, TColumn> frame, int mostRows = 10)
        where TRow : notnull
        where TColumn : notnull
    {
        TColumn[] columns = [.. frame.ColumnKeys];
        Cell[] Row(TRow row) =>
            [
                Phrase.Of($"{row}"),
                .. columns.Select(column => CellOf(frame.Columns[column].TryGet(row).ValueOrDefault)),
            ];
        Table table = new(
            frame.RowCount == 1
                ? Tr($"1 row × {frame.ColumnCount} columns")
                : Tr($"{frame.RowCount} rows × {frame.ColumnCount} columns"),
            ["", .. columns.Select(column => Phrase.Of($"{column}"))],
            frame.RowKeys.Take(mostRows).Select(Row)
        );
        return frame.RowCount > mostRows ? table.WithNote(Table.Excerpt(mostRows, frame.RowCount)) : table;
    }

    private static Cell CellOf(object? value) =>
        value switch
        {
            null => Cell.Number(null),
            double or float or decimal or int or long => Cell.Compact(
                Convert.ToDouble(value, System.Globalization.CultureInfo.InvariantCulture),
                3
            ),
            _ => Phrase.Of($"{value}"),
        };
}
