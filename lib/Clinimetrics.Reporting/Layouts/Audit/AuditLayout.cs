namespace Clinimetrics.Reporting;

internal sealed class AuditLayout : Layout<AuditResult>
{
    protected override Presentation Of(AuditResult result)
    {
        AuditCheck[] plain = [.. result.Checks.Where(check => check.IsConsistent && !check.IsExplained)];
        IEnumerable<AuditCheck> abridged = result
            .Discrepancies.Where(each => each.ChangesConclusion != true && each.Checks.Count > 1)
            .SelectMany(each => each.Checks);
        (Phrase Title, IReadOnlyList<AuditCheck> Checks)[] lists =
        [
            (Tr("Notes: figures that agree on an ordinary reading"), result.Notes),
            (Tr("Checks that fail for a shared cause"), [.. abridged]),
            (Tr("Figures that agree"), plain),
        ];
        IEnumerable<Table> checks = lists
            .Where(list => list.Checks.Count > 0)
            .Select(list => Checks(list.Title, list.Checks));

        string name = result.Title ?? result.Study;
        return new(Tr($"Audit: {name}"), [.. Inconsistencies(result), Summary(result), .. checks])
        {
            Basis = Tr(
                $"Checks of printed figures against one another: {result.Checks.Count}. Discrepancies: "
                    + $"{result.Discrepancies.Count}. Notes: {result.Notes.Count}."
            ),
        };
    }

    /// <summary>There is always a table of this name, because notebooks ask for it by its title.</summary>
    private static List<Table> Inconsistencies(AuditResult result)
    {
        if (result.Discrepancies.Count == 0)
        {
            return [Table.OfValues(Tr("No inconsistencies"), (Tr("Checked"), result.Checks.Count))];
        }

        ILookup<bool, AuditDiscrepancy> matters = result.Discrepancies.ToLookup(each => each.ChangesConclusion == true);
        List<Table> tables = [.. matters[true].Select(InFull)];
        if (matters.Contains(false))
        {
            tables.Add(InBrief(tables.Count > 0 ? Tr("Other inconsistencies") : Tr("Inconsistencies"), matters[false]));
        }

        tables[^1] = tables[^1]
            .WithNote(Tr("Each row is arithmetic on printed figures. It says that they disagree, and not why."));
        if (result.Discrepancies.Select(each => each.JudgedBy).OfType<Phrase>().FirstOrDefault() is { } judge)
        {
            tables[^1] = tables[^1].WithNote(Tr($"Causes and consequences are judgements: {judge}."));
        }

        return tables;
    }

    private static Table InFull(AuditDiscrepancy discrepancy)
    {
        Phrase title = Tr($"Inconsistencies that change a conclusion. {discrepancy.Title}");
        Table table = Checks(title, discrepancy.Checks).WithNote(discrepancy.Arithmetic);
        return discrepancy.Consequence is { } consequence ? table.WithNote(consequence) : table;
    }

    private static Table InBrief(Phrase title, IEnumerable<AuditDiscrepancy> discrepancies) =>
        Table.Of(
            title,
            discrepancies,
            (Tr("Discrepancy"), each => each.Title),
            (Tr("Arithmetic"), each => new Cell(each.Arithmetic) { Aside = each.Consequence })
        );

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
            (Tr("Arithmetic"), check => check.WithItsNote)
        );
}
