namespace Clinimetrics.Data;

/// <summary>Gives each visit its own rows of a file that has a row for each patient and visit.</summary>
/// <param name="root">The study file, whose "visitColumn" says which visit a row is of.</param>
/// <param name="recordedOnce">Columns that may stand in a row of no declared visit, such as enrolment.</param>
internal sealed class LongFiles(
    JsonPlace root,
    IReadOnlyList<JsonPlace?> visits,
    NamesInUse recordedOnce,
    List<Finding> findings
)
{
    private readonly JsonPlace visitColumn = root["visitColumn"];

    /// <summary>Takes and gives a table for each visit. A visit's own file without the column stays whole.</summary>
    public Dataset[] Split(Dataset[] tables)
    {
        Dataset[] split = [.. tables];
        foreach (Dataset table in tables.Distinct())
        {
            int[] users = [.. Enumerable.Range(0, tables.Length).Where(v => tables[v] == table)];
            bool isOwnFile = users is [var only] && visits[only]?.Find("file") is not null;
            if (!isOwnFile || table.Find(visitColumn.Text, out _) is not null)
            {
                Divide(table, users, split);
            }
        }

        return split;
    }

    /// <summary>
    /// Puts the rows of each visit among <paramref name="users"/> at its place in <paramref name="split"/>.
    /// </summary>
    private void Divide(Dataset table, int[] users, Dataset[] split)
    {
        Column column = visitColumn.Blame(() => table[visitColumn.Text]);
        string?[] keys = ColumnGroups.Keys(column, new MissingCodes(null));
        Dictionary<string, int> visitOf = [];
        foreach (
            (int v, JsonPlace value) in users.SelectMany(v => ValueOf(visits[v]).OneOrMany, (v, value) => (v, value))
        )
        {
            string key = ColumnGroups.Key(column, value.Text);
            if (!visitOf.TryAdd(key, v))
            {
                throw value.Mistake(Tr("another visit has this value too."));
            }

            if (!keys.Contains(key))
            {
                throw StudyRefusals.NoRowOfVisit(value, table, column);
            }
        }

        int[] visitOfRow = Array.ConvertAll(keys, key => key is null ? -1 : visitOf.GetValueOrDefault(key, -1));
        int[] strays = [.. Enumerable.Range(0, keys.Length).Where(row => visitOfRow[row] < 0)];
        if (strays.Length > 0)
        {
            findings.Add(StudyFindings.UndeclaredVisit(table, column, strays));
            table = WithWhatIsRecordedOnce(table, strays);
        }

        Array.ForEach(users, v => split[v] = table.Where(row => visitOfRow[row] == v));
    }

    /// <summary>A column that only the rows left out have goes to the same patient's other rows.</summary>
    private Dataset WithWhatIsRecordedOnce(Dataset table, int[] strays)
    {
        if (root.Find("id") is not { } id)
        {
            return table;
        }

        int[] patients = IdColumns.Keys([PatientIds.Of(table, id)]);
        int[] kept = [.. Enumerable.Range(0, table.RowCount).Except(strays)];
        Column Carried(Column column)
        {
            if (!kept.All(column.IsEmpty) || strays.All(column.IsEmpty) || !recordedOnce.Has(column.Name))
            {
                return column;
            }

            // A patient with two different values has none that was recorded once.
            ILookup<int, int> filled = strays.Where(row => !column.IsEmpty(row)).ToLookup(row => patients[row]);
            int RowOf(int patient) => filled[patient].DistinctBy(column.Text).ToArray() is [var only] ? only : -1;
            int[] rows = Array.ConvertAll(patients, RowOf);
            findings.Add(StudyFindings.TakenFromOtherRows(column));
            return column.Rows(rows) with
            {
                Origins = Array.ConvertAll(rows, row => row < 0 ? 0 : table.RowNumber(row)),
            };
        }

        return table.With([.. table.Columns.Select(Carried)]);
    }

    private JsonPlace ValueOf(JsonPlace? visit) =>
        visit is null
            ? throw visitColumn.Mistake(Tr("a long file needs its \"visits\" listed."))
            : visit.Find("value") ?? visit["name"];
}
