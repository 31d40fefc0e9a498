namespace Clinimetrics.Data;

/// <summary>Spots rows that were read as people and are none, and people who were not read as rows.</summary>
internal static class SuspectRows
{
    /// <summary>How many rows of a Qualtrics export are previews or tests of the survey.</summary>
    public static int Previews(Column[] columns) =>
        Array.Find(columns, column => column.Name == "DistributionChannel") is { } channel
            ? Enumerable.Range(0, channel.Count).Count(row => channel.Text(row) is "preview" or "test")
            : 0;

    /// <summary>
    /// A first row without a number, with words above columns that are otherwise numbers, is likelier units than a
    /// person. Gives the first such column.
    /// </summary>
    public static Column? SecondHeader(Column[] columns) =>
        Array.TrueForAll(columns, column => double.IsNaN(column.Values[0]))
            ? Array.Find(columns, IsWordAboveNumbers)
            : null;

    /// <summary>
    /// Two stray quotes in a column of notes make one legal cell of all the rows between them. Gives the first such
    /// cell.
    /// </summary>
    public static (Column Column, int Row)? Swallowed(Column[] columns, int width)
    {
        bool IsRow(string line) => ",;\t|".Any(separator => line.AsSpan().Count(separator) == width - 1);
        bool HoldsRows(string text) =>
            text.AsSpan().ContainsAny('\n', '\r') && text.Split('\n', '\r').Skip(1).Any(IsRow);
        foreach (Column column in columns.Where(column => column.HasTexts))
        {
            for (int row = 0; row < column.Count; row++)
            {
                if (column.Word(row) is { } text && HoldsRows(text))
                {
                    return (column, row);
                }
            }
        }

        return null;
    }

    private static bool IsWordAboveNumbers(Column column) =>
        column.Word(0) is not null
        && Enumerable.Range(1, column.Count - 1).All(row => column.Word(row) is null)
        && !Array.TrueForAll(column.Values, double.IsNaN);
}
