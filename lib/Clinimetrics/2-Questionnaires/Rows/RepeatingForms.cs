namespace Clinimetrics;

/// <summary>
/// REDCap gives each instance of a repeating form a row of its own, beside a base row with the record's other forms.
/// This makes one row of what belongs together.
/// </summary>
internal sealed class RepeatingForms
{
    private readonly Dataset data;
    private readonly Column form;

    /// <summary>For each row, a number for its record and event; and one for its instance within those.</summary>
    private readonly int[] events,
        instances;

    private RepeatingForms(Dataset data, Column form, Column instance)
    {
        Column[] recordAndEvent =
        [
            data.Columns[0],
            .. data.Columns.Where(column => IdColumns.Words(column.Name) is "redcap event name" or "event name"),
        ];
        (this.data, this.form) = (data, form);
        (events, instances) = (IdColumns.Keys(recordAndEvent), IdColumns.Keys([.. recordAndEvent, instance]));
    }

    /// <summary>
    /// Passes over the forms that have none of the columns in use, and fills the others' rows from their base row.
    /// Any other table comes back as it is.
    /// </summary>
    public static Dataset Flatten(Dataset data, Func<string, bool> isUsed)
    {
        Column? Named(string words) =>
            data.Columns.FirstOrDefault(column =>
                IdColumns.Words(column.Name).Replace("redcap ", "", StringComparison.Ordinal) == words
            );
        if (
            !data.Names.Any(name => name.Contains("repeat", StringComparison.OrdinalIgnoreCase))
            || Named("repeat instrument") is not { } form
            || Named("repeat instance") is not { } instance
        )
        {
            return data;
        }

        bool IsField(Column column) =>
            column != form
            && column != instance
            && !IdColumns.Words(column.Name).StartsWith("redcap ", StringComparison.Ordinal)
            && IdColumns.Words(column.Name) != "event name";
        Column[] used = [.. data.Columns.Skip(1).Where(column => IsField(column) && isUsed(column.Name))];
        bool hasForms = Enumerable.Range(0, data.RowCount).Any(row => !form.IsEmpty(row));
        return used.Length > 0 && hasForms ? new RepeatingForms(data, form, instance).Flatten(used) : data;
    }

    private Dataset Flatten(Column[] used)
    {
        ILookup<string?, int> rowsOf = Enumerable.Range(0, data.RowCount).ToLookup(form.Text);
        bool IsNeeded(IEnumerable<int> rows) => rows.Any(row => used.Any(column => !column.IsEmpty(row)));
        IGrouping<string?, int>[] others = [.. rowsOf.Where(rows => rows.Key is not null && !IsNeeded(rows))];
        int[] repeats = [.. rowsOf.Where(rows => rows.Key is not null).Except(others).SelectMany(rows => rows).Order()];

        int[][] merged = [.. Merged([.. rowsOf[null]], repeats).OrderBy(rows => rows[0])];
        Column Filled(Column column) =>
            column.Rows(Array.ConvertAll(merged, rows => rows.FirstOrDefault(row => !column.IsEmpty(row), rows[0])));
        Finding[] passedOver =
            others.Length == 0
                ? []
                :
                [
                    RowFindings.OtherForms(
                        data,
                        others.Sum(rows => rows.Count()),
                        [.. others.Select(rows => rows.Key!)]
                    ),
                ];
        return data.Rows(Array.ConvertAll(merged, rows => rows[0]))
            .With([.. data.Columns.Select(Filled)], [.. data.Findings, .. passedOver]);
    }

    /// <summary>
    /// The rows that make up each new row: one instance of each form and then its base row, or a base row alone.
    /// </summary>
    private IEnumerable<int[]> Merged(int[] baseRows, int[] repeats)
    {
        ILookup<int, int> baseOf = baseRows.ToLookup(row => events[row]);
        foreach (IGrouping<int, int> together in repeats.GroupBy(row => instances[row]))
        {
            // A row that was exported twice stays two rows, for the check on repeated ids to find.
            bool isOneEach = together.DistinctBy(form.Text).Count() == together.Count();
            foreach (int[] rows in together.Chunk(isOneEach ? together.Count() : 1))
            {
                yield return [.. rows, .. baseOf[events[rows[0]]]];
            }
        }

        HashSet<int> withRepeats = [.. repeats.Select(row => events[row])];
        foreach (int row in baseRows.Where(row => !withRepeats.Contains(events[row])))
        {
            yield return [row];
        }
    }
}
