using System.Text;
using Clinimetrics.Reporting;
using ColorCode;

namespace Clinimetrics.Cli;

/// <summary>The body of an executed notebook's page.</summary>
internal static class NotebookPage
{
    public static string Body(NotebookFile notebook, Prose prose)
    {
        StringBuilder html = new();
        if (notebook.FailedCell is { } failed)
        {
            html.Append(
                FormattableString.Invariant(
                    $"""<p class="failure">This notebook failed at <a href="#cell-{failed.Number}">cell {failed.Number}</a>. The cells after it were not run.</p>"""
                )
            );
        }

        if (notebook.Skipped is { } reason)
        {
            html.Append("""<p class="cm-banner"><strong>Not run.</strong> """)
                .Append(Html.Escape(reason))
                .Append("</p>");
        }

        bool inSolution = false;
        foreach (NotebookCell cell in notebook.Cells.Where(cell => cell.IsCode || cell.IsMarkdown))
        {
            if (cell.HasTag("solution") != inSolution)
            {
                inSolution = !inSolution;
                html.Append(inSolution ? """<details class="solution"><summary>Answer</summary>""" : "</details>");
            }

            html.Append(FormattableString.Invariant($"""<div class="cell" id="cell-{cell.Number}">"""))
                .Append(cell.IsCode ? CodeCell(cell) : prose.ToHtml(cell.Source))
                .Append("</div>\n");
        }

        return html.Append(inSolution ? "</details>" : "").ToString();
    }

    private static string CodeCell(NotebookCell cell)
    {
        bool isFSharp = cell.Language == "fsharp",
            isSetUp = cell.HasTag("setup");
        string name =
            isSetUp ? "Set-up"
            : isFSharp ? "F#"
            : "C#";
        string code = new HtmlClassFormatter().GetHtmlString(
            cell.Source.TrimEnd(),
            isFSharp ? Languages.FSharp : Languages.CSharp
        );
        return $"""<details class="{(isSetUp ? "code setup" : "code")}"{(isSetUp ? "" : " open")}><summary>{name}</summary>{code}</details>"""
            + string.Concat(cell.Outputs.Select(Output))
            + (cell.Error is { } error ? $"""<pre class="failure">{Html.Escape(error)}</pre>""" : "");
    }

    /// <summary>The set-up cell's copy of the chart script is left out, because the book's pages share one.</summary>
    private static string Output(CellOutput output) =>
        !output.Formats.TryGetValue("text/html", out string? html)
            ? $"""<pre class="output">{Html.Escape(output.Text.TrimEnd())}</pre>"""
        : html.StartsWith("<div data-clinimetrics-assets>", StringComparison.Ordinal) ? ""
        : $"""<div class="output">{html}</div>""";
}
