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
        bool isMixed = ledger.Provenance.Data.DistinctBy(data => data.IsSupplied).Count() > 1;
        string chapters = string.Concat(parts.Select(part => Part(part.Title, part.Notebooks, prose, isMixed)));
        return heading + introduction + LedgerPage.DataBanner(ledger) + chapters + ForReviewers;
    }

    private static string Part(string title, NotebookFile[] notebooks, Prose prose, bool isMixed)
    {
        string entries = string.Concat(notebooks.Select(notebook => Entry(notebook, prose, isMixed)));
        return $"""<h2>{Html.Escape(title)}</h2><ul class="contents">{entries}</ul>""";
    }

    /// <param name="isMixed">
    /// True when only some studies were supplied, so that each chapter must say which it had.
    /// </param>
    private static string Entry(NotebookFile notebook, Prose prose, bool isMixed)
    {
        string failed = notebook.FailedCell is null ? "" : """ <strong class="failure">failed</strong>""";
        string data = isMixed ? DataUsed(notebook) : "";
        return $"<li>{Book.Link(notebook.Name, notebook.Title)}{data}{failed}{prose.ToHtml(notebook.Summary)}</li>";
    }

    private static string DataUsed(NotebookFile notebook) =>
        (
            notebook.Data.Any(data => data.IsSupplied),
            notebook.Data.Any(data => !data.IsSupplied && data.IsSynthetic)
        ) switch
        {
            (true, true) => " <small>(supplied and synthetic data)</small>",
            (true, false) => " <small>(supplied data)</small>",
            (false, true) => " <small>(synthetic data)</small>",
            _ => "",
        };
}
