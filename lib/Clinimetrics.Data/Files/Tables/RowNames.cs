namespace Clinimetrics.Data;

/// <summary>Recognises a first column of row names, for which R writes an empty name or none at all.</summary>
internal static class RowNames
{
    /// <param name="data">The first rows under the header.</param>
    public static Header Apply(Header header, TextRow names, List<TextRow> data, char? separator, string source)
    {
        if (data.Count < 2)
        {
            return header;
        }

        if (header.Names[0] == "")
        {
            return header with { HasRowNames = AreKeys(data) && Rise(data) };
        }

        int width = header.Names.Length + 1;
        bool isOneShort =
            separator is not null
            && data.TrueForAll(row => row.Cells.Length == width)
            && data.Exists(row => row.Cells[^1] != "");
        if (!isOneShort || !AreKeys(data) || !IsFirstUnnamed(names, data, separator))
        {
            return header;
        }

        string name = header.Names.Contains("row", StringComparer.OrdinalIgnoreCase) ? "" : "row";
        return header with
        {
            Names = [name, .. header.Names],
            Labels = [null, .. header.Labels],
            HasRowNames = true,
            Guess = TableFindings.RowNames(source),
        };
    }

    private static bool AreKeys(List<TextRow> data) =>
        data.TrueForAll(row => row.Cells[0] != "") && data.DistinctBy(row => row.Cells[0]).Count() == data.Count;

    private static bool Rise(List<TextRow> data)
    {
        double?[] keys = [.. data.Select(row => Spelling.Number(row.Cells[0]))];
        return keys.All(key => key % 1 == 0) && keys.Zip(keys.Skip(1)).All(pair => pair.First < pair.Second);
    }

    /// <summary>
    /// The cell too many could also be an unnamed last column or an unquoted decimal comma. R's quotes rule those out,
    /// and a header that starts with an id speaks for them.
    /// </summary>
    private static bool IsFirstUnnamed(TextRow names, List<TextRow> data, char? separator)
    {
        bool onlyKeysAreQuoted = names.StartsQuoted && data.TrueForAll(row => row.StartsQuoted);
        if (IdColumns.NamesPerson(names.Cells[0]))
        {
            bool idsComeSecond = data.TrueForAll(row => row.Cells[0] == row.Cells[1]);
            return idsComeSecond
                || (onlyKeysAreQuoted && Rise(data))
                || (
                    separator != ','
                    && Rise(data)
                    && data.TrueForAll(row => !row.IsNumber[1])
                    && data.DistinctBy(row => row.Cells[1]).Count() == data.Count
                );
        }

        bool countFromOne = data.Index().All(each => Spelling.Number(each.Item.Cells[0]) == each.Index + 1);
        return onlyKeysAreQuoted
            || (
                separator == ','
                    ? countFromOne && data.Count >= 10
                    : Rise(data) || data.TrueForAll(row => !row.IsNumber[0])
            );
    }
}
