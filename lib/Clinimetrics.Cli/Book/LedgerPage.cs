using Clinimetrics.Notebooks;
using Clinimetrics.Reporting;

namespace Clinimetrics.Cli;

/// <summary>The book's page for reviewers.</summary>
internal static class LedgerPage
{
    public const string Title = "The ledger";

    private const string Introduction =
        "Every number that the studies print in their results, beside ours. "
        + "The <em>basis</em> says what a comparison rests on,\n"
        + """and totals are never merged across bases. The same is in <a href="ledger.json">ledger.json</a>.""";

    private const string AboutFlags =
        "The audit checks each source against itself. A flag says that printed figures disagree by more than their "
        + "rounding. It does not say which is wrong, or why.";

    private const string AboutStandIns =
        "It was generated to come near the\n"
        + "printed figures, so it shows the methods and that those figures can hold together. "
        + "It is no evidence about patients, and does not confirm the studies.";

    public static IReadOnlyList<(string Id, string Title)> Sections { get; } =
    [
        ("totals", "Totals"),
        ("flags", "What the audit flags"),
        ("provenance", "Provenance"),
        ("every-figure", "Every figure"),
    ];

    public static string Body(Ledger ledger) =>
        $"""
            <h1>{Title}</h1>
            <p>{Introduction}</p>
            {Failures(ledger.Provenance.Failed)}
            {DataBanner(ledger)}
            {Html.Of(LedgerTables.Bases())}
            {Heading(0)}{Html.Of(LedgerTables.Totals(ledger))}
            {Heading(1)}
            <p>{AboutFlags}</p>
            {string.Concat(ledger.Studies.Select(Flags))}
            {Heading(2)}
            <p>{Html.Escape(Versions(ledger.Provenance))}
            A simulation's seed stands in its own cell.</p>
            <div class="hashes">{Html.Of(LedgerTables.Inputs(ledger))}</div>
            {Heading(3)}{FigureList.Of(ledger)}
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

    private static string Flags(LedgerStudy study)
    {
        Phrase title = Tr($"{study.Title ?? study.Name}: {study.Flags.Count} of {study.Checks} checks");
        return study.Flags.Count == 0
            ? $"<p>{Html.Escape(title.English)}.</p>"
            : Html.Of(LedgerTables.Flags(title, study));
    }
}
