namespace Clinimetrics;

/// <summary>Collects illegal cells and absent columns, so that one message lists them all.</summary>
internal sealed class BadCells
{
    private const int MostListed = 30;

    private readonly List<string> general = [];
    private readonly Dictionary<(string Source, string Column), List<(int Row, string Text)>> cells = [];
    private long count;

    public bool IsEmpty => count == 0 && general.Count == 0;

    /// <summary>The illegal cells, listed or not.</summary>
    public long Count => count;

    public IEnumerable<string> Lines => general.Distinct().Take(MostListed).Concat(Listed());

    public void Add(string message) => general.Add(message);

    /// <param name="cause">Called only for the cells that are listed.</param>
    public void Add(Dataset data, Column column, int row, Func<string> cause)
    {
        count++;
        if (!cells.TryGetValue((data.Source, column.Name), out List<(int, string)>? listed))
        {
            cells[(data.Source, column.Name)] = listed = [];
        }

        if (listed.Count < MostListed)
        {
            listed.Add(
                (
                    data.RowNumber(row),
                    $"{data.Place(row)}, column {column.Name}: '{Spelling.Short(column.Text(row))}' {cause()}"
                )
            );
        }
    }

    public void ThrowIfAny()
    {
        if (IsEmpty)
        {
            return;
        }

        long unlisted = count - Listed().Count() + Math.Max(0, general.Distinct().Count() - MostListed);
        List<string> lines = [.. Lines];
        if (unlisted > 0)
        {
            lines.Add(
                $"… and {unlisted} more{(count > 0 ? $", in {Spelling.Some([.. cells.Keys.Select(key => key.Column).Distinct()])}" : "")}."
            );
        }

        if (count > 0)
        {
            lines.Add(
                $"Correct {(count == 1 ? "this cell" : $"these {count} cells")}, or declare a value that means 'no answer' as a missing code "
                    + "(--missing-codes, or \"missingCodes\" in a study file)."
            );
        }

        throw new InputException(string.Join('\n', lines));
    }

    /// <summary>Columns take turns under the cap, so that one bad column does not hide the others.</summary>
    private IEnumerable<string> Listed() =>
        cells
            .Values.SelectMany(column => column.Select((cell, turn) => (cell.Row, cell.Text, Turn: turn)))
            .OrderBy(cell => cell.Turn)
            .Take(MostListed)
            .OrderBy(cell => cell.Row)
            .Select(cell => cell.Text)
            .Distinct();
}
