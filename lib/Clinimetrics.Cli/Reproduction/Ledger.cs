using System.Runtime.InteropServices;
using Clinimetrics.Data;
using Clinimetrics.Notebooks;

namespace Clinimetrics.Cli;

/// <summary>
/// Every printed figure of the studies that a run's notebooks opened, beside ours. It is written as ledger.json.
/// </summary>
internal sealed record Ledger(
    int Version,
    IReadOnlyList<LedgerStudy> Studies,
    IReadOnlyList<LedgerTotal> Totals,
    Provenance Provenance,
    IReadOnlyList<LedgerEntry> Figures
)
{
    public static Ledger Of(
        IReadOnlyList<JournalNote> notes,
        IReadOnlyList<NotebookFile> notebooks,
        InteractiveTool tool
    )
    {
        (FigureJudge Judge, string Hash)[] sources =
        [
            .. notes
                .Select(note => note.PublishedFile)
                .OfType<string>()
                .Distinct()
                .Select(path => (new FigureJudge(PublishedFile.Read(path)), Notebook.Hash(path))),
        ];
        ILookup<(string, string), LedgerEntry> recorded = notes
            .Where(note => note.Entry is not null)
            .Select(note => note.Entry! with { Notebook = note.Notebook, Cell = note.Cell })
            .ToLookup(entry => (entry.Study, entry.Id));
        LedgerEntry[] figures =
        [
            .. sources.SelectMany(source =>
                source.Judge.Published.Figures.Select(figure =>
                    recorded[(source.Judge.Published.Study, figure.Id)].MinBy(Precedence)
                    ?? source.Judge.FromPrint(figure.Id)
                )
            ),
        ];
        LedgerTotal[] totals =
        [
            .. figures
                .GroupBy(figure => figure.Study)
                .SelectMany(study =>
                    study
                        .GroupBy(figure => figure.Basis)
                        .OrderBy(basis => basis.Key)
                        .Select(basis => new LedgerTotal(
                            study.Key,
                            basis.Key,
                            basis.Count(),
                            basis.Count(f => f.Verdict == Verdict.Agrees),
                            basis.Count(f => f.Verdict == Verdict.Differs),
                            basis.Count(f => f.Verdict == Verdict.SourceInconsistent)
                        ))
                ),
        ];
        Provenance provenance = new(
            typeof(Ledger).Assembly.GetName().Version!.ToString(3),
            RuntimeInformation.FrameworkDescription,
            tool.Version,
            [.. notebooks.Select(notebook => notebook.Name)],
            [.. notebooks.Where(notebook => notebook.FailedCell is not null).Select(notebook => notebook.Name)],
            [.. notes.Select(note => note.Data).OfType<DataProvenance>().DistinctBy(data => data.Study)]
        );
        return new(
            1,
            [.. sources.Select(source => LedgerStudy.Of(source.Judge, source.Hash))],
            totals,
            provenance,
            figures
        );
    }

    /// <summary>
    /// When cells compare one figure twice, data comes before arithmetic on the print, and a difference is never hidden
    /// by an agreement.
    /// </summary>
    private static (int, int) Precedence(LedgerEntry entry) =>
        (
            entry.Basis switch
            {
                Basis.Unavailable => 3,
                Basis.Recomputed => entry.FromStandIn is null ? 2 : 1,
                _ => 0,
            },
            entry.Verdict == Verdict.Agrees ? 1 : 0
        );
}

/// <param name="Sha256">Of its published.json.</param>
/// <param name="Checks">How many checks the audit made.</param>
internal sealed record LedgerStudy(
    string Name,
    string? Title,
    string? Source,
    string Sha256,
    int Checks,
    IReadOnlyList<AuditCheck> Flags
)
{
    public static LedgerStudy Of(FigureJudge judge, string hash) =>
        new(
            judge.Published.Study,
            judge.Published.Title,
            judge.Published.Source,
            hash,
            judge.Audit.Checks.Count,
            judge.Audit.Flags
        );
}

internal sealed record LedgerTotal(
    string Study,
    Basis Basis,
    int Figures,
    int Agrees,
    int Differs,
    int SourceInconsistent
);

internal sealed record Provenance(
    string Clinimetrics,
    string Runtime,
    string Kernel,
    IReadOnlyList<string> Notebooks,
    IReadOnlyList<string> Failed,
    IReadOnlyList<DataProvenance> Data
);
