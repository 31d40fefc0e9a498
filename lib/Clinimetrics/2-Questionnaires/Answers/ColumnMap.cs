namespace Clinimetrics;

/// <summary>Says which column holds each of an instrument's items.</summary>
internal sealed class ColumnMap
{
    private readonly Dictionary<string, string> exact = [];
    private readonly List<(string Start, string End, string Column)> patterns = [];
    private readonly Instrument instrument;

    public ColumnMap(Instrument instrument, IReadOnlyDictionary<string, string>? map)
    {
        this.instrument = instrument;
        string[] names = [.. instrument.Inputs.Select(item => item.Name)];
        foreach ((string item, string column) in map ?? new Dictionary<string, string>())
        {
            switch (item.Split('*'))
            {
                case [_]:
                    exact[names[NameLookup.IndexOf(names, item, Tr($"{instrument.Id} item"))]] = column;
                    break;
                case [var start, var end] when column.Count('*') == 1 && names.Any(name => Fits(name, start, end)):
                    patterns.Add((start, end, column));
                    break;
                default:
                    throw new InputException(
                        Tr(
                            $"The map '{item}={column}' needs one star on each side, "
                                + $"and its left side must fit an item of {instrument.Id}: {Spelling.Some(names)}."
                        )
                    );
            }
        }
    }

    /// <summary>True when the map names this very item.</summary>
    public bool Names(string item) => exact.ContainsKey(item);

    /// <summary>An exact entry comes first, then the longest pattern that fits, then the item's own name.</summary>
    public string ColumnOf(string item) =>
        exact.GetValueOrDefault(item)
        ?? patterns
            .Where(pattern => Fits(item, pattern.Start, pattern.End))
            .OrderByDescending(pattern => pattern.Start.Length + pattern.End.Length)
            .Select(pattern =>
                pattern.Column.Replace("*", item[pattern.Start.Length..^pattern.End.Length], StringComparison.Ordinal)
            )
            .FirstOrDefault(item);

    /// <summary>The columns of these data that hold the instrument's items.</summary>
    public IEnumerable<Column> ItemColumns(Dataset data) =>
        instrument.Items.Select(item => data.Find(ColumnOf(item.Name), out _)).OfType<Column>();

    private static bool Fits(string name, string start, string end) =>
        name.Length >= start.Length + end.Length
        && name.StartsWith(start, StringComparison.OrdinalIgnoreCase)
        && name.EndsWith(end, StringComparison.OrdinalIgnoreCase);
}
