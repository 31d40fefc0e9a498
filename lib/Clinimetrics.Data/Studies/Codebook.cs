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
        List<(string? Visit, VisitRows Rows)> tables = study.Columns.Patients is { } patients ? [(null, patients)] : [];
        tables.AddRange(study.Visits.Select(visit => ((string?)visit.Name, visit.Rows)));
        IEnumerable<CodebookEntry> variables = study.Variables.SelectMany(variable => Entries(variable, tables));
        IEnumerable<CodebookEntry> items = study.Visits.SelectMany(visit =>
            visit.Scales.SelectMany(scale => Entries(visit, scale))
        );
        return new(study.Title, study.Ids.Count, [.. variables, .. items], study.Findings);
    }

    /// <summary>A column that several visits share is listed at the first.</summary>
    private static IEnumerable<CodebookEntry> Entries(
        StudyVariable variable,
        List<(string? Visit, VisitRows Rows)> tables
    )
    {
        HashSet<Column> listed = [];
        foreach ((string? visit, VisitRows rows) in tables)
        {
            if (rows.Find(variable.Name) is { } column && listed.Add(column))
            {
                int n = ColumnGroups.Keys(column, new(variable.MissingCodes)).Count(key => key is not null);
                yield return new(column.Name, visit, null, variable.Label, Legal(variable), n);
            }
        }
    }

    private static IEnumerable<CodebookEntry> Entries(Visit visit, StudyScale scale)
    {
        foreach ((int j, Item item) in scale.Responses.Items.Index())
        {
            Phrase legal = scale.Instrument.LegalAnswers(item.Name);
            int n = scale.Responses[j].Count(double.IsFinite);
            yield return new(scale.Columns[j], visit.Name, scale.Name, item.Label, legal, n);
        }
    }

    internal static Phrase? Legal(StudyVariable variable) =>
        variable.Range is { } range ? Tr($"{range.Minimum} to {range.Maximum}")
        : variable.Codes.Count > 0
            ? Phrase.Join("; ", variable.Codes.Select(code => Phrase.Of($"{code.Code} = {code.Meaning}")))
        : null;
}

/// <param name="Visit">Null for a column of the patients' file.</param>
/// <param name="Scale">Null for a plain variable.</param>
/// <param name="N">The patients who have a value.</param>
public sealed record CodebookEntry(string Name, string? Visit, string? Scale, Phrase? Label, Phrase? Legal, int N);
