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
