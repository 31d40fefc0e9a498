using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

internal sealed class CodebookLayout : Layout<Codebook>
{
    protected override Presentation Of(Codebook result) => new(
        Phrase.Of($"Codebook: {result.Title}", $"Libro de códigos: {result.Title}"),
        [.. result.Columns.GroupBy(entry => (entry.Scale, Visit: entry.Scale is null ? null : entry.Visit)).Select(group => group.Key.Scale is null
            ? Table.Of(T("Variables", "Variables"), group, [Columns[0], (T("Visit", "Visita"), entry => entry.Visit ?? ""), .. Columns[1..]])
            : Table.Of($"{group.Key.Scale}, {group.Key.Visit}", group, Columns))])
    {
        Basis = Phrase.Of($"{result.Patients} patients.", $"{result.Patients} pacientes."),
    };

    private static (Phrase, Func<CodebookEntry, Cell>)[] Columns { get; } =
    [
        (T("Column", "Columna"), entry => entry.Name),
        (T("Label", "Etiqueta"), entry => entry.Label ?? ""),
        (T("Legal values", "Valores válidos"), entry => entry.Legal ?? ""),
        ("n", entry => entry.N),
    ];
}
