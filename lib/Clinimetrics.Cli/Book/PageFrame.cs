using Clinimetrics.Reporting;

namespace Clinimetrics.Cli;

/// <summary>What every page of the book has around its body: the head, the header and the table of contents.</summary>
internal sealed class PageFrame(string bookTitle, IReadOnlyList<(string Title, NotebookFile[] Notebooks)> parts)
{
    /// <summary>The browser itself refuses any request beyond the book's folder, whatever a cell printed.</summary>
    private const string NoNetwork =
        "default-src 'self' file: data: blob: 'unsafe-inline' 'unsafe-eval'; connect-src 'none'; form-action 'none'";

    private const string MenuButton = """<button id="menu" type="button" aria-expanded="false">Contents</button>""";
    private const string FoldButton = """<button id="fold" type="button">Hide code</button>""";

    /// <param name="name">The page's file name, without its extension.</param>
    /// <param name="sections">Listed under the page's own entry in the contents. Their titles are HTML.</param>
    public string Around(string body, string name, string title, IReadOnlyList<(string Id, string Title)> sections)
    {
        bool isNotebook = parts.SelectMany(part => part.Notebooks).Any(notebook => notebook.Name == name);
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{NoNetwork}">
            <title>{Html.Escape(name == "index" ? title : $"{title} · {bookTitle}")}</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="assets/katex/katex.min.css">
            <link rel="stylesheet" href="assets/clinimetrics.css">
            <link rel="stylesheet" href="assets/book.css">
            <script defer src="assets/katex/katex.min.js"></script>
            <script defer src="assets/book.js"></script>
            <script defer src="assets/clinimetrics.js"></script>
            </head>
            <body>
            <header>{MenuButton}{Book.Link("index", bookTitle)}
            {(isNotebook ? FoldButton : "")}</header>
            <nav aria-label="Contents">{Navigation(name, sections)}</nav>
            <main class="{(name == "ledger" ? "wide" : "")}">
            {body}
            </main>
            </body>
            </html>

            """;
    }

    private static string CurrentEntry(string title, IReadOnlyList<(string Id, string Title)> sections)
    {
        IEnumerable<string> links = sections.Select(section =>
            $"""<li><a href="#{Html.Escape(section.Id)}">{section.Title}</a></li>"""
        );
        return $"""<li><a href="#" aria-current="page">{Html.Escape(title)}</a><ul>{string.Concat(links)}</ul></li>""";
    }

    private static string Group(string title, IEnumerable<string> entries) =>
        $"<p>{Html.Escape(title)}</p><ul>{string.Concat(entries)}</ul>";

    private string Navigation(string current, IReadOnlyList<(string Id, string Title)> sections)
    {
        string Entry(string page, string title) =>
            page == current ? CurrentEntry(title, sections) : $"<li>{Book.Link(page, title)}</li>";
        IEnumerable<string> chapters = parts.Select(part =>
            Group(part.Title, part.Notebooks.Select(notebook => Entry(notebook.Name, notebook.Title)))
        );
        return string.Concat(chapters) + Group("For reviewers", [Entry("ledger", LedgerPage.Title)]);
    }
}
