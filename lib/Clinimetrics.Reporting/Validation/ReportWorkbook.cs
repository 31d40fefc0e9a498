using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>Every table of a validation as sheets. Numbers stay numbers, unrounded behind their format.</summary>
internal sealed class ReportWorkbook(ValidationResult result, IReadOnlyList<Section> sections, Language language)
{
    public IEnumerable<SheetContent> Sheets()
    {
        Finding[] lines = [.. result.Findings, .. Verdicts.Lacking(result)];
        Table findings = Table.Of(
            Tr("Findings", context: "report workbook"),
            lines,
            (Tr("Code"), finding => finding.Code),
            (Tr("Finding"), finding => finding.Message)
        );
        IEnumerable<Table> evidence = result
            .Ratings.Present()
            .Tables.SkipWhile(table => table.Title.English.StartsWith("Ratings", StringComparison.Ordinal));
        yield return Sheet(Tr("Ratings"), [ValidationTables.Ratings(result), .. evidence, findings], []);
        foreach (Section section in sections)
        {
            yield return Sheet(section.Title, section.Tables, section.Details);
        }

        if (result.Rows is [var first, ..] patients)
        {
            string[] columns = [.. first.Scores.Keys];
            IEnumerable<IReadOnlyList<SheetCell>> rows = patients.Select(patient =>
                (IReadOnlyList<SheetCell>)
                    [
                        new(patient.Id),
                        .. columns.Select(name => new SheetCell(null, patient.Scores[name] ?? double.NaN)),
                    ]
            );
            Phrase name = result.IsSynthetic ? Tr("Patients (synthetic)") : Tr("Patients");
            yield return new(
                name.In(language),
                rows.Prepend([.. columns.Prepend("id").Select(column => new SheetCell(column, Look: Look.Header))]),
                [12, .. columns.Select(column => (double)column.Length)]
            )
            {
                HasHeader = true,
            };
        }
    }

    private SheetContent Sheet(Phrase name, IReadOnlyList<Table> tables, IReadOnlyList<Presentation> details)
    {
        List<IReadOnlyList<SheetCell>> rows =
        [
            Line(Verdicts.Title(result), Look.Bold),
            Line(Verdicts.Basis(result)),
            [],
            .. tables.SelectMany(Rows),
        ];
        foreach (Presentation detail in details)
        {
            rows.AddRange([
                Line(detail.Title, Look.Bold),
                Line(detail.Basis ?? ""),
                .. detail.Findings.Select(finding => Line(finding.Message)),
                [],
                .. detail.Tables.SelectMany(Rows),
            ]);
        }

        IReadOnlyList<SheetCell>[] cells = [.. rows.Where(row => row.Count > 1)];
        return new(
            name.In(language),
            rows,
            [
                .. Enumerable
                    .Range(0, cells.Max(row => row.Count))
                    .Select(j =>
                        (double)
                            Math.Min(j == 0 ? 45 : 26, cells.Max(row => row.ElementAtOrDefault(j).Text?.Length ?? 0))
                    ),
            ]
        );
    }

    private IEnumerable<IReadOnlyList<SheetCell>> Rows(Table table) =>
        [
            Line(table.Title, Look.Bold),
            [.. table.Headers.Select(header => new SheetCell(header.In(language), Look: Look.Header))],
            .. table.Rows.Select(row => row.Select(CellOf).ToArray()),
            .. table.Notes.Select(note => Line(note)),
            [],
        ];

    /// <summary>A flagged number gets its star from its format, and so stays a number.</summary>
    private SheetCell CellOf(Cell cell) =>
        cell is { Value: { } value, Decimals: { } decimals }
            ? new(null, value, (cell.IsFlagged ? Look.FlaggedWhole : Look.Whole) + (uint)Math.Min(4, decimals))
            : new(Cut(cell.Text.In(language)) + (cell.IsFlagged ? "*" : ""));

    private SheetCell[] Line(Phrase text, Look look = Look.Plain) => [new(Cut(text.In(language)), Look: look)];

    private static string Cut(string text) => text.Length > 32_000 ? $"{text[..32_000]}…" : text;
}
