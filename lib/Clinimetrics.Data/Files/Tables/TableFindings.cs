namespace Clinimetrics.Data;

/// <summary>What a reader must know of how a file was read.</summary>
internal static class TableFindings
{
    public static Finding ShortRows(string source, int count, int first) =>
        new(
            "short-rows",
            Tr(
                $"{count} rows of {source} have fewer cells than the header, the first being row {first}. "
                    + $"Their last columns were read as empty; check that no cell was lost."
            )
        );

    public static Finding Previews(int count) =>
        new(
            "preview-rows",
            Tr(
                $"{count} rows are previews or tests of the survey (see DistributionChannel), and were read "
                    + $"like any other."
            )
        );

    public static Finding SecondHeader(string source, int row, string column) =>
        new(
            "second-header",
            Tr(
                $"Row {row} of {source} has no numbers, and a word in the numeric column {column}. It was read "
                    + $"as a person; delete it if it holds units or notes."
            )
        );

    public static Finding LabelsRow(string source, int row) =>
        new(
            "labels-row",
            Tr(
                $"Row {row} of {source} has words where the other rows have answers. It was read as the "
                    + $"columns' labels, not as a person."
            )
        );

    public static Finding NoHeader(string source, int columns) =>
        new("no-header", Tr($"{source} has no row of names, so its columns are called V1 to V{columns}."));

    public static Finding RowNames(string source) =>
        new(
            "row-names",
            Tr(
                $"The rows of {source} have one cell more than its header, as in a table from R. The first "
                    + $"cell was read as the row's name."
            )
        );

    public static Finding SummaryRows(string source, List<int> rows)
    {
        string listed = Spelling.Some(rows.ConvertAll(row => Spelling.Of(row)));
        return new(
            "summary-rows",
            rows.Count == 1
                ? Tr($"Row {listed} of {source} sums up the rows above it, as a total or a mean does. It was left out.")
                : Tr(
                    $"Rows {listed} of {source} sum up the rows above them, as totals or means do. They were left out."
                )
        );
    }

    public static Finding RowsInACell(string source, int row, string column) =>
        new(
            "rows-in-a-cell",
            Tr(
                $"{source}, row {row}, column {column}: the cell's quotes enclose lines that look like rows. "
                    + $"If a quote is a slip, those people were not read."
            ),
            column
        );

    public static Finding WeightsIgnored(string source) =>
        new("weights-ignored", Tr($"{source} has case weights turned on. They are not used: each case counts once."));
}
