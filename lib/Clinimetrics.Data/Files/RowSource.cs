namespace Clinimetrics.Data;

/// <summary>The rows of a text file or a sheet, one at a time. Rows without any content are skipped.</summary>
internal abstract class RowSource : IDisposable
{
    /// <summary>The current row's number as an editor or a spreadsheet shows it.</summary>
    public int Number { get; protected set; }

    /// <summary>The current row's cells, with empty ones that a text file spells out.</summary>
    public int Width { get; protected set; }

    public abstract bool Next();

    public abstract string Text(int cell);

    /// <summary>Gives each column its cell of the current row, as far as the row goes.</summary>
    public abstract void AddTo(ReadOnlySpan<ColumnBuilder> columns);

    public abstract void Dispose();

    /// <summary>The next rows as texts.</summary>
    public List<TextRow> Take(int count)
    {
        List<TextRow> rows = [];
        while (rows.Count < count && Next())
        {
            rows.Add(new(Number, [.. Enumerable.Range(0, Width).Select(Text)]));
        }

        return rows;
    }
}

internal sealed record TextRow(int Number, string[] Cells)
{
    public int Filled { get; } = Cells.Count(cell => cell.Length > 0);

    public int Numeric { get; } = Cells.Count(cell => CellReader.TryNumber(cell, out _, out _));
}
