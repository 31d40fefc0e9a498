namespace Clinimetrics.Data;

/// <summary>Puts the study's values in place of a file's.</summary>
internal static class Recoding
{
    /// <param name="values">For each of the study's values, the file's codes, labels or words that mean it.</param>
    public static Column ByValues(Dataset data, Column column, JsonPlace values, MissingCodes missing)
    {
        Dictionary<string, string> meanings = [];
        foreach ((string meaning, JsonPlace listed) in values.Members)
        {
            foreach (JsonPlace value in listed.OneOrMany.Where(value => value.Text != StudyMappings.Unknown))
            {
                string key = ColumnGroups.Key(column, value.Text);
                if (!meanings.TryAdd(key, meaning) && meanings[key] != meaning)
                {
                    throw StudyRefusals.ValueTwice(value, meanings[key]);
                }
            }
        }

        string?[] keys = ColumnGroups.Keys(column, missing);
        int[] unlisted = RowsOutside(keys, meanings.Keys);
        return unlisted.Length == 0
            ? Worded(column, keys, meanings)
            : throw StudyRefusals.UnlistedValues(
                values,
                data,
                column,
                unlisted,
                [.. values.Members.Select(each => each.Key)]
            );
    }

    /// <summary>
    /// A group's labels in place of its values. The column stays as it is unless there is a label for each.
    /// </summary>
    public static Column ByLabels(Column column, string[]? order, string[] labels)
    {
        string?[] keys = ColumnGroups.Keys(column, new MissingCodes(null));
        IEnumerable<string> ordered = order?.Select(level => ColumnGroups.Key(column, level))
            ?? Grouping.ByValue(keys.OfType<string>().Distinct());
        string[] levels = [.. ordered.Distinct()];
        bool fit = levels.Length == labels.Length && RowsOutside(keys, levels).Length == 0;
        return fit ? Worded(column, keys, levels.Zip(labels).ToDictionary()) : column;
    }

    public static Column WithoutMissing(Column column, MissingCodes missing)
    {
        string?[] keys = ColumnGroups.Keys(column, missing);
        int[] rows = [.. keys.Select((key, row) => key is null ? -1 : row)];
        return column.Rows(rows);
    }

    /// <summary>The rows that have a value, and none of these.</summary>
    public static int[] RowsOutside(string?[] keys, IEnumerable<string> known)
    {
        HashSet<string> listed = [.. known];
        return [.. Enumerable.Range(0, keys.Length).Where(row => keys[row] is { } key && !listed.Contains(key))];
    }

    private static Column Worded(Column column, string?[] keys, Dictionary<string, string> meanings) =>
        Column.OfTexts(column.Name, keys.Select(key => key is null ? null : meanings[key])) with
        {
            Label = column.Label,
            Notes = column.Notes,
            Origins = column.Origins,
        };
}
