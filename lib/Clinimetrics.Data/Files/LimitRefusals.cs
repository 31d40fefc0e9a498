namespace Clinimetrics.Data;

/// <summary>What is said of a file that is beyond the <see cref="Limits"/>.</summary>
internal static class LimitRefusals
{
    public static InputException TooManyRows(string source) =>
        new(Tr($"{source} is over the limit of {Limits.Rows:N0} rows."));

    public static InputException TooManyColumns(string source) =>
        new(Tr($"{source} is over the limit of {Limits.Columns:N0} columns."));

    public static InputException TooManyCells(string source, long limit) =>
        new(Tr($"{source} is over the limit of {limit:N0} cells (rows × columns) that this machine's memory holds."));

    public static InputException LongLine(string source, int row) =>
        new(Tr($"{source}, row {row} is over the limit of {Limits.LineLength:N0} characters a line."));

    public static InputException LongCell(string source, int row, int cell) =>
        new(Tr($"{source}, row {row}: cell {cell} is over the limit of {Limits.CellLength:N0} characters."));

    public static InputException LongQuotedCell(string source, int row) =>
        new(
            Tr(
                $"{source}, row {row}: a cell, perhaps one whose quote is never closed, is over the limit of "
                    + $"{Limits.CellLength:N0} characters."
            )
        );

    public static InputException LongSheetCell(string source) =>
        new(Tr($"{source}: a cell is over the limit of {Limits.CellLength:N0} characters."));

    public static InputException LongStataString(string source) =>
        new(Tr($"{source}: a long string is over the limit of {Limits.CellLength:N0} characters."));

    public static InputException LargeUnpacked(string source) =>
        new(Tr($"{source} is over the limit of {Limits.UnpackedBytes:N0} bytes unpacked."));

    public static InputException LargePart(string source, string part, long allowed, int packing, long mostBytes) =>
        new(
            Tr(
                $"{source}: its part {part} is over the limit of {allowed:N0} bytes unpacked (at most "
                    + $"{packing} times the packed size, and {mostBytes >> 20} MB)."
            )
        );
}
