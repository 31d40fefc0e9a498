using Clinimetrics.Reporting;
using static System.FormattableString;
using static Clinimetrics.Notebooks.ComparisonTables;

namespace Clinimetrics.Cli;

/// <summary>Every figure of the ledger as an HTML table, under the form by which book.js filters its rows.</summary>
internal static class FigureList
{
    private const string Search = """<label>text <input type="search"></label><output></output>""";

    private const string Headers =
        "<th>Study</th><th>Figure</th>"
        + """<th class="cm-number">Printed</th><th class="cm-number">Ours</th>"""
        + "<th>Basis</th><th>Verdict</th>";

    public static string Of(Ledger ledger)
    {
        string studies = Filter("study", ledger.Studies.Select(study => study.Name));
        string bases = Filter("basis", Enum.GetValues<Basis>().Select(Word));
        string verdicts = Filter("verdict", Enum.GetValues<Verdict>().Select(Word));
        return $"""
            <form id="filters" onsubmit="return false">{studies}{bases}
            {verdicts}{Search}</form>
            <div id="figures" class="cm-table cm-scroll"><table>
            <thead><tr>{Headers}</tr></thead>
            <tbody>{string.Join('\n', ledger.Figures.Select(Row))}</tbody></table></div>
            """;
    }

    private static string Filter(string name, IEnumerable<string> values)
    {
        string options = string.Concat(values.Distinct().Select(value => $"<option>{Html.Escape(value)}</option>"));
        return $"""<label>{name} <select name="{name}"><option value="">all</option>{options}</select></label>""";
    }

    private static string Row(LedgerEntry entry)
    {
        string study = Html.Escape(entry.Study);
        string basis = Word(entry.Basis);
        string verdict = entry.Verdict is { } given ? Word(given) : "";
        string numbers = NumberCell(entry.Printed) + NumberCell(Number(entry, entry.Computed).ToString());
        return $"""<tr data-study="{study}" data-basis="{basis}" data-verdict="{verdict}">"""
            + $"<td>{study}</td><td>{LinkToCell(entry)}{Reason(entry)}</td>{numbers}"
            + $"<td>{basis}</td><td>{LinkToDiscrepancy(entry, verdict)}</td></tr>";
    }

    private static string NumberCell(string text) => $"""<td class="cm-number">{Html.Escape(text)}</td>""";

    private static string LinkToCell(LedgerEntry entry)
    {
        string place = Html.Escape(entry.Table is null ? Place(entry) : $"{entry.Table}: {Place(entry)}");
        return entry.Notebook is null
            ? place
            : Invariant($"""<a href="{Book.Address(entry.Notebook)}#cell-{entry.Cell}">{place}</a>""");
    }

    private static string LinkToDiscrepancy(LedgerEntry entry, string verdict) =>
        entry.Discrepancy is null
            ? verdict
            : $"""{verdict}<a class="cm-aside" href="#{LedgerDiscrepancies.Anchor(entry.Study, entry.Discrepancy)}">discrepancy</a>""";

    private static string Reason(LedgerEntry entry)
    {
        string? reason = entry.Note ?? (entry.Verdict == Verdict.Agrees ? null : entry.Reason);
        return reason is null ? "" : $"""<span class="cm-aside">{Html.Escape(reason)}</span>""";
    }
}
