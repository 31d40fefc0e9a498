namespace Clinimetrics;

public sealed partial class Responses
{
    /// <summary>
    /// Answers typed in as one array an item. Without a range, it is the one seen over all the items.
    /// </summary>
    public static Responses FromColumns(
        IReadOnlyList<string> names,
        IReadOnlyList<IReadOnlyList<double>> columns,
        ValueRange? range = null
    ) => Table(names, columns).Responses(new ItemSelection { Range = range });

    /// <summary>
    /// Answers typed in as one array a person. Without a range, it is the one seen over all the items.
    /// </summary>
    public static Responses FromRows(
        IReadOnlyList<string> names,
        IReadOnlyList<IReadOnlyList<double>> rows,
        ValueRange? range = null
    ) => FromColumns(names, Transposed(rows, names.Count), range);

    /// <summary>
    /// Answers to an instrument, typed in as one array a person in the order of its items, and checked against it.
    /// </summary>
    public static Responses To(Instrument instrument, IReadOnlyList<IReadOnlyList<double>> rows) =>
        Table([.. instrument.Items.Select(item => item.Name)], Transposed(rows, instrument.Items.Count))
            .Responses(instrument);

    /// <summary>
    /// One person's answers to an instrument, by the items' names. Answers that it has no item for are passed over,
    /// so one list can serve two forms.
    /// </summary>
    public static Responses OfOnePerson(
        Instrument instrument,
        params IReadOnlyList<(string Item, double Answer)> answers
    ) =>
        Table([.. answers.Select(each => each.Item)], [.. answers.Select(each => new[] { each.Answer })])
            .Responses(instrument);

    private static Dataset Table(IReadOnlyList<string> names, IReadOnlyList<IReadOnlyList<double>> columns) =>
        names.Count == columns.Count
            ? new("the answers", [.. names.Select((name, j) => new Column(name, columns[j]))])
            : throw new InputException(Tr($"There are {names.Count} names for {columns.Count} items."));

    private static double[][] Transposed(IReadOnlyList<IReadOnlyList<double>> rows, int items) =>
        rows.Index().FirstOrDefault(row => row.Item.Count != items) is (int place, { } uneven)
            ? throw new InputException(Tr($"Row {place + 1} has {uneven.Count} answers for {items} items."))
            : [.. Enumerable.Range(0, items).Select(j => rows.Select(row => row[j]).ToArray())];
}
