namespace Clinimetrics.Data;

/// <summary>
/// A study's "id": one column, or several that identify a patient together, such as a site and a number.
/// </summary>
internal static class PatientIds
{
    /// <summary>Several columns become one, which is empty where any of them is.</summary>
    public static Column Of(Dataset table, JsonPlace id)
    {
        Column[] parts = [.. id.OneOrMany.Select(name => name.Blame(() => table[name.Text]))];
        if (parts is [var only])
        {
            return only;
        }

        string? Joined(int row) =>
            parts.Any(part => part.IsEmpty(row)) ? null : string.Join(" / ", parts.Select(part => part.Text(row)));
        return Column.OfTexts(NameOf(id), Enumerable.Range(0, table.RowCount).Select(Joined));
    }

    public static string NameOf(JsonPlace id) => string.Join(" / ", id.OneOrMany.Select(name => name.Text));
}
