namespace Clinimetrics;

/// <summary>Collects illegal cells and absent columns, so that one message lists them all.</summary>
internal sealed class BadCells
{
    private const int MostListed = 30;

    private readonly List<Phrase> general = [];
    private readonly Dictionary<(string Source, string Column), List<(int Row, Phrase Text)>> cells = [];
    private readonly List<Phrase> advice = [];
    private long count;

    public bool IsEmpty => count == 0 && general.Count == 0;

    /// <summary>The illegal cells, listed or not.</summary>
    public long Count => count;

    public IEnumerable<Phrase> Lines => general.Distinct().Take(MostListed).Concat(Listed());

    public void Add(Phrase message) => general.Add(message);

    /// <summary>A way out, said once below all the faults.</summary>
    public void Advise(Phrase wayOut) => advice.Add(wayOut);

    /// <param name="cause">Called only for the cells that are listed.</param>
    public void Add(Dataset data, Column column, int row, Func<Phrase> cause)
    {
        count++;
        if (!cells.TryGetValue((data.Source, column.Name), out List<(int, Phrase)>? listed))
        {
            cells[(data.Source, column.Name)] = listed = [];
        }

        if (listed.Count < MostListed)
        {
            string cell = Spelling.Short(column.Text(row));
            int line = data.RowNumber(row, column);
            listed.Add((line, Tr($"{data.Source}, row {line}, column {column.Name}: '{cell}' {cause()}")));
        }
    }

    public void ThrowIfAny()
    {
        if (IsEmpty)
        {
            return;
        }

        long unlisted = count - Listed().Count() + Math.Max(0, general.Distinct().Count() - MostListed);
        List<Phrase> lines = [.. Lines];
        if (unlisted > 0)
        {
            string columns = Spelling.Some([.. cells.Keys.Select(key => key.Column).Distinct()]);
            lines.Add(count > 0 ? Tr($"… and {unlisted} more, in {columns}.") : Tr($"… and {unlisted} more."));
        }

        lines.AddRange(advice.Distinct());

        throw new InputException(Phrase.Join("\n", lines));
    }

    /// <summary>Columns take turns under the cap, so that one bad column does not hide the others.</summary>
    private IEnumerable<Phrase> Listed() =>
        cells
            .Values.SelectMany(column => column.Select((cell, turn) => (cell.Row, cell.Text, Turn: turn)))
            .OrderBy(cell => cell.Turn)
            .Take(MostListed)
            .OrderBy(cell => cell.Row)
            .Select(cell => cell.Text)
            .Distinct();
}
