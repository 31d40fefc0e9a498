namespace Clinimetrics.Data;

/// <summary>How large a file may be. The sizes are checked before memory is taken for them.</summary>
internal static class Limits
{
    public const int Rows = 50_000_000;
    public const int Columns = 50_000;
    public const int CellLength = 1_000_000;
    public const int LineLength = 16_000_000;
    public const long UnpackedBytes = 16L << 30;

    /// <summary>A cell takes 8 bytes, and a little more while it is read.</summary>
    private static readonly long Cells = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 10;

    public static void Check(string source, long rows, long columns)
    {
        if (rows > Rows || columns > Columns || rows * columns > Cells)
        {
            throw rows > Rows ? LimitRefusals.TooManyRows(source)
            : columns > Columns ? LimitRefusals.TooManyColumns(source)
            : LimitRefusals.TooManyCells(source, Cells);
        }
    }
}
