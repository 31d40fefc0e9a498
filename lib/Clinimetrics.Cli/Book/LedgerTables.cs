using Clinimetrics.Notebooks;
using Clinimetrics.Reporting;
using static Clinimetrics.Notebooks.ComparisonTables;

namespace Clinimetrics.Cli;

/// <summary>The tables that sum up the ledger, on its page.</summary>
internal static class LedgerTables
{
    /// <summary>
    /// Only the bases that this run has, so that a book on supplied data does not speak of stand-ins.
    /// </summary>
    public static Table Bases(Ledger ledger)
    {
        static Cell[] Row(Basis basis, Phrase from, Phrase agrees, Phrase shows) => [Word(basis), from, agrees, shows];
        Phrase tolerated = Tr("it is within a fixed tolerance");
        Cell[][] rows =
        [
            Row(
                Basis.Recomputed,
                Tr("other printed figures"),
                Tr("rounding, or a noted reading, explains the difference"),
                Tr("the source is consistent with itself")
            ),
            Row(
                Basis.Fitted,
                Tr("a synthetic stand-in whose generator aimed at it"),
                tolerated,
                Tr("the figures can hold together, and no more")
            ),
            Row(
                Basis.HeldOut,
                Tr("a synthetic stand-in whose generator never saw it"),
                tolerated,
                Tr("the other figures lead one to expect it, as a guess might")
            ),
            Row(
                Basis.Supplied,
                Tr("your data"),
                Tr("it rounds to the printed figure"),
                Tr("the analysis is reproduced")
            ),
            Row(Basis.Unavailable, Tr("nothing; the reason is given"), "", ""),
        ];
        Phrase[] headers =
        [
            Tr("Basis"),
            Tr("Our figure is computed from"),
            Tr("It agrees when"),
            Tr("Agreement shows that"),
        ];
        Phrase tolerances = Tr(
            "The fixed tolerances: counts exactly; percentages 1 point; means and SDs 0.5; medians, "
                + "quartiles and limits 3; alpha, ICC, correlations and loadings 0.02; effect sizes 0.03; "
                + "logits 0.05; mean squares 0.10; RMSEA, CFI and TLI 0.01; test statistics and eigenvalues "
                + "10%; p values on the same side of 0.05."
        );
        HashSet<string> present = [.. ledger.Totals.Select(total => Word(total.Basis))];
        Table table = new(Tr("The bases"), headers, rows.Where(row => present.Contains(row[0].Text.English)));
        return ledger.Totals.Any(total => total.Basis is Basis.Fitted or Basis.HeldOut)
            ? table.WithNote(tolerances)
            : table;
    }

    public static Table Totals(Ledger ledger)
    {
        static Cell Judged(LedgerTotal total, int count) => total.Basis == Basis.Unavailable ? Cell.Empty : count;
        IEnumerable<LedgerTotal> overall =
            ledger.Studies.Count > 1 ? LedgerTotal.ByBasis("All studies", ledger.Figures) : [];
        return Table.Of(
            Tr("By study and basis"),
            overall.Concat(ledger.Totals),
            (Tr("Study"), total => total.Study),
            (Tr("Basis"), total => Word(total.Basis)),
            (Tr("Figures"), total => total.Figures),
            (Tr("Agree"), total => Judged(total, total.Agrees)),
            (Tr("Differ"), total => Judged(total, total.Differs)),
            (Tr("Source inconsistent"), total => Judged(total, total.SourceInconsistent))
        );
    }

    public static Table HeldOut(Ledger ledger) =>
        Table.Of(
            Tr("The held-out tables"),
            ledger.HeldOut,
            (Tr("Table"), table => new Cell(table.Title) { Aside = table.Study }),
            (Tr("Figures"), table => table.Figures),
            (Tr("Agree"), table => table.Agrees),
            (Tr("Why they agree or miss"), table => table.Explanation)
        );

    public static Table Checks(IEnumerable<AuditCheck> checks) =>
        Table.Of(
            "",
            checks,
            (Tr("Figure"), check => check.Label),
            (Tr("Arithmetic"), check => new Cell(check.Arithmetic) { Aside = check.Note })
        );

    public static Table Inputs(Ledger ledger)
    {
        static Cell[] Row(string study, string file, Phrase origin, string hash) => [$"{study}/{file}", origin, hash];
        static Phrase Origin(DataProvenance data) =>
            data.IsSupplied || !data.IsSynthetic ? Tr("supplied") : Tr($"synthetic, seed {data.Seed}");
        IEnumerable<Cell[]> read = ledger.Provenance.Data.SelectMany(data =>
            data.Files.Select(file => Row(data.Study, file.Key, Origin(data), file.Value))
        );
        IEnumerable<Cell[]> printed = ledger.Studies.Select(study =>
            Row(study.Name, "published.json", Tr("printed figures"), study.Sha256)
        );
        return new(Tr("Inputs"), [Tr("File"), Tr("Origin"), "SHA-256"], read.Concat(printed));
    }
}
