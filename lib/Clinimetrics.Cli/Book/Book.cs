using System.Text;
using Clinimetrics.Reporting;

namespace Clinimetrics.Cli;

/// <summary>
/// Writes the static book: index.html, a page and an executed .ipynb for each notebook, and the ledger.
/// </summary>
internal sealed class Book(BookContents contents, IReadOnlyList<NotebookFile> notebooks, Ledger ledger)
{
    /// <summary>The browser itself refuses any request beyond the book's folder, whatever a cell printed.</summary>
    private const string NoNetwork =
        "default-src 'self' file: data: blob: 'unsafe-inline' 'unsafe-eval'; connect-src 'none'; form-action 'none'";

    private readonly IReadOnlyList<(string Title, NotebookFile[] Notebooks)> parts = contents.Arrange(notebooks);
    private readonly HashSet<string> names = [.. notebooks.Select(notebook => notebook.Name)];

    public void Write(string folder)
    {
        void Save(string name, string text) => SaveBytes(folder, name, Encoding.UTF8.GetBytes(text));

        NotebookFile[] ordered = [.. parts.SelectMany(part => part.Notebooks)];
        foreach ((int place, NotebookFile notebook) in ordered.Index())
        {
            Prose prose = new(names);
            string body =
                NotebookPage.Body(notebook, prose)
                + Neighbours(ordered.ElementAtOrDefault(place - 1), notebook, ordered.ElementAtOrDefault(place + 1));
            Save($"{notebook.Name}.html", Page(notebook.Name, notebook.Title, body, prose.Sections));
            Save($"{notebook.Name}.ipynb", notebook.ToExecutedJson());
        }

        Save("ledger.json", ResultJson.Of(ledger) + "\n");
        Save("ledger.html", Page("ledger", "The ledger", LedgerPage.Body(ledger), LedgerPage.Sections));
        Save("index.html", Page("index", contents.Title, Index(), []));
        Save("assets/clinimetrics.css", PageAssets.Styles);
        Save("assets/clinimetrics.js", PageAssets.Scripts);
        foreach (
            string resource in typeof(Book)
                .Assembly.GetManifestResourceNames()
                .Where(name => name.StartsWith("book/", StringComparison.Ordinal))
        )
        {
            using MemoryStream bytes = new();
            typeof(Book).Assembly.GetManifestResourceStream(resource)!.CopyTo(bytes);
            SaveBytes(folder, "assets" + resource["book".Length..], bytes.ToArray());
        }
    }

    public static string Address(string page) => Uri.EscapeDataString(page) + ".html";

    private static void SaveBytes(string folder, string name, byte[] bytes)
    {
        string path = Path.Combine(folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, bytes);
    }

    private static string Link(NotebookFile notebook, string text) =>
        $"""<a href="{Address(notebook.Name)}">{Html.Escape(text)}</a>""";

    private static string Neighbours(NotebookFile? previous, NotebookFile current, NotebookFile? next) =>
        $"""
            <footer><span>{(previous is null ? "" : Link(previous, "← " + previous.Title))}</span>
            <span><a href="{Uri.EscapeDataString(current.Name)}.ipynb" download>Executed notebook</a></span>
            <span>{(next is null ? "" : Link(next, next.Title + " →"))}</span></footer>
            """;

    private string Index()
    {
        Prose prose = new(names);
        string Entry(NotebookFile notebook) =>
            $"""<li>{Link(notebook, notebook.Title)}{(notebook.FailedCell is null ? "" : """ <strong class="failure">failed</strong>""")}{prose.ToHtml(notebook.Summary)}</li>""";
        return $"<h1>{Html.Escape(contents.Title)}</h1>{prose.ToHtml(contents.Introduction)}{LedgerPage.DataBanner(ledger)}"
            + string.Concat(
                parts.Select(part =>
                    $"""<h2>{Html.Escape(part.Title)}</h2><ul class="contents">{string.Concat(part.Notebooks.Select(Entry))}</ul>"""
                )
            )
            + """<h2>For reviewers</h2><ul class="contents"><li><a href="ledger.html">The ledger</a><p>Every printed figure beside ours, with what the comparison rests on.</p></li></ul>""";
    }

    private string Navigation(string current, IReadOnlyList<(string Id, string Title)> sections)
    {
        string Entry(string page, string title) =>
            page != current
                ? $"""<li><a href="{Address(page)}">{Html.Escape(title)}</a></li>"""
                : $"""<li><a href="#" aria-current="page">{Html.Escape(title)}</a><ul>{string.Concat(sections.Select(section => $"""<li><a href="#{Html.Escape(section.Id)}">{section.Title}</a></li>"""))}</ul></li>""";
        return string.Concat(
                parts.Select(part =>
                    $"<p>{Html.Escape(part.Title)}</p><ul>{string.Concat(part.Notebooks.Select(notebook => Entry(notebook.Name, notebook.Title)))}</ul>"
                )
            ) + $"<p>For reviewers</p><ul>{Entry("ledger", "The ledger")}</ul>";
    }

    private string Page(string name, string title, string body, IReadOnlyList<(string Id, string Title)> sections) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{NoNetwork}">
            <title>{Html.Escape(name == "index" ? title : $"{title} · {contents.Title}")}</title>
            <link rel="icon" href="data:,">
            <link rel="stylesheet" href="assets/katex/katex.min.css">
            <link rel="stylesheet" href="assets/clinimetrics.css">
            <link rel="stylesheet" href="assets/book.css">
            <script defer src="assets/katex/katex.min.js"></script>
            <script defer src="assets/book.js"></script>
            <script defer src="assets/clinimetrics.js"></script>
            </head>
            <body>
            <header><button id="menu" type="button" aria-expanded="false">Contents</button><a href="index.html">{Html.Escape(
                contents.Title
            )}</a>
            {(names.Contains(name) ? """<button id="fold" type="button">Hide code</button>""" : "")}</header>
            <nav aria-label="Contents">{Navigation(name, sections)}</nav>
            <main class="{(name == "ledger" ? "wide" : "")}">
            {body}
            </main>
            </body>
            </html>

            """;
}
