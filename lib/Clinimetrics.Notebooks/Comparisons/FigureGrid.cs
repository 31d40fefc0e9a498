namespace Clinimetrics.Notebooks;

/// <summary>The ids of a printed table's figures, each of which is "prefix.row.column".</summary>
internal sealed record FigureGrid(string Prefix, string[] Rows, string[] Columns)
{
    public string Id(string row, string column) => $"{Prefix}.{row}.{column}";

    /// <summary>The ids along each row, then those down each column.</summary>
    public IEnumerable<string[]> Lines() => [.. Rows.Select(Along), .. Columns.Select(Down)];

    private string[] Along(string row) => [.. Columns.Select(column => Id(row, column))];

    private string[] Down(string column) => [.. Rows.Select(row => Id(row, column))];
}
