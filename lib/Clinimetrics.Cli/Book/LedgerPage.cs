using Clinimetrics.Reporting;
using static Clinimetrics.Notebooks.ComparisonTables;

namespace Clinimetrics.Cli;

/// <summary>The book's page for reviewers.</summary>
internal static class LedgerPage
{
    public static IReadOnlyList<(string Id, string Title)> Sections { get; } =
    [
        ("totals", "Totals"),
        ("flags", "What the audit flags"),
        ("provenance", "Provenance"),
        ("every-figure", "Every figure"),
    ];

    public static string Body(Ledger ledger) =>
        $"""
            <h1>The ledger</h1>
            <p>Every number that the studies print in their results, beside ours. The <em>basis</em> says what a comparison rests on,
            and totals are never merged across bases. The same is in <a href="ledger.json">ledger.json</a>.</p>
            {(
                ledger.Provenance.Failed.Count == 0
                    ? ""
                    : $"""<p class="failure">Incomplete, because these notebooks failed: {Html.Escape(string.Join(", ", ledger.Provenance.Failed))}.</p>"""
            )}
            {DataBanner(ledger)}
            {Html.Of(Bases())}
            {Heading(0)}{Html.Of(Totals(ledger))}
            {Heading(1)}
            <p>The audit checks each source against itself. A flag says that printed figures disagree by more than their rounding. It does not say which is wrong, or why.</p>
            {string.Concat(ledger.Studies.Select(Flags))}
            {Heading(2)}
            <p>{Html.Escape(
                $"Clinimetrics {ledger.Provenance.Clinimetrics} on {ledger.Provenance.Runtime}, with .NET Interactive {ledger.Provenance.Kernel}."
            )}
            A simulation's seed stands in its own cell.</p>
            <div class="hashes">{Html.Of(Inputs(ledger))}</div>
            {Heading(3)}{Figures(ledger)}
            """;

    public static string DataBanner(Ledger ledger)
    {
        string Names(bool supplied) =>
            Html.Escape(
                string.Join(
                    ", ",
                    ledger
                        .Provenance.Data.Where(data => data.IsSupplied == supplied && (supplied || data.IsSynthetic))
                        .Select(data => data.Study)
                )
            );
        return (
                Names(true) is ""
                    ? ""
                    : $"""<p class="cm-banner"><strong>Supplied data</strong> was used for: {Names(true)}.</p>"""
            )
            + (
                Names(false) is ""
                    ? ""
                    : $"""
                        <p class="cm-banner cm-synthetic"><strong>Synthetic data</strong> stands in for the patients' answers in: {Names(
                            false
                        )}. It was generated to come near the
                        printed figures, so it shows the methods and that those figures can hold together. It is no evidence about patients, and does not confirm the studies.</p>
                        """
            );
    }

    private static string Heading(int section) => $"""<h2 id="{Sections[section].Id}">{Sections[section].Title}</h2>""";

    private static Table Bases() =>
        new(
            "The five bases",
            ["Basis", "Our figure is computed from", "It agrees when", "Agreement shows that"],
            [
                [
                    Word(Basis.Recomputed),
                    "other printed figures",
                    "rounding explains the difference",
                    "the source is consistent with itself",
                ],
                [
                    Word(Basis.Fitted),
                    "a synthetic stand-in whose generator aimed at it",
                    "it is within a fixed tolerance",
                    "the figures can hold together, and no more",
                ],
                [
                    Word(Basis.HeldOut),
                    "a synthetic stand-in whose generator never saw it",
                    "it is within a fixed tolerance",
                    "it is what the other figures lead one to expect",
                ],
                [Word(Basis.Supplied), "your data", "it rounds to the printed figure", "the analysis is reproduced"],
                [Word(Basis.Unavailable), "nothing; the reason is given", "", ""],
            ]
        )
        {
            Notes =
            [
                "The fixed tolerances: counts exactly; percentages 1 point; means and SDs 0.5; medians, "
                    + "quartiles and limits 3; alpha, ICC, correlations and loadings 0.02; effect sizes 0.03; "
                    + "logits 0.05; mean squares 0.10; RMSEA, CFI and TLI 0.01; test statistics and eigenvalues "
                    + "10%; p values on the same side of 0.05.",
            ],
        };

