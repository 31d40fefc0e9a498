namespace Clinimetrics.Data;

/// <summary>Finds the visits and columns that the entries of a study file refer to.</summary>
internal static class StudyReferences
{
    /// <summary>An entry's "label", or else its "name".</summary>
    public static Phrase LabelOf(JsonPlace entry) => entry.Find("label")?.Phrase ?? entry["name"].Text;

    public static Visit? VisitOf(this StudyColumns columns, JsonPlace? name) =>
        name?.Blame(() => columns.Visit(name.Text));

    /// <summary>An entry's "column", or else the one of its "name", with the entry's own missing codes.</summary>
    /// <param name="usualVisit">For an entry that names no "visit".</param>
    public static StudyColumn ColumnOf(this StudyColumns columns, JsonPlace entry, string? usualVisit = null)
    {
        string name = StudyMappings.ColumnOf(entry);
        Visit? visit = columns.VisitOf(entry.Find("visit")) ?? (usualVisit is null ? null : columns.Visit(usualVisit));
        StudyColumn column = columns.Locate(name, visit);
        return column with { MissingCodes = entry.Find("missingCodes")?.Texts ?? column.MissingCodes };
    }
}
