using System.Runtime.CompilerServices;
using Clinimetrics.Data;
using Clinimetrics.Reporting;
using Deedle;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;
using Html = Clinimetrics.Reporting.Html;
using Table = Clinimetrics.Reporting.Table;

namespace Clinimetrics.Notebooks;

/// <summary>Makes the last expression of a cell show itself as tables and charts.</summary>
internal static class Formatters
{
    /// <summary>
    /// Not inlined: compiling it loads Deedle and Plotly.NET, which must wait for <see cref="KernelAssemblies.Hook"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Register()
    {
        AsHtml<IResult>(result => Html.Of(result.Present()));
        AsHtml<Presentation>(presentation => Html.Of(presentation));
        AsHtml<Table>(WithLinkToLedger);
        AsHtml<Comparison>(comparison => Html.Of(comparison.Findings) + WithLinkToLedger(comparison.Table));
        AsHtml<Plot>(plot => Html.Of(plot));
        AsHtml<Diagram>(diagram => Html.Of(diagram));
        AsHtml<GenericChart>(Html.Of);
        AsHtml<IReadOnlyList<Finding>>(findings => findings.Count == 0 ? "No findings." : Html.Of(findings));
        AsHtml<IntervalEstimate>(interval => Html.Escape(Cell.Interval(interval, 3).ToString()));
        AsHtml<NamedMatrix>(matrix => Html.Of(Table.OfMatrix(Tr("Matrix"), matrix)));
        AsHtml<Phrase>(phrase => Html.Escape(phrase.English));
        AsHtml<Frame<int, string>>(frame => Html.Of(frame.ToTable()));
        AsHtml<Frame<string, string>>(frame => Html.Of(frame.ToTable()));
        AsHtml<Instrument>(instrument => Html.Of(instrument.Present()));
        AsHtml<Dataset>(data => Html.Of(DataDescription.Of(data).Present()));
        AsHtml<Study>(study => Html.Of(study.Findings) + Html.Escape(study.ToString()));
        AsHtml<Responses>(responses => Html.Of(responses.Findings) + Html.Of(FirstRows(responses)));
    }

    /// <summary>Shows HTML in the running cell.</summary>
    public static void Display(string html) => html.DisplayAs(HtmlFormatter.MimeType);

    private static void AsHtml<T>(Func<T, string> html) =>
        Formatter.Register<T>((value, writer) => writer.Write(html(value)), HtmlFormatter.MimeType);

    /// <summary>
    /// The ledger is a page of the book, beside a chapter's page and one folder away from its notebook.
    /// </summary>
    private static string WithLinkToLedger(Table table)
    {
        string sentence = Html.Escape(ComparisonTables.SeeTheLedger.English);
        string book = Environment.GetEnvironmentVariable(Journal.PathVariable) is null ? "../book/" : "";
        string html = Html.Of(table);
        int at = table.Notes.Any(note =>
            note.English.EndsWith(ComparisonTables.SeeTheLedger.English, StringComparison.Ordinal)
        )
            ? html.LastIndexOf(sentence, StringComparison.Ordinal)
            : -1;
        return at < 0
            ? html
            : $"""{html[..at]}<a href="{book}ledger.html#discrepancies">{sentence}</a>{html[(at + sentence.Length)..]}""";
    }

    private static Table FirstRows(Responses responses)
    {
        (Phrase, Func<int, Cell>) Answers(string name, int j) => (name, row => Cell.Compact(responses[j][row]));
        Table table = Table.Of(
            Tr($"{responses.RowCount} people × {responses.ItemCount} items"),
            Enumerable.Range(0, responses.RowCount),
            [(Tr("Row"), row => row + 1), .. responses.Names.Select(Answers)]
        );
        return table with { IsPatientLevel = true };
    }
}
