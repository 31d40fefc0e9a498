using System.Runtime.InteropServices;

namespace Clinimetrics.Data;

/// <summary>Makes a <see cref="Dataset"/> of the rows of a text file or a sheet.</summary>
internal sealed class TableReader
{
    private readonly string source;
    private readonly Header header;
    private readonly CellReader cells;
    private readonly bool isGrid;
    private readonly string[] names;
    private readonly List<ColumnBuilder> columns;

    /// <summary>The header's width, up to its last name.</summary>
    private readonly int named;

    private readonly List<int> rowNumbers = [];
    private readonly BadCells bad = new();
    private int shortRows,
        firstShortRow;

    private TableReader(string source, Header header, CellReader cells, bool isGrid)
    {
        (this.source, this.header, this.cells, this.isGrid) = (source, header, cells, isGrid);
        names = Array.ConvertAll(header.Names.Cells, WithSingleSpaces);
        named = Array.FindLastIndex(names, name => name.Length > 0) + 1;
        columns = [.. Enumerable.Range(0, names.Length).Select(NewColumn)];
    }

    /// <param name="open">
    /// Starts at the first row again. The rows are gone through twice: the first few, to find the header, and then all.
    /// </param>
    /// <param name="isGrid">True for a sheet, whose cells cannot slip into the wrong column.</param>
    public static Dataset Read(
        Func<RowSource> open,
        string source,
        int? headerRow,
        CellReader cells,
        FileLayout layout,
        bool isGrid
    )
    {
        Header header = Header.Find(open, source, headerRow);
        TableReader table = new(source, header, cells, isGrid);
        using RowSource rows = open();
        while (rows.Next())
        {
            if (rows.Number > header.LastRow)
            {
                table.Add(rows);
            }
        }

        return table.Build(layout);
    }

    private static string WithSingleSpaces(string name) =>
        string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private bool HasName(int column) => column < names.Length && names[column] != "";

    private ColumnBuilder NewColumn(int j) =>
        new(HasName(j) ? names[j] : $"column {j + 1}", cells) { Label = header.Labels.ElementAtOrDefault(j) };

    private void Add(RowSource row)
    {
        Limits.Check(source, rowNumbers.Count + 1, Math.Max(columns.Count, row.Width));
        if (row.Width > columns.Count)
        {
            TakeSurplusCells(row);
        }

        row.AddTo(CollectionsMarshal.AsSpan(columns));
        for (int j = row.Width; j < columns.Count; j++)
        {
            columns[j].AddEmpty();
        }

        if (!isGrid && row.Width < named && shortRows++ == 0)
        {
            firstShortRow = row.Number;
        }

        rowNumbers.Add(row.Number);
    }

    /// <summary>
    /// A sheet gains columns without a name. In a text file, such cells are a fault unless they are empty.
    /// </summary>
    private void TakeSurplusCells(RowSource row)
    {
        while (isGrid && columns.Count < row.Width)
        {
            columns.Add(NewColumn(columns.Count));
            rowNumbers.ForEach(_ => columns[^1].AddEmpty());
        }

        if (Enumerable.Range(columns.Count, row.Width - columns.Count).Any(j => row.Text(j).Length > 0))
        {
            bad.Add(TableRefusals.LongRow(source, row.Number, row.Width, columns.Count));
        }
    }

    private Dataset Build(FileLayout layout)
    {
        bad.ThrowIfAny();
        Column[] built =
        [
            .. columns.Where((column, j) => column.HasCells || HasName(j)).Select(column => column.Build()),
        ];
        return new(source, built)
        {
            RowNumbers = [.. rowNumbers],
            Layout = layout with
            {
                Export = header.Export,
                HeaderRow = header.Names.Number,
                DecimalMark = cells.DecimalMark?.ToString(),
                EmptyMarkers = [.. cells.MarkersSeen],
            },
            Findings = [.. Findings(built)],
        };
    }

    private IEnumerable<Finding> Findings(Column[] built)
    {
        if (shortRows > 0)
        {
            yield return TableFindings.ShortRows(source, shortRows, firstShortRow);
        }

        if (header.Export == "Qualtrics" && SuspectRows.Previews(built) is > 0 and int previews)
        {
            yield return TableFindings.Previews(previews);
        }

        if (rowNumbers.Count > 2 && SuspectRows.SecondHeader(built) is { } numeric)
        {
            yield return TableFindings.SecondHeader(source, rowNumbers[0], numeric.Name);
        }

        if (!isGrid && named >= 3 && SuspectRows.Swallowed(built, named) is ({ } notes, int row))
        {
            yield return TableFindings.RowsInACell(source, rowNumbers[row], notes.Name);
        }
    }
}
