using System.Runtime.InteropServices;
using Clinimetrics.Data;
using Clinimetrics.Notebooks;

namespace Clinimetrics.Cli;

/// <summary>
/// Every printed figure of the studies that a run's notebooks opened, beside ours. It is written as ledger.json.
/// </summary>
internal sealed record Ledger(
    int Version,
    IReadOnlyList<AuditDiscrepancy> Discrepancies,
    IReadOnlyList<LedgerStudy> Studies,
    IReadOnlyList<LedgerTotal> Totals,
    IReadOnlyList<LedgerHeldOutTable> HeldOut,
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
        string[] paths = [.. notes.Select(note => note.PublishedFile).OfType<string>().Distinct()];
        FigureJudge[] judges = [.. paths.Select(path => new FigureJudge(PublishedFile.Read(path)))];
        LedgerStudy[] studies = [.. judges.Zip(paths, (judge, path) => LedgerStudy.Of(judge, Notebook.Hash(path)))];
        LedgerEntry[] figures = Entries(judges, notes);
        LedgerTotal[] totals =
        [
            .. figures.GroupBy(figure => figure.Study).SelectMany(study => LedgerTotal.ByBasis(study.Key, study)),
        ];
        AuditDiscrepancy[] discrepancies =
        [
            .. judges
                .SelectMany(judge => judge.Audit.Discrepancies)
                .OrderByDescending(each => each.ChangesConclusion == true),
        ];
        LedgerHeldOutTable[] heldOut = [.. judges.SelectMany(judge => LedgerHeldOutTable.Of(judge.Published, figures))];
        return new(1, discrepancies, studies, totals, heldOut, Provenance.Of(notes, notebooks, tool), figures);
    }

    /// <summary>For each printed figure, what a cell recorded, or else what the print alone says of it.</summary>
    private static LedgerEntry[] Entries(FigureJudge[] judges, IReadOnlyList<JournalNote> notes)
    {
        ILookup<(string, string), LedgerEntry> recorded = notes
            .Where(note => note.Entry is not null)
            .Select(note => note.Entry! with { Notebook = note.Notebook, Cell = note.Cell })
            .ToLookup(entry => (entry.Study, entry.Id));
        LedgerEntry Entry(FigureJudge judge, string id) =>
            recorded[(judge.Published.Study, id)].MinBy(Precedence) ?? judge.FromPrint(id);
        return [.. judges.SelectMany(judge => judge.Published.Figures.Select(figure => Entry(judge, figure.Id)))];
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
    IReadOnlyList<AuditCheck> Flags,
    IReadOnlyList<AuditCheck> Notes
)
{
    public static LedgerStudy Of(FigureJudge judge, string hash) =>
        new(
            judge.Published.Study,
            judge.Published.Title,
            judge.Published.Source,
            hash,
            judge.Audit.Checks.Count,
            judge.Audit.Flags,
            judge.Audit.Notes
        );
}

internal sealed record LedgerTotal(
    string Study,
    Basis Basis,
    int Figures,
    int Agrees,
    int Differs,
    int SourceInconsistent
)
{
    /// <summary>A total for each basis that any of these figures has.</summary>
    public static IEnumerable<LedgerTotal> ByBasis(string study, IEnumerable<LedgerEntry> figures) =>
        figures.GroupBy(figure => figure.Basis).OrderBy(basis => basis.Key).Select(basis => Of(study, basis));

    private static LedgerTotal Of(string study, IGrouping<Basis, LedgerEntry> figures)
    {
        int Count(Verdict verdict) => figures.Count(figure => figure.Verdict == verdict);
        return new(
            study,
            figures.Key,
            figures.Count(),
            Count(Verdict.Agrees),
            Count(Verdict.Differs),
            Count(Verdict.SourceInconsistent)
        );
    }
}

internal sealed record Provenance(
    string Clinimetrics,
    string Runtime,
    string Kernel,
    IReadOnlyList<string> Notebooks,
    IReadOnlyList<string> Failed,
    IReadOnlyList<DataProvenance> Data
)
{
    public static Provenance Of(
        IReadOnlyList<JournalNote> notes,
        IReadOnlyList<NotebookFile> notebooks,
        InteractiveTool tool
    ) =>
        new(
            typeof(Ledger).Assembly.GetName().Version!.ToString(3),
            RuntimeInformation.FrameworkDescription,
            tool.Version,
            [.. notebooks.Select(notebook => notebook.Name)],
            [.. notebooks.Where(notebook => notebook.FailedCell is not null).Select(notebook => notebook.Name)],
            [.. notes.Select(note => note.Data).OfType<DataProvenance>().DistinctBy(data => data.Study)]
        );
}
