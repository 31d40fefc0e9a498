using Clinimetrics.Reporting;

namespace Clinimetrics.Cli;

/// <summary>The discrepancies on the ledger's page, each under an anchor to which a chapter can link.</summary>
internal static class LedgerDiscrepancies
{
    private const string About =
        "The audit checks each source against itself. A discrepancy is arithmetic on printed figures: it says "
        + "that they disagree, and not why. Figures that disagree for one cause count once.";

    /// <summary>Such as "stroke-sem-units".</summary>
    public static string Anchor(string study, string id) => Html.Escape($"{study}-{id}");

    /// <summary>Those that change a conclusion, in full.</summary>
    public static string Leading(Ledger ledger)
    {
        AuditDiscrepancy[] leading = [.. ledger.Discrepancies.Where(each => each.ChangesConclusion == true)];
        int unjudged = ledger.Discrepancies.Count(each => each.ChangesConclusion is null);
        string counts =
            $"Checks: {ledger.Studies.Sum(study => study.Checks)}. Discrepancies: {ledger.Discrepancies.Count}. "
            + $"Those that change a conclusion: {leading.Length}."
            + (unjudged > 0 ? $" Not judged: {unjudged}." : "");
        return $"<p>{About}</p><p><strong>{counts}</strong> {Judges(ledger)}</p>"
            + string.Concat(leading.Select(each => InFull(each, ledger)));
    }

    /// <summary>The rest and the notes, study by study.</summary>
    public static string Others(Ledger ledger) => string.Concat(ledger.Studies.Select(study => Others(study, ledger)));

    private static string Others(LedgerStudy study, Ledger ledger)
    {
        AuditDiscrepancy[] others =
        [
            .. ledger.Discrepancies.Where(each => each.Study == study.Name && each.ChangesConclusion != true),
        ];
        string table =
            others.Length == 0
                ? "<p>None.</p>"
                : """<div class="cm-table cm-scroll"><table><thead><tr><th>Discrepancy</th><th>Arithmetic</th></tr></thead>"""
                    + $"<tbody>{string.Concat(others.Select(Row))}</tbody></table></div>";
        string notes =
            study.Notes.Count == 0
                ? ""
                : Folded(
                    $"Notes on figures that agree on an ordinary reading: {study.Notes.Count}",
                    LedgerTables.Checks(study.Notes)
                );
        return $"<h3>{Html.Escape(study.Title ?? study.Name)}</h3>{Aside(study.Source ?? "")}{table}{notes}";
    }

    private static string Judges(Ledger ledger)
    {
        IEnumerable<Phrase> judges = ledger.Discrepancies.Select(each => each.JudgedBy).OfType<Phrase>().Distinct();
        return string.Join(" ", judges.Select(judge => $"Causes and consequences are judgements: {Text(judge)}."));
    }

    private static string InFull(AuditDiscrepancy discrepancy, Ledger ledger)
    {
        LedgerStudy study = ledger.Studies.First(study => study.Name == discrepancy.Study);
        return $"""<section class="cell" id="{Anchor(discrepancy.Study, discrepancy.Id)}">"""
            + $"<h3>{Link(discrepancy)}</h3>{Aside(study.Title ?? study.Name)}"
            + $"<p>{Text(discrepancy.Arithmetic)}</p><p>{Text(discrepancy.Consequence)}</p>{Checks(discrepancy)}</section>";
    }

    private static string Row(AuditDiscrepancy discrepancy) =>
        $"""<tr class="cell" id="{Anchor(discrepancy.Study, discrepancy.Id)}"><th scope="row">{Link(discrepancy)}</th>"""
        + $"<td>{Text(discrepancy.Arithmetic)}{Aside(discrepancy.Consequence)}{Checks(discrepancy)}</td></tr>";

    private static string Link(AuditDiscrepancy discrepancy) =>
        $"""<a href="#{Anchor(discrepancy.Study, discrepancy.Id)}">{Text(discrepancy.Title)}</a>""";

    private static string Checks(AuditDiscrepancy discrepancy) =>
        discrepancy.Checks.Count < 2
            ? ""
            : Folded($"Its {discrepancy.Checks.Count} checks", LedgerTables.Checks(discrepancy.Checks));

    private static string Folded(string summary, Table table) =>
        $"""<details><summary class="cm-table">{summary}</summary>{Html.Of(table)}</details>""";

    private static string Aside(Phrase? text) => text is null ? "" : $"""<span class="cm-aside">{Text(text)}</span>""";

    private static string Text(Phrase? text) => Html.Escape(text?.English ?? "");
}
