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
            tables.Add(Checks(T("Inconsistencies", "Incoherencias"), flags).WithNote(T(
                "No rounding explains these. A flag says that figures disagree with one another, not which of them is wrong, or why.",
                "Ningún redondeo las explica. Una marca indica que las cifras no concuerdan entre sí, no cuál es errónea ni por qué.")));
        }

        if (consistent.Length > 0)
        {
            tables.Add(Checks(T("Figures that agree", "Cifras que concuerdan"), consistent));
        }

        string name = result.Title ?? result.Study;
        return new(Phrase.Of($"Audit: {name}", $"Auditoría: {name}"), tables)
        {
            Basis = Phrase.Of(
                $"Checks of printed figures against one another: {result.Checks.Count}. Inconsistent beyond rounding: {flags.Count}.",
                $"Comprobaciones de las cifras impresas entre sí: {result.Checks.Count}. Incoherentes más allá del redondeo: {flags.Count}."),
        };
    }

    private static Table Summary(AuditResult result) => Table.Of(
        T("Checks by rule", "Comprobaciones por regla"),
        result.Checks.GroupBy(check => check.Rule),
        (T("Rule", "Regla"), rule => rule.Key),
        (T("Checked", "Comprobadas"), rule => rule.Count()),
        (T("Flagged", "Marcadas"), rule => ((Cell)rule.Count(check => !check.IsConsistent)).FlaggedIf(rule.Any(check => !check.IsConsistent))));

    private static Table Checks(Phrase title, IEnumerable<AuditCheck> checks) => Table.Of(
        title,
        checks,
        (T("Figure", "Cifra"), check => check.Label),
        (T("Rule", "Regla"), check => check.Rule),
        (T("Arithmetic", "Cálculo"), check => check.Note is null ? check.Arithmetic : Phrase.Of($"{check.Arithmetic}. {check.Note}")));
}
