using System.CommandLine;
using Clinimetrics.Notebooks;

namespace Clinimetrics.Cli;

internal sealed class ReproduceVerb()
    : Verb("reproduce", "Run the notebooks in the .NET Interactive kernel, and write the book and the ledger.")
{
    private const int DefaultTimeout = 300;
    private const int MostErrorLines = 8;

    private readonly Argument<string[]> names = new("NOTEBOOK")
    {
        Description = "The notebooks to run. Default: all.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string?> data = Flags.Text(
        "--data",
        "DIR",
        "Your own studies, a folder each, to use in place of the synthetic stand-ins. 'draft --for' makes one."
    );
    private readonly Option<string?> output = Flags.Text("--out", "DIR", "Where to write the book. Default: book.");
    private readonly Option<string?> workspace = Flags.Text(
        "--workspace",
        "DIR",
        "The folder that holds notebooks/. Default: the one above the current folder, else the tool's own copy."
    );
    private readonly Option<int?> timeout = Flags.Whole(
        "--timeout",
        $"Seconds after which a cell counts as hung. Default: {DefaultTimeout}."
    );

    protected override IEnumerable<Symbol> Symbols => [names, data, output, workspace, timeout];

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        CancellationToken cancellation = terminal.Cancellation;
        if ((parsed.GetValue(workspace) is { } folder ? Workspace.At(folder) : Workspace.Find()) is { } here)
        {
            return Reproduce(here, parsed, terminal, cancellation);
        }

        DirectoryInfo temporary = Directory.CreateTempSubdirectory("clinimetrics-");
        try
        {
            return Reproduce(Workspace.Create(temporary.FullName), parsed, terminal, cancellation);
        }
        finally
        {
            temporary.Delete(recursive: true);
        }
    }

    private static NotebookFile[] ReadInOrder(IReadOnlyList<string> paths, BookContents contents)
    {
        NotebookFile[] notebooks = [.. paths.Select(NotebookFile.Read)];
        return [.. contents.Arrange(notebooks).SelectMany(part => part.Notebooks)];
    }

    private static void SkipThoseWithoutData(
        NotebookFile[] notebooks,
        BookContents contents,
        Workspace here,
        Terminal terminal
    )
    {
        foreach (NotebookFile notebook in notebooks)
        {
            string? needed = contents.Needs?.GetValueOrDefault(notebook.Name);
            if (needed is not null && !File.Exists(Path.Combine(here.Notebooks, needed)))
            {
                notebook.Skipped =
                    $"It needs {needed}, whose licence keeps it out of the packaged tool. "
                    + "A clone of the repository has it.";
                terminal.Say($"{notebook.Name}: skipped. {notebook.Skipped}");
            }
        }
    }

    /// <summary>Says what failed and where the book is, and returns the exit code.</summary>
    private static int Report(NotebookFile[] run, string book, Terminal terminal)
    {
        NotebookFile[] failed = [.. run.Where(notebook => notebook.FailedCell is not null)];
        foreach (NotebookFile notebook in failed)
        {
            NotebookCell cell = notebook.FailedCell!;
            string opening = cell.Source.Split('\n')[0].Trim();
            string error = string.Join('\n', cell.Error!.Split('\n').Take(MostErrorLines));
            terminal.Say($"\n{notebook.Name}, cell {cell.Number} ({opening}):\n{error}");
        }

        terminal.Say($"\n{run.Length - failed.Length} of {run.Length} notebooks ran to the end. The book opens at:");
        terminal.Print(Path.Combine(book, "index.html") + "\n");
        return failed.Length == 0 ? Application.Success : Application.Failure;
    }

    private int Reproduce(Workspace here, ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        string book = Path.TrimEndingDirectorySeparator(Path.GetFullPath(parsed.GetValue(output) ?? "book"));
        BookContents contents = BookContents.Read(here);
        NotebookFile[] notebooks = ReadInOrder(here.Select(parsed.GetValue(names) ?? []), contents);
        string? supplied = parsed.GetValue(data) is { } studies ? SuppliedData.Check(studies, here, terminal) : null;
        BookFolder.Prepare(book, here, notebooks);
        NotebookLibrary.Install(here);
        InteractiveTool tool = InteractiveTool.Restore(here, terminal);
        SkipThoseWithoutData(notebooks, contents, here, terminal);

        NotebookFile[] running = [.. notebooks.Where(notebook => notebook.Skipped is null)];
        TimeSpan cellTimeout = TimeSpan.FromSeconds(Math.Min(parsed.GetValue(timeout) ?? DefaultTimeout, 1e6));
        NotebookRunner runner = new(here, tool, supplied, cellTimeout, terminal);
        IReadOnlyList<JournalNote> notes = runner.Run(running, cancellation).GetAwaiter().GetResult();
        if (supplied is not null)
        {
            SuppliedData.LeaveOutStandIns(notebooks);
        }

        new Book(contents, notebooks, Ledger.Of(notes, running, tool)).Write(book);
        return Report(running, book, terminal);
    }
}
