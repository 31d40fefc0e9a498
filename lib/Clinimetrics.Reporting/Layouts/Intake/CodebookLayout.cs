using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

internal sealed class CodebookLayout : Layout<Codebook>
{
    protected override Presentation Of(Codebook result)
    {
        IEnumerable<Table> tables = result
            .Columns.GroupBy(entry => (entry.Scale, Visit: entry.Scale is null ? null : entry.Visit))
            .Select(group =>
                group.Key.Scale is null ? Variables(group) : Items(group.Key.Scale, group.Key.Visit, group)
            );
        return new(Tr($"Codebook: {result.Title}"), [.. tables]) { Basis = Tr($"{result.Patients} patients.") };
    }

    private static Table Variables(IEnumerable<CodebookEntry> entries) =>
        Table.Of(Tr("Variables"), entries, [Columns[0], (Tr("Visit"), entry => entry.Visit ?? ""), .. Columns[1..]]);

    private static Table Items(string scale, string? visit, IEnumerable<CodebookEntry> entries) =>
        Table.Of($"{scale}, {visit}", entries, Columns);

    private static (Phrase, Func<CodebookEntry, Cell>)[] Columns { get; } =
    [
        (Tr("Column"), entry => entry.Name),
        (Tr("Label"), entry => entry.Label ?? ""),
        (Tr("Legal values"), entry => entry.Legal ?? ""),
        ("n", entry => entry.N),
    ];
}
