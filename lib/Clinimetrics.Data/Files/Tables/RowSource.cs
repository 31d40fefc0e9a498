namespace Clinimetrics.Data;

/// <summary>The rows of a text file or a sheet, one at a time. Rows without any content are skipped.</summary>
internal abstract class RowSource : IDisposable
{
    /// <summary>The current row's number as an editor or a spreadsheet shows it.</summary>
    public int Number { get; protected set; }

    /// <summary>The current row's cells, with empty ones that a text file spells out.</summary>
    public int Width { get; protected set; }

    /// <summary>The current row is mostly formulas that sum up the cells above them.</summary>
    public virtual bool SumsUp => false;

    /// <summary>The current row's first cell is in quotes.</summary>
    protected bool StartsQuoted { get; set; }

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
            rows.Add(new(Number, [.. Enumerable.Range(0, Width).Select(Text)], StartsQuoted));
        }

        return rows;
    }
}

internal sealed class TextRow
{
    public TextRow(int number, string[] cells, bool startsQuoted)
    {
        (Number, Cells, StartsQuoted, IsNumber) = (number, cells, startsQuoted, new bool[cells.Length]);
        for (int j = 0; j < cells.Length; j++)
        {
            IsNumber[j] = CellReader.TryNumber(cells[j], out _, out _);
            Filled += cells[j].Length > 0 ? 1 : 0;
            Numeric += IsNumber[j] ? 1 : 0;
        }
    }

    public int Number { get; }

    public string[] Cells { get; }

    public bool StartsQuoted { get; }

    public bool[] IsNumber { get; }

    public int Filled { get; }

    public int Numeric { get; }

    /// <summary>Empty beyond the row's end.</summary>
    public string Cell(int j) => j < Cells.Length ? Cells[j] : "";
}
