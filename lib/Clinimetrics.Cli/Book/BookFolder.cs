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
            throw ReproductionRefusals.NameOfAPage(clash.Name, workspace);
        }

        if (File.Exists(folder))
        {
            throw ReproductionRefusals.BookInAFile(folder);
        }

        bool isEarlierBook = File.Exists(Path.Combine(folder, "assets", "book.js"));
        IEnumerable<string> written = notebooks
            .SelectMany(notebook => (string[])[$"{notebook.Name}.ipynb", $"{notebook.Name}.html"])
            .Concat(["index.html", "ledger.html", "ledger.json"]);
        if (!isEarlierBook && written.FirstOrDefault(name => File.Exists(Path.Combine(folder, name))) is { } taken)
        {
            throw ReproductionRefusals.BookWouldOverwrite(folder, taken);
        }

        Directory.CreateDirectory(folder);
    }
}
