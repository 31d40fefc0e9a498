using System.Runtime.InteropServices;

namespace Clinimetrics.Data;

/// <summary>Makes a <see cref="Dataset"/> of the rows of a text file or a sheet.</summary>
internal static class TableReader
{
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
        string[] names =
        [
            .. header.Names.Cells.Select(name =>
                string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            ),
        ];
        ColumnBuilder Start(int j) =>
            new(names.ElementAtOrDefault(j) is { Length: > 0 } name ? name : $"column {j + 1}", cells)
            {
                Label = header.Labels.ElementAtOrDefault(j),
            };
        List<ColumnBuilder> columns = [.. names.Select((_, j) => Start(j))];
        int named = Array.FindLastIndex(names, name => name.Length > 0) + 1,
            shortRows = 0,
            firstShort = 0;
        List<int> numbers = [];
        BadCells bad = new();
        using RowSource rows = open();
        while (rows.Next())
        {
            if (rows.Number <= header.LastRow)
            {
                continue;
            }

            Limits.Check(source, numbers.Count + 1, Math.Max(columns.Count, rows.Width));
            while (isGrid && columns.Count < rows.Width)
            {
                columns.Add(Start(columns.Count));
                numbers.ForEach(_ => columns[^1].AddEmpty());
            }

            if (
                rows.Width > columns.Count
                && Enumerable.Range(columns.Count, rows.Width - columns.Count).Any(j => rows.Text(j).Length > 0)
            )
            {
                bad.Add(
                    $"{source}, row {rows.Number}: it has {rows.Width} cells, and the header {columns.Count}. "
                        + "A cell that holds the separator, such as a decimal comma, needs quotes around it."
                );
            }

            rows.AddTo(CollectionsMarshal.AsSpan(columns));
            for (int j = rows.Width; j < columns.Count; j++)
            {
                columns[j].AddEmpty();
            }

            if (!isGrid && rows.Width < named && shortRows++ == 0)
            {
                firstShort = rows.Number;
            }

            numbers.Add(rows.Number);
        }

        bad.ThrowIfAny();
        Column[] built =
        [
            .. columns
                .Where((column, j) => column.HasCells || names.ElementAtOrDefault(j)?.Length > 0)
                .Select(column => column.Build()),
        ];
        return new(source, built)
        {
            RowNumbers = [.. numbers],
            Layout = layout with
            {
                Export = header.Export,
                HeaderRow = header.Names.Number,
                DecimalMark = cells.DecimalMark?.ToString(),
                EmptyMarkers = [.. cells.MarkersSeen],
            },
            Findings =
            [
                .. new[]
                {
                    shortRows == 0 ? null : ShortRows(source, shortRows, firstShort),
                    header.Export == "Qualtrics" ? Previews(built) : null,
                    numbers.Count > 2 ? SecondHeader(source, built, numbers[0]) : null,
                    isGrid || named < 3 ? null : SwallowedRows(source, built, numbers, named),
                }.OfType<Finding>(),
            ],
        };
    }

    private static Finding ShortRows(string source, int count, int first) =>
        new(
            "short-rows",
            Tr(
                $"{count} rows of {source} have fewer cells than the header, the first being row {first}. "
                    + $"Their last columns were read as empty; check that no cell was lost."
            )
        );

    /// <summary>
    /// A first row without a number, with words above columns that are otherwise numbers, is likelier units than a
    /// person.
    /// </summary>
    private static Finding? SecondHeader(string source, Column[] columns, int row) =>
        Array.TrueForAll(columns, column => double.IsNaN(column.Values[0]))
        && Array.Find(columns, column =>
            column.Word(0) is not null
            && Enumerable.Range(1, column.Count - 1).All(i => column.Word(i) is null)
            && !Array.TrueForAll(column.Values, double.IsNaN)
        )
            is { } numeric
            ? new(
                "second-header",
                Tr(
                    $"Row {row} of {source} has no numbers, and a word in the numeric column {numeric.Name}. "
                        + $"It was read as a person; delete it if it holds units or notes."
                )
            )
            : null;

    /// <summary>Two stray quotes in a column of notes make one legal cell of all the rows between them.</summary>
    private static Finding? SwallowedRows(string source, Column[] columns, List<int> numbers, int width)
    {
        bool IsRow(string line) => ",;\t|".Any(separator => line.AsSpan().Count(separator) == width - 1);
        foreach (Column column in columns.Where(column => column.HasTexts))
        {
            for (int row = 0; row < column.Count; row++)
            {
                if (
                    column.Word(row) is { } text
                    && text.AsSpan().ContainsAny('\n', '\r')
                    && text.Split('\n', '\r').Skip(1).Any(IsRow)
                )
                {
                    return new(
                        "rows-in-a-cell",
                        Tr(
                            $"{source}, row {numbers[row]}, column {column.Name}: the cell's quotes enclose "
                                + $"lines that look like rows. If a quote is a slip, those people were not read."
                        ),
                        column.Name
                    );
                }
            }
        }

        return null;
    }

    private static Finding? Previews(Column[] columns) =>
        Array.Find(columns, column => column.Name == "DistributionChannel") is { } channel
        && Enumerable.Range(0, channel.Count).Count(row => channel.Text(row) is "preview" or "test")
            is > 0
                and int count
            ? new(
                "preview-rows",
                Tr(
                    $"{count} rows are previews or tests of the survey (see DistributionChannel), and were "
                        + $"read like any other."
                )
            )
            : null;
}
