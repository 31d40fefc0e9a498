namespace Clinimetrics;

/// <summary>Rows that share a patient's id: visits, which an analysis would take for as many patients.</summary>
/// <param name="Visit">A column that may tell a patient's rows apart.</param>
internal sealed record RepeatedIds(Column Id, int Rows, int Patients, Column? Visit)
{
    /// <summary>Null when no column is named like a patient's id, or no id repeats.</summary>
    /// <param name="items">Columns that hold answers, whatever they are called.</param>
    /// <param name="counts">Whether a row takes part. Null means that all do.</param>
    public static RepeatedIds? Among(Dataset data, IReadOnlyCollection<Column> items, Func<int, bool>? counts = null)
    {
        Column[] others = [.. data.Columns.Except(items)];
        if (IdColumns.PersonAmong(others) is not { } id || Rises(id.Values))
        {
            return null;
        }

        // Each site may number its own patients from 1.
        int[] people = IdColumns.Keys([id, .. others.Where(column => IdColumns.NamesSite(column.Name))]);
        int[] rows =
        [
            .. Enumerable.Range(0, data.RowCount).Where(row => !id.IsEmpty(row) && (counts?.Invoke(row) ?? true)),
        ];
        int patients = rows.Select(row => people[row]).Distinct().Count();
        bool Varies(Column column) => rows.Any(row => column.Text(row) != column.Text(rows[0]));
        return patients == rows.Length
            ? null
            : new(
                id,
                rows.Length,
                patients,
                others.FirstOrDefault(column => IdColumns.NamesVisit(column.Name) && Varies(column))
            );
    }

    /// <summary>For an analysis of columns that are no answers.</summary>
    public static IEnumerable<Finding> Findings(Dataset data) =>
        Among(data, []) is { } repeated ? [RowFindings.Repeated(data, repeated)] : [];

    /// <summary>Most ids count upward, which settles the matter at once.</summary>
    private static bool Rises(double[] ids)
    {
        int row = 1;
        while (row < ids.Length && ids[row] > ids[row - 1])
        {
            row++;
        }

        return row >= ids.Length;
    }
}
