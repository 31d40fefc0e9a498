namespace Clinimetrics.Data;

/// <summary>
/// Brings a study's files to the rows that it is about: repeating forms, "where", and stacked answers.
/// </summary>
internal sealed class StudyRows(JsonPlace root, NamesInUse names)
{
    /// <param name="ids">Each table's id column, if the study has one.</param>
    public Dataset[] Shape(Dataset[] tables, JsonPlace?[] ids)
    {
        Dataset[] flat = Array.ConvertAll(tables, table => RepeatingForms.Flatten(table, names.Has));
        return Array.ConvertAll(root.Find("where") is { } where ? Choose(flat, ids, where) : flat, Unstack);
    }

    /// <summary>A file that has none of the columns keeps the patients who remain in the files that do.</summary>
    private static Dataset[] Choose(Dataset[] tables, JsonPlace?[] ids, JsonPlace where)
    {
        bool Has(Dataset table, string column) => table.Find(column, out _) is not null;
        foreach (
            (string column, JsonPlace values) in where.Members.Where(test => !tables.Any(table => Has(table, test.Key)))
        )
        {
            _ = values.Blame(() => tables[0][column]);
        }

        Dataset[] chosen = [.. tables];
        foreach ((string column, JsonPlace values) in where.Members)
        {
            Dictionary<string, IReadOnlyList<string>> test = new()
            {
                [column] = [.. values.OneOrMany.Select(value => value.Text)],
            };
            int[] holders = [.. Enumerable.Range(0, tables.Length).Where(t => Has(tables[t], column))];
            Array.ForEach(holders, t => chosen[t] = values.Blame(() => ChosenRows.Of(chosen[t], test)));
            KeepTheirPatients(chosen, ids, holders);
        }

        return chosen;
    }

    private static void KeepTheirPatients(Dataset[] tables, JsonPlace?[] ids, int[] holders)
    {
        if (holders.Length == tables.Length || ids.Contains(null))
        {
            return;
        }

        Column[] columns = [.. tables.Select((table, t) => PatientIds.Of(table, ids[t]!))];
        IEnumerable<string?> IdsOf(int t) => Enumerable.Range(0, columns[t].Count).Select(columns[t].Text);
        HashSet<string?> kept = new(holders.SelectMany(IdsOf), StringComparer.OrdinalIgnoreCase);
        foreach (int t in Enumerable.Range(0, tables.Length).Except(holders))
        {
            tables[t] = tables[t].Where(row => kept.Contains(columns[t].Text(row)));
        }
    }

    private Dataset Unstack(Dataset table) =>
        root.Find("stacked") is { } stacked && table.Find(stacked["item"].Text, out _) is not null
            ? stacked.Blame(() => table.Unstack(stacked["item"].Text, stacked["answer"].Text))
            : StackedAnswers.UnstackUnlessNamed(table, names.Has);
}
