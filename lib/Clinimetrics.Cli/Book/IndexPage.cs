using Clinimetrics.Reporting;

namespace Clinimetrics.Cli;

/// <summary>The body of the book's first page: the introduction, then each chapter with its question.</summary>
internal static class IndexPage
{
    private const string ForReviewers =
        """<h2>For reviewers</h2><ul class="contents"><li><a href="ledger.html">The ledger</a>"""
        + "<p>Every printed figure beside ours, with what the comparison rests on.</p></li></ul>";

    public static string Body(
        BookContents contents,
        IReadOnlyList<(string Title, NotebookFile[] Notebooks)> parts,
        Ledger ledger,
        Prose prose
    )
    {
        string heading = $"<h1>{Html.Escape(contents.Title)}</h1>";
        string introduction = prose.ToHtml(contents.Introduction);
        string chapters = string.Concat(parts.Select(part => Part(part.Title, part.Notebooks, prose)));
        return heading + introduction + LedgerPage.DataBanner(ledger) + chapters + ForReviewers;
    }

    private static string Part(string title, NotebookFile[] notebooks, Prose prose)
    {
        string entries = string.Concat(notebooks.Select(notebook => Entry(notebook, prose)));
        return $"""<h2>{Html.Escape(title)}</h2><ul class="contents">{entries}</ul>""";
    }

    private static string Entry(NotebookFile notebook, Prose prose)
    {
        string failed = notebook.FailedCell is null ? "" : """ <strong class="failure">failed</strong>""";
        return $"<li>{Book.Link(notebook.Name, notebook.Title)}{failed}{prose.ToHtml(notebook.Summary)}</li>";
    }
}
