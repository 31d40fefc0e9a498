using System.Net;
using System.Text.RegularExpressions;
using Clinimetrics.Reporting;

namespace Clinimetrics.Notebooks;

/// <summary>
/// An output in two forms. The plain one serves wherever HTML is not shown, as in a folder that is not trusted.
/// </summary>
internal sealed partial record Shown(string Markup, string Text)
{
    private const string NoChart = "A chart, which plain text cannot show. In VS Code, trust this folder to see it.";

    /// <summary>The script removes it as it draws the chart.</summary>
    private const string NoScript =
        "<p class=\"cm-undrawn\">The script that draws this chart is not loaded. Run the set-up cell again, and trust "
        + "the notebook if you are asked. In VS Code, 'clinimetrics setup' installs the extension that has it.</p>";

    public static Shown Of(Presentation view)
    {
        IEnumerable<Phrase> charts = view
            .Plots.Select(plot => plot.Title)
            .Concat(view.Diagrams.Select(diagram => diagram.Title));
        return new(
            WithReasons(Html.Of(view)),
            PlainText.Of(view) + string.Concat(charts.Select(title => $"\n{Titled(title)}"))
        );
    }

    public static Shown Of(Table table) => new(Html.Of(table), PlainText.Of(table));

    public static Shown Of(IReadOnlyList<Finding> findings) =>
        new(Html.Of(findings), string.Concat(findings.Select(finding => $"! {finding.Message.English}\n")));

    public static Shown OfChart(Phrase title, string markup) => new(WithReasons(markup), Titled(title));

    public static Shown OfText(string text) => new(Html.Escape(text), text);

    /// <summary>For our own short paragraphs.</summary>
    public static Shown OfMarkup(string markup) => new(markup, WebUtility.HtmlDecode(Tag().Replace(markup, "")));

    public Shown Then(Shown next) => new(Markup + next.Markup, Text + next.Text);

    private static string Titled(Phrase title) => $"{title.English}\n  {NoChart}\n".TrimStart();

    private static string WithReasons(string markup) =>
        markup.Replace("</script></div>", $"</script>{NoScript}</div>", StringComparison.Ordinal);

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();
}
