namespace Clinimetrics.Data;

/// <summary>
/// What a reader must know of how one column's cells were read. It is said wherever the column is used.
/// </summary>
internal static class CellFindings
{
    public static Finding Percents(string column, int count, double first) =>
        new(
            "percent-cells",
            Tr(
                $"{column} has percentages (cells: {count}). They were read as they show: "
                    + $"{Spelling.Of(first)}% is {Spelling.Of(first)}."
            ),
            column
        );

    public static Finding Merged(string column, int count) =>
        new(
            "merged-cells",
            Tr(
                $"{column} has cells that are merged down their rows. Each such row was given the merged "
                    + $"cell's value (rows filled: {count})."
            ),
            column
        );

    public static Finding ZeroFormulas(string column, int count) =>
        new(
            "uncalculated-formulas",
            Tr(
                $"{column} has formulas whose saved result is 0 (cells: {count}), and they may never have been "
                    + $"calculated. Recalculate the workbook in a spreadsheet, and save it."
            ),
            column
        );

    public static Finding TwoTicks(string column, int count, string first) =>
        new(
            "two-ticks",
            Tr(
                $"{column} has cells such as '{first}' (cells: {count}). They were read as decimals, but may "
                    + $"be two answers that were both ticked. Correct them if so, or else state the decimal mark "
                    + $"(--decimal)."
            ),
            column
        );

    public static Finding OtherMark(string column, string first) =>
        new(
            "mixed-decimal-marks",
            Tr(
                $"{column} has another decimal mark than the rest of the file. Cells such as '{first}' were "
                    + $"read as decimals."
            ),
            column
        );
}
