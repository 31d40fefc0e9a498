namespace Clinimetrics.Data;

/// <summary>What each declared column of a study holds.</summary>
public sealed record Codebook(
    Phrase Title,
    int Patients,
    IReadOnlyList<CodebookEntry> Columns,
    IReadOnlyList<Finding> Findings
) : IResult
{
    internal static Codebook Of(Study study)
    {
        List<(string? Visit, VisitRows Rows)> tables = study.Columns.Patients is { } patients
            ? [(null, new(patients))]
            : [];
        tables.AddRange(study.Visits.Select(visit => ((string?)visit.Name, visit.Rows)));
        IEnumerable<CodebookEntry> variables = study.Variables.SelectMany(variable =>
            tables
                .Select(table => (table.Visit, Column: table.Rows.Find(variable.Name)))
                .Where(found => found.Column is not null)
                .DistinctBy(found => found.Column)
                .Select(found => new CodebookEntry(
                    found.Column!.Name,
                    found.Visit,
                    null,
                    variable.Label,
                    Legal(variable),
                    ColumnGroups.Keys(found.Column, new(variable.MissingCodes)).Count(key => key is not null)
                ))
        );
        IEnumerable<CodebookEntry> items = study.Visits.SelectMany(visit =>
            visit.Scales.SelectMany(scale =>
                scale.Responses.Items.Select(
                    (item, j) =>
                        new CodebookEntry(
                            scale.Columns[j],
                            visit.Name,
                            scale.Name,
                            item.Label,
                            scale.Instrument.LegalAnswers(item.Name),
                            scale.Responses[j].Count(double.IsFinite)
                        )
                )
            )
        );
        return new(study.Title, study.Ids.Count, [.. variables, .. items], study.Findings);
    }

    private static Phrase? Legal(StudyVariable variable) =>
        variable.Range is { } range ? Tr($"{range.Minimum} to {range.Maximum}")
        : variable.Codes.Count > 0
            ? Phrase.Join("; ", variable.Codes.Select(code => Phrase.Of($"{code.Code} = {code.Meaning}")))
        : null;
}

/// <param name="Visit">Null for a column of the patients' file.</param>
/// <param name="Scale">Null for a plain variable.</param>
/// <param name="N">The patients who have a value.</param>
public sealed record CodebookEntry(string Name, string? Visit, string? Scale, Phrase? Label, Phrase? Legal, int N);
