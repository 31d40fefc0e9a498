using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>
/// The ratings and the tables that a paper would print. The full report is <see cref="ValidationReport"/>'s.
/// </summary>
internal sealed class ValidationLayout : Layout<ValidationResult>
{
    protected override Presentation Of(ValidationResult result)
    {
        Section[] sections = ReportOutline.Of(result);
        List<Table> tables = [RatingsTable.Of(result)];
        if (Verdicts.Lacking(result) is { Length: > 0 } lacking)
        {
            tables.Add(Table.Of(Verdicts.LackingTitle, lacking, (Tr("Evidence"), finding => finding.Message)));
        }

        tables.AddRange(sections.SelectMany(section => section.Tables));
        return new(Verdicts.Title(result), tables)
        {
            Basis = Verdicts.Basis(result),
            KnownDoubts = result.Doubts,
            Plots = [.. sections.SelectMany(section => section.Plots)],
        };
    }
}
