using Clinimetrics.Notebooks;
using Clinimetrics.Reporting;

namespace Clinimetrics.Cli;

/// <summary>The book's page for reviewers.</summary>
internal static class LedgerPage
{
    public const string Title = "The ledger";

    private const string Introduction =
        "The figures that the studies print in their results, beside ours. "
        + "The <em>basis</em> says what a comparison rests on,\n"
        + """and totals are never merged across bases. The same is in <a href="ledger.json">ledger.json</a>.""";

    private const string WorthOfRecomputed =
        "A <em>recomputed</em> total is no score for a paper. It gathers the figures that the audit "
        + "contradicts, and one cause can account for a whole column of them.";

    private const string WorthOfStandIns =
        "A <em>fitted</em> total says only that the generator reached what it aimed at. A <em>held-out</em> "
        + "total says little more: many of those figures can be guessed without any data, by copying a "
        + "neighbouring column or by expecting a small p, and their tolerances differ in strictness. Nor does a "
        + "miss count against a paper, since a stand-in lacks whatever its targets do not imply.";

    private const string AboutHeldOut =
        "Each held-out table is explained below. The explanations were written after the results were seen, "
        + "and are judgements, like those on the discrepancies.";

    private const string AboutStandIns =
        "It was generated to come near the\n"
        + "printed figures, so it shows the methods and that those figures can hold together. "
        + "It is no evidence about patients, and does not confirm the studies.";

    public static IReadOnlyList<(string Id, string Title)> Sections { get; } =
    [
        ("flags", "Discrepancies that change a conclusion"),
        ("other-discrepancies", "Other discrepancies"),
        ("totals", "Totals, and what they are worth"),
        ("provenance", "Provenance"),
        ("every-figure", "Every figure"),
    ];

    public static string Body(Ledger ledger) =>
        $"""
            <h1>{Title}</h1>
            <p>{Introduction}</p>
            {Failures(ledger.Provenance.Failed)}
            {DataBanner(ledger)}
            {Heading(0)}{LedgerDiscrepancies.Leading(ledger)}
            {Heading(1)}{LedgerDiscrepancies.Others(ledger)}
            {Heading(2)}{Html.Of(LedgerTables.Bases(ledger))}
            {Worth(ledger)}
            {Html.Of(LedgerTables.Totals(ledger))}
            {HeldOut(ledger)}
            {Heading(3)}
            <p>{Html.Escape(Versions(ledger.Provenance))}
            A simulation's seed stands in its own cell.</p>
            <div class="hashes">{Html.Of(LedgerTables.Inputs(ledger))}</div>
            {Heading(4)}{FigureList.Of(ledger)}
            """;

    public static string DataBanner(Ledger ledger)
    {
        string Studies(Func<DataProvenance, bool> wanted) =>
            Html.Escape(string.Join(", ", ledger.Provenance.Data.Where(wanted).Select(data => data.Study)));
        string supplied = Studies(data => data.IsSupplied);
        string synthetic = Studies(data => !data.IsSupplied && data.IsSynthetic);
        return (supplied == "" ? "" : SuppliedBanner(supplied)) + (synthetic == "" ? "" : SyntheticBanner(synthetic));
    }

    private static string SuppliedBanner(string studies) =>
        $"""<p class="cm-banner"><strong>Supplied data</strong> was used for: {studies}.</p>""";

    private static string SyntheticBanner(string studies) =>
        """<p class="cm-banner cm-synthetic"><strong>Synthetic data</strong> """
        + $"stands in for the patients' answers in: {studies}. {AboutStandIns}</p>";

    private static string Failures(IReadOnlyList<string> notebooks)
    {
        string names = Html.Escape(string.Join(", ", notebooks));
        return notebooks.Count == 0
            ? ""
            : $"""<p class="failure">Incomplete, because these notebooks failed: {names}.</p>""";
    }

    private static string Versions(Provenance run) =>
        $"Clinimetrics {run.Clinimetrics} on {run.Runtime}, with .NET Interactive {run.Kernel}.";

    private static string Heading(int section) => $"""<h2 id="{Sections[section].Id}">{Sections[section].Title}</h2>""";

    private static string Worth(Ledger ledger) =>
        ledger.Totals.Any(total => total.Basis is Basis.Fitted or Basis.HeldOut)
            ? $"<p>{WorthOfStandIns}</p><p>{WorthOfRecomputed}</p>"
            : $"<p>{WorthOfRecomputed}</p>";

    private static string HeldOut(Ledger ledger) =>
        ledger.HeldOut.Count == 0
            ? ""
            : $"""<p id="held-out">{AboutHeldOut}</p>{Html.Of(LedgerTables.HeldOut(ledger))}""";
}
