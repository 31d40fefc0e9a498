using System.Text;
using Clinimetrics.Reporting;
using ColorCode;
using static System.FormattableString;

namespace Clinimetrics.Cli;

/// <summary>The body of an executed notebook's page.</summary>
internal static class NotebookPage
{
    /// <summary>Neighbouring cells with one of these tags are folded away together, under its heading.</summary>
    private static readonly Dictionary<string, string> Folds = new()
    {
        ["solution"] = "Answer",
        ["ledger"] = "Show the bookkeeping",
    };

    public static string Body(NotebookFile notebook, Prose prose)
    {
        StringBuilder html = new(Failure(notebook) + NotRun(notebook));
        string? open = null;
        HashSet<int> numbers = [];
        foreach (NotebookCell cell in notebook.Cells.Where(cell => cell.IsCode || cell.IsMarkdown))
        {
            string? fold = Folds.Keys.FirstOrDefault(cell.HasTag);
            if (fold != open)
            {
                html.Append(open is null ? "" : "</details>");
                html.Append(fold is null ? "" : $"""<details class="{fold}"><summary>{Folds[fold]}</summary>""");
                open = fold;
            }

            // The parts of an answer share their number.
            html.Append(
                    numbers.Add(cell.Number)
                        ? Invariant($"""<div class="cell" id="cell-{cell.Number}">""")
                        : """<div class="cell">"""
                )
                .Append(cell.IsCode ? CodeCell(cell) : prose.ToHtml(cell.Source))
                .Append("</div>\n");
        }

        return html.Append(open is null ? "" : "</details>").ToString();
    }

    private static string Failure(NotebookFile notebook)
    {
        if (notebook.FailedCell is not { } failed)
        {
            return "";
        }

        string cell = Invariant($"""<a href="#cell-{failed.Number}">cell {failed.Number}</a>""");
        return $"""<p class="failure">This notebook failed at {cell}. The cells after it were not run.</p>""";
    }

    private static string NotRun(NotebookFile notebook) =>
        notebook.Skipped is { } reason
            ? $"""<p class="cm-banner"><strong>Not run.</strong> {Html.Escape(reason)}</p>"""
            : "";

    private static string CodeCell(NotebookCell cell)
    {
        string error = cell.Error is null ? "" : $"""<pre class="failure">{Html.Escape(cell.Error)}</pre>""";
        return Code(cell) + string.Concat(cell.Outputs.Select(Output)) + error;
    }

    /// <summary>The set-up cell starts folded, and the others open.</summary>
    private static string Code(NotebookCell cell)
    {
        (string name, ILanguage language) =
            cell.Language == "fsharp" ? ("F#", Languages.FSharp) : ("C#", Languages.CSharp);
        string code = new HtmlClassFormatter().GetHtmlString(cell.Source.TrimEnd(), language);
        return cell.HasTag("setup")
            ? $"""<details class="code setup"><summary>Set-up</summary>{code}</details>"""
            : $"""<details class="code" open><summary>{name}</summary>{code}</details>""";
    }

    /// <summary>The set-up cell's copy of the chart script is left out, because the book's pages share one.</summary>
    private static string Output(CellOutput output)
    {
        if (!output.Formats.TryGetValue("text/html", out string? html))
        {
            return $"""<pre class="output">{Html.Escape(output.Text.TrimEnd())}</pre>""";
        }

        bool isChartScript = html.StartsWith("<div data-clinimetrics-assets>", StringComparison.Ordinal);
        return isChartScript ? "" : $"""<div class="output">{html}</div>""";
    }
}
