using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Html = Clinimetrics.Reporting.Html;

namespace Clinimetrics.Cli;

/// <summary>Turns one page's Markdown into HTML, and collects its sections.</summary>
/// <param name="pages">The notebooks in this book. A link to another is left as plain text.</param>
internal sealed class Prose(IReadOnlySet<string> pages)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseMathematics()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    private readonly HashSet<string> ids = [];

    public List<(string Id, string Title)> Sections { get; } = [];

    public string ToHtml(string markdown)
    {
        IEnumerable<string> lines = markdown.ReplaceLineEndings("\n").Split('\n').Select(WithDisplayedFormula);
        MarkdownDocument document = Markdown.Parse(string.Join('\n', lines), Pipeline);
        foreach (HeadingBlock heading in document.Descendants<HeadingBlock>())
        {
            string id = UnusedId(heading.GetAttributes().Id ?? "section");
            heading.GetAttributes().Id = id;
            if (heading is { Level: 2, Inline: { } title })
            {
                Sections.Add((id, Html.Escape(Words(title))));
            }
        }

        foreach (LinkInline link in document.Descendants<LinkInline>().ToList())
        {
            Redirect(link);
        }

        return document
            .ToHtml(Pipeline)
            .Replace("<table>", """<div class="cm-table cm-scroll"><table>""", StringComparison.Ordinal)
            .Replace("</table>", "</table></div>", StringComparison.Ordinal);
    }

    /// <summary>
    /// Jupyter sets $$…$$ on a line of its own as a display; Markdig wants the dollars on lines of their own for that.
    /// </summary>
    private static string WithDisplayedFormula(string line) =>
        line.TrimEnd() is ['$', '$', .. { Length: > 0 } formula, '$', '$'] ? $"$$\n{formula}\n$$" : line;

    private static string Words(ContainerInline title)
    {
        static string? Text(LeafInline inline) =>
            inline is CodeInline code ? code.Content : (inline as LiteralInline)?.Content.ToString();
        return string.Concat(title.Descendants<LeafInline>().Select(Text));
    }

    /// <summary>Takes the first of "fit", "fit-2", "fit-3" … that the page has not used.</summary>
    private string UnusedId(string wanted) =>
        Enumerable.Range(1, ids.Count + 1).Select(n => n == 1 ? wanted : $"{wanted}-{n}").First(ids.Add);

    /// <summary>The book has pages for notebooks, and none for the workspace's other files.</summary>
    private void Redirect(LinkInline link)
    {
        if (
            link.Url is not { } url
            || link.IsImage
            || url.StartsWith('#')
            || url.Contains(':', StringComparison.Ordinal)
        )
        {
            return;
        }

        if (url.Split(".ipynb") is [{ } name, { } fragment] && pages.Contains(name))
        {
            link.Url = $"{name}.html{fragment}";
        }
        else if (url.StartsWith("../book/ledger.html", StringComparison.Ordinal))
        {
            link.Url = url["../book/".Length..];
        }
        else
        {
            link.ReplaceBy(new ContainerInline());
        }
    }
}
