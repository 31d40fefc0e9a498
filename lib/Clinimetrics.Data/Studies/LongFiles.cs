namespace Clinimetrics.Data;

/// <summary>Gives each visit its own rows of a file that has a row for each patient and visit.</summary>
/// <param name="visitColumn">The name of the column that says which visit a row is of.</param>
internal sealed class LongFiles(JsonPlace visitColumn, IReadOnlyList<JsonPlace?> visits, List<Finding> findings)
{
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
        HashSet<string?> declared = [];
        foreach (int v in users)
        {
            JsonPlace value = ValueOf(visits[v]);
            string key = ColumnGroups.Key(column, value.Text);
            if (!declared.Add(key))
            {
                throw value.Mistake(Tr("another visit has this value too."));
            }

            if (!keys.Contains(key))
            {
                throw StudyRefusals.NoRowOfVisit(value, table, column);
            }

            split[v] = table.Where(row => keys[row] == key);
        }

        int[] strays = [.. Enumerable.Range(0, keys.Length).Where(row => !declared.Contains(keys[row]))];
        if (strays.Length > 0)
        {
            findings.Add(StudyFindings.UndeclaredVisit(table, column, strays));
        }
    }

    private JsonPlace ValueOf(JsonPlace? visit) =>
        visit is null
            ? throw visitColumn.Mistake(Tr("a long file needs its \"visits\" listed."))
            : visit.Find("value") ?? visit["name"];
}
