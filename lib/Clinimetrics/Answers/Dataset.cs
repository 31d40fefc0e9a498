using System.Globalization;

namespace Clinimetrics;

/// <summary>A table as it was read, before any answer is checked.</summary>
public sealed class Dataset
{
    /// <param name="source">What error messages call it, such as the file's name.</param>
    public Dataset(string source, IReadOnlyList<Column> columns)
    {
        if (columns.FirstOrDefault(column => column.Count != columns[0].Count) is { } uneven)
        {
            throw new InputException($"{source}: {uneven.Name} has {uneven.Count} rows, but {columns[0].Name} has {columns[0].Count}.");
        }

        (Source, Columns, Names) = (source, [.. columns], [.. columns.Select(column => column.Name)]);
    }

    public string Source { get; }

    public IReadOnlyList<Column> Columns { get; }

    public IReadOnlyList<string> Names { get; }

    public int RowCount => Columns.Count == 0 ? 0 : Columns[0].Count;

    public Column this[string column] => Columns[NameLookup.IndexOf(Names, column, "column")];

    /// <summary>A column that must hold numbers alone, with NaN for gaps and missing codes.</summary>
    public double[] Numbers(string column, IReadOnlyList<string>? missingCodes = null)
    {
        Column cells = this[column];
        return [.. Enumerable.Range(0, RowCount).Select(row =>
            cells.IsEmpty(row) || (missingCodes?.Contains(cells.Text(row)) ?? false) ? double.NaN
            : double.IsNaN(cells.Numbers[row]) ? throw new InputException($"{Source}, row {row + 2}, column {cells.Name}: '{cells.Text(row)}' is not a number.")
            : cells.Numbers[row])];
    }

    /// <summary>The groups that a column defines, ordered by value unless an order is given.</summary>
    public Grouping Grouping(string column, IReadOnlyList<string>? missingCodes = null, IReadOnlyList<string>? order = null)
    {
        Column cells = this[column];
        return Clinimetrics.Grouping.Of(cells.Name, [.. Enumerable.Range(0, RowCount).Select(cells.Text).Select(text => missingCodes?.Contains(text) ?? false ? null : text)], order);
    }

    /// <summary>Checks the selected columns and gives them as answers.</summary>
    public Responses Responses(ItemSelection selection)
    {
        string[] names = [.. (selection.Items ?? Names).Select(name => this[name].Name)];
        double[][] values = [.. names.Select(name => Numbers(name, selection.MissingCodes))];
        double[] seen = [.. values.SelectMany(column => column).Where(double.IsFinite).DefaultIfEmpty(0)];
        ValueRange range = selection.Range ?? new(seen.Min(), seen.Max());
        if (!seen.All(range.Contains))
        {
            throw new InputException(string.Create(CultureInfo.InvariantCulture, $"{Source}: {seen.First(value => !range.Contains(value))} is outside {range}."));
        }

        Item[] items = [.. names.Select((name, j) => new Item(name, range)
        {
            RangeIsDeclared = selection.Range is not null,
            IsContinuous = values[j].Any(value => double.IsFinite(value) && !double.IsInteger(value)),
        })];
        return new Responses(items, values).Reverse(selection.Reverse);
    }
}
