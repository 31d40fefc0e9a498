namespace Clinimetrics;

/// <summary>Keeps the rows that a user asked for by their values, and says so.</summary>
internal static class ChosenRows
{
    public static Dataset Of(Dataset data, IReadOnlyDictionary<string, IReadOnlyList<string>> wanted)
    {
        bool[] isKept = [.. Enumerable.Repeat(true, data.RowCount)];
        foreach ((string column, IReadOnlyList<string> values) in wanted)
        {
            Grouping groups = data.Grouping(column);
            HashSet<int> codes = [.. values.Select(value => ColumnGroups.IndexOf(groups, data[column], value))];
            for (int row = 0; row < isKept.Length; row++)
            {
                isKept[row] &= codes.Contains(groups.Codes[row]);
            }
        }

        Dataset kept = data.Where(row => isKept[row]);
        string test = string.Join("; ", wanted.Select(each => $"{each.Key} = {string.Join(", ", each.Value)}"));
        return kept.RowCount > 0
            ? kept.With(kept.Columns, [.. kept.Findings, RowFindings.Chosen(data, kept.RowCount, test)])
            : throw RowRefusals.NoRowChosen(data, test);
    }
}
