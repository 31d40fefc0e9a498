namespace Clinimetrics.Data;

/// <summary>Tells the columns whose numbers are names, which a written file must spell as they were read.</summary>
internal static class WrittenIds
{
    /// <summary>
    /// For each column: it is named as an id, or comes first and has both 1.10 and 2.3, as no measurement has.
    /// </summary>
    public static bool[] In(Dataset data) =>
        [
            .. data.Columns.Select(
                (column, j) => IdColumns.NamesPerson(column.Name) || (j == 0 && HasUnevenDecimals(column))
            ),
        ];

    private static bool HasUnevenDecimals(Column column)
    {
        int Decimals(int row) =>
            column.Text(row) is { } text && text.AsSpan().IndexOfAny('.', ',') is >= 0 and int mark
                ? text.Length - mark - 1
                : 0;
        if (!column.HasTexts)
        {
            return false;
        }

        int[] dotted =
        [
            .. Enumerable.Range(0, column.Count).Where(row => column.Word(row) is null && Decimals(row) > 0),
        ];
        return dotted.Any(column.IsSpelled) && dotted.DistinctBy(Decimals).Skip(1).Any();
    }
}
