using System.Runtime.InteropServices;

namespace Clinimetrics.Data;

/// <summary>Makes a <see cref="Dataset"/> of the rows of a text file or a sheet.</summary>
internal sealed class TableReader
{
    private readonly string source;
    private readonly Header header;
    private readonly CellReader cells;

    /// <summary>True for a sheet, whose cells cannot slip into the wrong column.</summary>
    private readonly bool isGrid;

    /// <summary>True where spaces part the cells, so that an empty one leaves no trace.</summary>
    private readonly bool isSpaced;
    private readonly string[] names;
    private readonly List<ColumnBuilder> columns;

    /// <summary>The header's width, up to its last name.</summary>
    private readonly int named;

    private readonly List<int> rowNumbers = [];
    private readonly BadCells bad = new();
    private readonly List<int> shortRows = [];
    private readonly HashSet<int> summingRows = [];

    private TableReader(string source, Header header, CellReader cells, char? separator)
    {
        (this.source, this.header, this.cells) = (source, header, cells);
        (isGrid, isSpaced) = (separator is null, separator == Separators.Spaces);
        cells.Marks.GoByField = header.Export == Exports.Redcap;
        names = Array.ConvertAll(header.Names, WithSingleSpaces);
        named = Array.FindLastIndex(names, name => name.Length > 0) + 1;
        columns = [.. Enumerable.Range(0, names.Length).Select(NewColumn)];
    }

    /// <param name="open">
    /// Starts at the first row again. The rows are gone through twice: the first few, to find the header, and then all.
    /// </param>
    public static Dataset Read(Func<RowSource> open, string source, int? headerRow, CellReader cells, FileLayout layout)
    {
        char? separator = layout.Separator?[0];
        Header header = Header.Find(open, source, headerRow, separator);
        TableReader table = new(source, header, cells, separator);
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

        if (isSpaced && row.Width < named)
        {
            bad.Add(TableRefusals.ShortSpacedRow(source, row.Number, row.Width, named));
        }
        else if (!isGrid && row.Width < named)
        {
            shortRows.Add(row.Number);
        }
        else if (isGrid && row.SumsUp)
        {
            summingRows.Add(rowNumbers.Count);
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
        Finding? summaries = LeaveOutSummaries();
        Column[] built = ColumnBuilder.Build([.. columns.Where((column, j) => column.HasCells || HasName(j))]);
        return new(source, built)
        {
            RowNumbers = [.. rowNumbers],
            ItemNames = header.HasRowNames ? Array.ConvertAll(built[1..], column => column.Name) : null,
            Layout = layout with
            {
                Export = header.Export,
                HeaderRow = header.Row,
                DecimalMark = cells.Marks.OfFile?.ToString(),
                EmptyMarkers = [.. cells.MarkersSeen],
            },
            Findings = [.. Findings(built, summaries)],
        };
    }

    private Finding? LeaveOutSummaries()
    {
        List<int> places = new SummaryRows(columns, rowNumbers, summingRows).Find();
        if (places.Count == 0)
        {
            return null;
        }

        List<int> gone = places.ConvertAll(place => rowNumbers[place]);
        columns.ForEach(column => column.Remove(places));
        rowNumbers.RemoveAll(gone.Contains);
        shortRows.RemoveAll(gone.Contains);
        return TableFindings.SummaryRows(source, gone);
    }

    private IEnumerable<Finding> Findings(Column[] built, Finding? summaries)
    {
        if (header.Guess is { } guess)
        {
            yield return guess;
        }

        if (summaries is not null)
        {
            yield return summaries;
        }

        if (shortRows.Count > 0)
        {
            yield return TableFindings.ShortRows(source, shortRows.Count, shortRows[0]);
        }

        if (header.Export == Exports.Qualtrics && SuspectRows.Previews(built) is > 0 and int previews)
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
