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
        Show<Shown>(shown => shown);
        Show<IResult>(result => Shown.Of(result.Present()));
        Show<Presentation>(Shown.Of);
        Show<Table>(WithLinkToLedger);
        Show<Comparison>(comparison => Shown.Of(comparison.Findings).Then(WithLinkToLedger(comparison.Table)));
        Show<Plot>(plot => Shown.OfChart(plot.Title, Html.Of(plot)));
        Show<Diagram>(diagram => Shown.OfChart(diagram.Title, Html.Of(diagram)));
        Show<GenericChart>(chart => Shown.OfChart("", Html.Of(chart)));
        Show<IReadOnlyList<Finding>>(findings =>
            findings.Count == 0 ? Shown.OfText("No findings.") : Shown.Of(findings)
        );
        Show<IntervalEstimate>(interval => Shown.OfText(Cell.Interval(interval, 3).ToString()));
        Show<NamedMatrix>(matrix => Shown.Of(Table.OfMatrix(Tr("Matrix"), matrix)));
        Show<Phrase>(phrase => Shown.OfText(phrase.English));
        Show<Frame<int, string>>(frame => Shown.Of(frame.ToTable()));
        Show<Frame<string, string>>(frame => Shown.Of(frame.ToTable()));
        Show<Instrument>(instrument => Shown.Of(instrument.Present()));
        Show<Dataset>(data => Shown.Of(DataDescription.Of(data).Present()));
        Show<Study>(study => Shown.Of(study.Findings).Then(Shown.OfText(study.ToString())));
        Show<Responses>(responses => Shown.Of(responses.Findings).Then(Shown.Of(FirstRows(responses))));
    }

    /// <summary>Shows a paragraph of our own HTML in the running cell.</summary>
    public static void Display(string html) => Display(Shown.OfMarkup(html));

    public static void Display(Shown shown) => shown.Display(HtmlFormatter.MimeType, PlainTextFormatter.MimeType);

    private static void Show<T>(Func<T, Shown> shown)
    {
        Formatter.Register<T>((value, writer) => writer.Write(shown(value).Markup), HtmlFormatter.MimeType);
        Formatter.Register<T>((value, writer) => writer.Write(shown(value).Text), PlainTextFormatter.MimeType);
        Formatter.SetPreferredMimeTypesFor(typeof(T), HtmlFormatter.MimeType, PlainTextFormatter.MimeType);
    }

    /// <summary>
    /// The ledger is a page of the book, beside a chapter's page and one folder away from its notebook.
    /// </summary>
    private static Shown WithLinkToLedger(Table table)
    {
        string sentence = Html.Escape(ComparisonTables.SeeTheLedger.English);
        string book = Environment.GetEnvironmentVariable(Journal.PathVariable) is null ? "../book/" : "";
        Shown shown = Shown.Of(table);
        string html = shown.Markup;
        int at = table.Notes.Any(note =>
            note.English.EndsWith(ComparisonTables.SeeTheLedger.English, StringComparison.Ordinal)
        )
            ? html.LastIndexOf(sentence, StringComparison.Ordinal)
            : -1;
        string link = $"""<a href="{book}ledger.html#discrepancies">{sentence}</a>""";
        return at < 0 ? shown : shown with { Markup = html[..at] + link + html[(at + sentence.Length)..] };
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
