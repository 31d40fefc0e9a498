using System.Collections.Immutable;

namespace Clinimetrics.Data;

/// <summary>
/// A visit's table, lined up with the study's patients, and what stands around its column names in a wide file.
/// </summary>
internal sealed record VisitRows(Dataset Data, string Prefix = "", string Suffix = "")
{
    /// <summary>
    /// By the study's name for it, each column that the file names or codes otherwise. It keeps the file's name, for
    /// messages.
    /// </summary>
    public ImmutableDictionary<string, Column> Mapped { get; init; } =
        ImmutableDictionary.Create<string, Column>(StringComparer.OrdinalIgnoreCase);

    /// <summary>The names of this visit's own columns, without what stands around them.</summary>
    public IEnumerable<string> Stems =>
        Data
            .Names.Where(name =>
                name.Length > Prefix.Length + Suffix.Length
                && name.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase)
                && name.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase)
            )
            .Select(name => name[Prefix.Length..^Suffix.Length]);

    public string Affixed(string column) => Prefix + column + Suffix;

    public Column? Find(string column) => Mapped.GetValueOrDefault(column) ?? FindInFile(column);

    public Column? FindInFile(string column) => Data.Find(Affixed(column), out _) ?? Data.Find(column, out _);

    public VisitRows With(string name, Column column) => this with { Mapped = Mapped.SetItem(name, column) };

    /// <summary>
    /// The file's columns, and then the mapped ones under the study's names, which no other column keeps.
    /// </summary>
    public Dataset WithMappedColumns()
    {
        IEnumerable<Column> own = Data.Columns.Where(column => !Mapped.ContainsKey(column.Name));
        IEnumerable<Column> mapped = Mapped.Select(each => each.Value with { Name = each.Key });
        return Mapped.IsEmpty
            ? Data
            : Data.With([.. own, .. mapped.OrderBy(column => column.Name, StringComparer.Ordinal)]);
    }
}
