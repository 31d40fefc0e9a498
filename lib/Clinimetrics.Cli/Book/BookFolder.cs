namespace Clinimetrics.Cli;

/// <summary>
/// Makes sure, before any notebook runs, that the book can be written and that it overwrites nothing but an earlier
/// book.
/// </summary>
internal static class BookFolder
{
    public static void Prepare(string folder, Workspace workspace, IReadOnlyList<NotebookFile> notebooks)
    {
        if (notebooks.FirstOrDefault(notebook => notebook.Name.ToUpperInvariant() is "INDEX" or "LEDGER") is { } clash)
        {
            throw new InputException(
                Tr(
                    $"The book has a page of its own called {clash.Name}. Rename {clash.Name}.ipynb in "
                        + $"{workspace.Notebooks}."
                )
            );
        }

        if (File.Exists(folder))
        {
            throw new InputException(Tr($"--out {folder} is a file, and the book needs a folder."));
        }

        bool isEarlierBook = File.Exists(Path.Combine(folder, "assets", "book.js"));
        IEnumerable<string> written = notebooks
            .SelectMany(notebook => (string[])[$"{notebook.Name}.ipynb", $"{notebook.Name}.html"])
            .Concat(["index.html", "ledger.html", "ledger.json"]);
        if (!isEarlierBook && written.FirstOrDefault(name => File.Exists(Path.Combine(folder, name))) is { } taken)
        {
            throw new InputException(
                Tr(
                    $"--out {folder} is not an earlier book, and writing one there would overwrite {taken}. "
                        + $"Choose another folder."
                )
            );
        }

        Directory.CreateDirectory(folder);
    }
}