    private static Table Totals(Ledger ledger)
    {
        IEnumerable<LedgerTotal> overall = ledger
            .Totals.GroupBy(total => total.Basis)
            .OrderBy(basis => basis.Key)
            .Select(basis => new LedgerTotal(
                "All studies",
                basis.Key,
                basis.Sum(t => t.Figures),
                basis.Sum(t => t.Agrees),
                basis.Sum(t => t.Differs),
                basis.Sum(t => t.SourceInconsistent)
            ));
        static Cell Judged(LedgerTotal total, Cell cell) => total.Basis == Basis.Unavailable ? Cell.Empty : cell;
        return Table
            .Of(
                "By study and basis",
                ledger.Studies.Count > 1 ? overall.Concat(ledger.Totals) : ledger.Totals,
                ("Study", total => total.Study),
                ("Basis", total => Word(total.Basis)),
                ("Figures", total => total.Figures),
                ("Agree", total => Judged(total, total.Agrees)),
                ("Differ", total => Judged(total, total.Differs)),
                ("Source inconsistent", total => Judged(total, total.SourceInconsistent)),
                ("% agree", total =>
                    total.Basis is Basis.Unavailable or Basis.Recomputed
                        ? Cell.Empty
                        : Cell.Number(100.0 * total.Agrees / total.Figures, 1)
                )
            )
            .WithNote(
                "A figure that the audit flags is no target for a stand-in, and counts as recomputed. That "
                    + "basis thus gathers the flags, and a percentage of it would mislead."
            );
    }

    private static string Flags(LedgerStudy study)
    {
        string title = FormattableString.Invariant(
            $"{study.Title ?? study.Name}: {study.Flags.Count} of {study.Checks} checks"
        );
        return study.Flags.Count == 0
            ? $"<p>{Html.Escape(title)}.</p>"
            : Html.Of(
                Table
                    .Of(
                        title,
                        study.Flags,
                        ("Figure", flag => flag.Label),
                        ("Arithmetic", flag => new Cell(flag.Arithmetic) { Aside = flag.Note })
                    )
                    .WithNote(study.Source ?? "")
            );
    }

    private static Table Inputs(Ledger ledger) =>
        new(
            "Inputs",
            ["File", "Origin", "SHA-256"],
            [
                .. ledger.Provenance.Data.SelectMany(data =>
                    data.Files.Select(file =>
                        (IReadOnlyList<Cell>)
                            [
                                $"{data.Study}/{file.Key}",
                                data.IsSupplied || !data.IsSynthetic
                                    ? "supplied"
                                    : Phrase.Of($"synthetic, seed {data.Seed}"),
                                file.Value,
                            ]
                    )
                ),
                .. ledger.Studies.Select(study =>
                    (IReadOnlyList<Cell>)[$"{study.Name}/published.json", "printed figures", study.Sha256]
                ),
            ]
        );

    private static string Figures(Ledger ledger)
    {
        static string Filter(string name, IEnumerable<string> values) =>
            $"""<label>{name} <select name="{name}"><option value="">all</option>{string.Concat(values.Distinct().Select(value => $"<option>{Html.Escape(value)}</option>"))}</select></label>""";
        return $"""
            <form id="filters" onsubmit="return false">{Filter(
                "study",
                ledger.Studies.Select(study => study.Name)
            )}{Filter("basis", Enum.GetValues<Basis>().Select(Word))}
            {Filter(
                "verdict",
                Enum.GetValues<Verdict>().Select(Word)
            )}<label>text <input type="search"></label><output></output></form>
            <div id="figures" class="cm-table cm-scroll"><table>
            <thead><tr><th>Study</th><th>Figure</th><th class="cm-number">Printed</th><th class="cm-number">Ours</th><th>Basis</th><th>Verdict</th></tr></thead>
            <tbody>{string.Join('\n', ledger.Figures.Select(Row))}</tbody></table></div>
            """;
    }

    private static string Row(LedgerEntry entry)
    {
        string study = Html.Escape(entry.Study),
            verdict = entry.Verdict is { } given ? Word(given) : "";
        string place = Html.Escape(entry.Table is null ? Place(entry) : $"{entry.Table}: {Place(entry)}");
        string link = entry.Notebook is null
            ? place
            : FormattableString.Invariant(
                $"""<a href="{Book.Address(entry.Notebook)}#cell-{entry.Cell}">{place}</a>"""
            );
        string reason =
            entry.Reason is null || entry.Verdict == Verdict.Agrees
                ? ""
                : $"""<span class="cm-aside">{Html.Escape(entry.Reason)}</span>""";
        return $"""<tr data-study="{study}" data-basis="{Word(entry.Basis)}" data-verdict="{verdict}"><td>{study}</td><td>{link}{reason}</td>"""
            + $"""<td class="cm-number">{Html.Escape(entry.Printed)}</td><td class="cm-number">{Html.Escape(Number(entry, entry.Computed).ToString())}</td><td>{Word(entry.Basis)}</td><td>{verdict}</td></tr>""";
    }
}
