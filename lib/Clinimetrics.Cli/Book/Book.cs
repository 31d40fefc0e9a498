using System.Reflection;
using System.Text;
using Clinimetrics.Data;
using Clinimetrics.Reporting;

namespace Clinimetrics.Cli;

/// <summary>
/// Writes the static book: index.html, a page and an executed .ipynb for each notebook, and the ledger.
/// </summary>
internal sealed class Book(BookContents contents, IReadOnlyList<NotebookFile> notebooks, Ledger ledger)
{
    private const string ResourcePrefix = "book/";

    private readonly IReadOnlyList<(string Title, NotebookFile[] Notebooks)> parts = contents.Arrange(notebooks);
    private readonly HashSet<string> names = [.. notebooks.Select(notebook => notebook.Name)];

    public static string Address(string page) => Uri.EscapeDataString(page) + ".html";

    public static string Link(string page, string text) => $"""<a href="{Address(page)}">{Html.Escape(text)}</a>""";

    /// <summary>No file of an earlier book is replaced until every file of this one is on the disk.</summary>
    public void Write(string folder)
    {
        PageFrame frame = new(contents.Title, parts);
        BookFile[] files = [.. Chapters(frame), .. LedgerAndIndex(frame), .. Assets()];
        try
        {
            // BookFolder.Prepare has already refused a folder that holds the notebooks themselves.
            OutputFile.Write([.. files.Select(file => (Path.Combine(folder, file.Name), file.Write))], inputs: []);
        }
        catch (IOException fault)
        {
            // Its own message would list every file of the book.
            Phrase cause = fault.GetBaseException() is WriteException known
                ? known.Text
                : fault.GetBaseException().Message;
            throw new WriteException(Tr($"The book could not be written to {folder}: {cause}"), fault);
        }
    }

    private static IEnumerable<BookFile> Assets()
    {
        yield return BookFile.Of("assets/clinimetrics.css", PageAssets.Styles);
        yield return BookFile.Of("assets/clinimetrics.js", PageAssets.Scripts);

        Assembly tool = typeof(Book).Assembly;
        foreach (string resource in tool.GetManifestResourceNames())
        {
            if (resource.StartsWith(ResourcePrefix, StringComparison.Ordinal))
            {
                string name = "assets/" + resource[ResourcePrefix.Length..];
                yield return new(name, output => tool.GetManifestResourceStream(resource)!.CopyTo(output));
            }
        }
    }

    private static string Neighbours(NotebookFile? previous, NotebookFile current, NotebookFile? next) =>
        $"""
            <footer><span>{(previous is null ? "" : Link(previous.Name, "← " + previous.Title))}</span>
            <span><a href="{Uri.EscapeDataString(current.Name)}.ipynb" download>Executed notebook</a></span>
            <span>{(next is null ? "" : Link(next.Name, next.Title + " →"))}</span></footer>
            """;

    private IEnumerable<BookFile> Chapters(PageFrame frame)
    {
        NotebookFile[] ordered = [.. parts.SelectMany(part => part.Notebooks)];
        foreach ((int place, NotebookFile notebook) in ordered.Index())
        {
            Prose prose = new(names);
            string body = NotebookPage.Body(notebook, prose);
            string footer = Neighbours(
                ordered.ElementAtOrDefault(place - 1),
                notebook,
                ordered.ElementAtOrDefault(place + 1)
            );
            string page = frame.Around(body + footer, notebook.Name, notebook.Title, prose.Sections);
            yield return BookFile.Of($"{notebook.Name}.html", page);
            yield return BookFile.Of($"{notebook.Name}.ipynb", notebook.ToExecutedJson());
        }
    }

    private BookFile[] LedgerAndIndex(PageFrame frame)
    {
        string figures = LedgerPage.Body(ledger);
        string index = IndexPage.Body(contents, parts, ledger, new Prose(names));
        return
        [
            BookFile.Of("ledger.json", ResultJson.Of(ledger) + "\n"),
            BookFile.Of("ledger.html", frame.Around(figures, "ledger", LedgerPage.Title, LedgerPage.Sections)),
            BookFile.Of("index.html", frame.Around(index, "index", contents.Title, [])),
        ];
    }

    /// <param name="Name">Its path within the book's folder.</param>
    private sealed record BookFile(string Name, Action<Stream> Write)
    {
        public static BookFile Of(string name, string text) =>
            new(name, output => output.Write(Encoding.UTF8.GetBytes(text)));
    }
}
