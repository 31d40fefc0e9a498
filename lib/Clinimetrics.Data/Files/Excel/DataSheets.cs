namespace Clinimetrics.Data;

/// <summary>A table of data as sheets: the rows, and the findings that go with them.</summary>
internal static class DataSheets
{
    public static IEnumerable<SheetContent> Of(Dataset data, Language language)
    {
        bool[] asText = [.. WrittenIds.In(data).Zip(data.Columns, (isId, column) => isId && column.HasTexts)];
        IEnumerable<IReadOnlyList<SheetCell>> rows = Enumerable
            .Range(0, data.RowCount)
            .Select(row => Row(data, row, asText));
        yield return new(
            Tr("Data").In(language),
            rows.Prepend([.. data.Names.Select(name => new SheetCell(name, Look: Look.Header))]),
            [.. data.Columns.Select(column => (double)Math.Max(column.Name.Length, column.HasTexts ? 16 : 0))]
        )
        {
            HasHeader = true,
        };
        if (data.Findings.Count > 0)
        {
            yield return new(
                Tr("Findings").In(language),
                data.Findings.Select(finding => new SheetCell[] { new(finding.Message.In(language)) }),
                [70]
            );
        }
    }

    private static SheetCell[] Row(Dataset data, int row, bool[] asText) =>
        [.. data.Columns.Select((column, j) => Cell(column, row, asText[j]))];

    private static SheetCell Cell(Column column, int row, bool asText) =>
        asText || column.IsSpelled(row) ? new(column.Text(row)) : new(null, column.Values[row]);
}
