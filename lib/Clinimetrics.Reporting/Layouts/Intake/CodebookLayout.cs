using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

internal sealed class CodebookLayout : Layout<Codebook>
{
    protected override Presentation Of(Codebook result) =>
        new(
            Tr($"Codebook: {result.Title}"),
            [
                .. result
                    .Columns.GroupBy(entry => (entry.Scale, Visit: entry.Scale is null ? null : entry.Visit))
                    .Select(group =>
                        group.Key.Scale is null
                            ? Table.Of(
                                Tr("Variables"),
                                group,
                                [Columns[0], (Tr("Visit"), entry => entry.Visit ?? ""), .. Columns[1..]]
                            )
                            : Table.Of($"{group.Key.Scale}, {group.Key.Visit}", group, Columns)
                    ),
            ]
        )
        {
            Basis = Tr($"{result.Patients} patients."),
        };

    private static (Phrase, Func<CodebookEntry, Cell>)[] Columns { get; } =
    [
        (Tr("Column"), entry => entry.Name),
        (Tr("Label"), entry => entry.Label ?? ""),
        (Tr("Legal values"), entry => entry.Legal ?? ""),
        ("n", entry => entry.N),
    ];
}
