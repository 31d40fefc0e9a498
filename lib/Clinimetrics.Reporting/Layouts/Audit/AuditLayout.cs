namespace Clinimetrics.Reporting;

internal sealed class AuditLayout : Layout<AuditResult>
{
    protected override Presentation Of(AuditResult result)
    {
        IReadOnlyList<AuditCheck> flags = result.Flags;
        AuditCheck[] consistent = [.. result.Checks.Where(check => check.IsConsistent)];
        List<Table> tables = [Summary(result)];
        if (flags.Count > 0)
        {
            Phrase caution = Tr(
                "No rounding explains these. A flag says that figures disagree with one another, "
                    + "not which of them is wrong, or why."
            );
            tables.Add(Checks(Tr("Inconsistencies"), flags).WithNote(caution));
        }

        if (consistent.Length > 0)
        {
            tables.Add(Checks(Tr("Figures that agree"), consistent));
        }

        string name = result.Title ?? result.Study;
        return new(Tr($"Audit: {name}"), tables)
        {
            Basis = Tr(
                $"Checks of printed figures against one another: {result.Checks.Count}. Inconsistent beyond "
                    + $"rounding: {flags.Count}."
            ),
        };
    }

    private static Table Summary(AuditResult result) =>
        Table.Of(
            Tr("Checks by rule"),
            result.Checks.GroupBy(check => check.Rule),
            (Tr("Rule"), rule => rule.Key),
            (Tr("Checked"), rule => rule.Count()),
            (Tr("Flagged"), rule =>
                ((Cell)rule.Count(check => !check.IsConsistent)).FlaggedIf(rule.Any(check => !check.IsConsistent))
            )
        );

    private static Table Checks(Phrase title, IEnumerable<AuditCheck> checks) =>
        Table.Of(
            title,
            checks,
            (Tr("Figure"), check => check.Label),
            (Tr("Rule"), check => check.Rule),
            (Tr("Arithmetic"), check =>
                check.Note is null ? check.Arithmetic : Phrase.Of($"{check.Arithmetic}. {check.Note}")
            )
        );
}
