using System.Diagnostics;
using Clinimetrics.Notebooks;

namespace Clinimetrics.Cli;

/// <summary>
/// Runs notebooks, each in a kernel of its own, two at a time. A notebook stops at its first failing cell; the others
/// go on.
/// </summary>
/// <param name="SuppliedData">The folder whose studies take the place of the stand-ins, or null.</param>
internal sealed record NotebookRunner(
    Workspace Workspace,
    InteractiveTool Tool,
    string? SuppliedData,
    TimeSpan CellTimeout,
    Terminal Terminal
)
{
    private const int AtOnce = 2;

    private static readonly TimeSpan StartTimeout = TimeSpan.FromMinutes(2);

    /// <summary>Fills in the notebooks' outputs, and returns what their cells recorded for the ledger.</summary>
    public async Task<IReadOnlyList<JournalNote>> Run(
        IReadOnlyList<NotebookFile> notebooks,
        CancellationToken cancellation
    )
    {
        Dictionary<NotebookFile, List<JournalNote>> notes = notebooks.ToDictionary(
            notebook => notebook,
            _ => new List<JournalNote>()
        );
        int finished = 0;
        async ValueTask RunAndReport(NotebookFile notebook, CancellationToken token)
        {
            Stopwatch clock = Stopwatch.StartNew();
            Terminal.Say($"        {notebook.Name}: started");
            await Run(notebook, notes[notebook], token);
            notebook.Data = [.. notes[notebook].Select(note => note.Data).OfType<DataProvenance>()];
            string count = $"{Interlocked.Increment(ref finished), 2}/{notebooks.Count, 2}";
            string outcome = notebook.FailedCell is { } cell ? $"FAILED at cell {cell.Number}" : "done";
            Terminal.Say($"[{count}] {notebook.Name}: {outcome} ({clock.Elapsed.TotalSeconds:0} s)");
        }

        // The longest go first, so that none is left to run alone at the end.
        await Parallel.ForEachAsync(
            notebooks.OrderByDescending(notebook => notebook.Cells.Count(cell => cell.IsCode)),
            new ParallelOptions { MaxDegreeOfParallelism = AtOnce, CancellationToken = cancellation },
            RunAndReport
        );
        return [.. notebooks.SelectMany(notebook => notes[notebook])];
    }

    private async Task Run(NotebookFile notebook, List<JournalNote> notes, CancellationToken cancellation)
    {
        string journal = Path.GetTempFileName();
        Dictionary<string, string?> variables = new()
        {
            [Journal.PathVariable] = journal,
            [Notebook.DataVariable] = SuppliedData,
        };
        try
        {
            using Kernel kernel = new(Tool, Workspace.Notebooks, variables);
            int count = 0;
            foreach (NotebookCell cell in notebook.Cells.Where(cell => cell.IsCode))
            {
                cell.ExecutionCount = ++count;
                cell.Error = await RunCell(kernel, cell, cancellation);
                JournalNote[] recorded = Journal.Take(journal);
                notes.AddRange(recorded.Select(note => note with { Notebook = notebook.Name, Cell = cell.Number }));
                if (cell.Error is not null)
                {
                    return;
                }
            }
        }
        finally
        {
            File.Delete(journal);
        }
    }

    private async Task<string?> RunCell(Kernel kernel, NotebookCell cell, CancellationToken cancellation)
    {
        using CancellationTokenSource patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        string hung = "The kernel did not start.";
        try
        {
            if (cell.ExecutionCount == 1)
            {
                patience.CancelAfter(StartTimeout);
                await kernel.WaitUntilReady(patience.Token);
            }

            hung = $"The cell did not finish within {CellTimeout.TotalSeconds:0} s. --timeout allows more.";
            patience.CancelAfter(CellTimeout);
            return await kernel.Run(cell.Source, cell.Language, cell.Show, patience.Token);
        }
        catch (Exception stop) when (stop is OperationCanceledException or IOException)
        {
            // Ctrl-C reaches the kernel too, which may stop before we notice our own signal.
            cancellation.ThrowIfCancellationRequested();
            return stop is IOException ? stop.Message : hung;
        }
    }
}
