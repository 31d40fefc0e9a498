using Plotly.NET;

namespace Clinimetrics.Reporting;

/// <summary>Turns a <see cref="Plot"/> into a Plotly.NET chart in the project's theme.</summary>
public static class PlotlyChart
{
    internal static readonly Phrase Synthetic = Tr("synthetic data");

    /// <summary>A chart that Plotly.NET's own functions can restyle or combine.</summary>
    public static GenericChart ToChart(this Plot plot, Language language = Language.English)
    {
        Phrase title = plot.IsSynthetic ? Phrase.Of($"{plot.Title} ({Synthetic})") : plot.Title;
        Plotly.NET.Layout titled = new Plotly.NET.Layout().With(
            new { title = new { text = Text(title, language) }, margin = new { t = 80 } }
        );
        return GenericChart.addLayout(titled, Untitled(plot with { IsSynthetic = false }, language));
    }

    /// <summary>For a page, where the title is a caption that can wrap.</summary>
    internal static GenericChart Untitled(Plot plot, Language language)
    {
        Traces traces = new(plot, language);
        IEnumerable<Trace> drawn = plot.Series.Select(traces.Of).DefaultIfEmpty(new Trace2D("scatter"));
        GenericChart marks = GenericChart.combine(drawn.Select(trace => GenericChart.ofTraceObject(false, trace)));
        return GenericChart.setLayout(PlotlyTheme.LayoutOf(plot, language), marks);
    }

    /// <summary>plotly.js reads a subset of HTML in every label, links included, and %{…} in some.</summary>
    internal static string Text(Phrase text, Language language) =>
        text.In(language)
            .Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal)
            .Replace("%{", "%&#123;", StringComparison.Ordinal);
}
