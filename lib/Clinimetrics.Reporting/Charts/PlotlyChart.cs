using Plotly.NET;

namespace Clinimetrics.Reporting;

/// <summary>Turns a <see cref="Plot"/> into a Plotly.NET chart in the project's theme.</summary>
public static class PlotlyChart
{
    private const int LongestTickLabel = 34;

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
        bool hasLegend = plot.Series.Count(series => series.Name is not null) > 1;
        Plotly.NET.Layout layout = new Plotly.NET.Layout().With(
            new
            {
                height = plot.Height,
                font = new
                {
                    family = "system-ui, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif",
                    size = 13,
                    color = Palette.Ink,
                },
                margin = new
                {
                    l = 56,
                    r = 20,
                    t = 28,
                    b = 48,
                },
                separators = language == Language.Spanish ? ", " : ". ",
                showlegend = hasLegend,
                legend = new
                {
                    orientation = "h",
                    x = 0,
                    y = 1.02,
                    yanchor = "bottom",
                    traceorder = "normal",
                },
                barmode = plot.Stacked ? "relative" : "group",
                hovermode = "closest",
                xaxis = AxisOf(plot.X, language, vertical: false),
                yaxis = AxisOf(plot.Y, language, vertical: true),
                shapes = plot.Guides.Select(LineOf).ToArray(),
                annotations = plot
                    .Guides.Where(guide => guide.Label is not null)
                    .Select(guide => LabelOf(guide, language))
                    .ToArray(),
                title = plot.IsSynthetic ? SyntheticMark(language) : null,
            }
        );
        GenericChart marks = GenericChart.combine(
            plot.Series.Select(traces.Of)
                .DefaultIfEmpty(new Trace2D("scatter"))
                .Select(trace => GenericChart.ofTraceObject(false, trace))
        );
        return GenericChart.setLayout(layout, marks);
    }

    /// <summary>plotly.js reads a subset of HTML in every label, links included, and %{…} in some.</summary>
    internal static string Text(Phrase text, Language language) =>
        text.In(language)
            .Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal)
            .Replace("%{", "%&#123;", StringComparison.Ordinal);

    private static Plotly.NET.LayoutObjects.LinearAxis AxisOf(Axis axis, Language language, bool vertical)
    {
        ValueRange? range = axis.Range
            ?? (axis.Categories is { } categories ? new(-0.6, categories.Count - 0.4) : null);
        return new Plotly.NET.LayoutObjects.LinearAxis().With(
            new
            {
                title = new
                {
                    text = Lines(axis.Title.In(language), vertical ? 40 : 46),
                    standoff = 8,
                    font = new { size = 13, color = Palette.Muted },
                },
                type = "linear",
                range = range is { } ends
                    ? axis.Reversed
                        ? [ends.Maximum, ends.Minimum]
                        : new[] { ends.Minimum, ends.Maximum }
                    : null,
                autorange = range is null && axis.Reversed ? "reversed" : null,
                tickvals = axis.Categories?.Select((_, place) => place).ToArray(),
                ticktext = axis.Categories?.Select(label => Lines(label.In(language), LongestTickLabel)).ToArray(),
                hoverformat = ".4~g",
                showgrid = axis.Categories is null,
                gridcolor = Palette.Grid,
                zeroline = false,
                showline = true,
                linecolor = "#b8c0c8",
                ticks = "outside",
                ticklen = 3,
                tickcolor = "#b8c0c8",
                automargin = true,
            }
        );
    }

    private static string Lines(string text, int width) =>
        string.Join("<br>", PlainText.Lines(text, width).Select(line => Text(line, Language.English)));

    /// <summary>It takes the place of the title, the one text for which plotly.js clears room at the edge.</summary>
    private static object SyntheticMark(Language language) =>
        new
        {
            text = Text(Synthetic, language),
            xref = "container",
            yref = "container",
            x = 0.99,
            y = 0,
            xanchor = "right",
            yanchor = "bottom",
            automargin = true,
            pad = new { b = 4 },
            font = new { size = 11, color = Palette.At(3) },
        };

    private static object LineOf(Guide guide) =>
        new
        {
            type = "line",
            xref = guide.Vertical ? "x" : "paper",
            yref = guide.Vertical ? "paper" : "y",
            x0 = guide.Vertical ? guide.At : 0,
            x1 = guide.Vertical ? guide.At : 1,
            y0 = guide.Vertical ? 0 : guide.At,
            y1 = guide.Vertical ? 1 : guide.At,
            line = new
            {
                color = Palette.Muted,
                width = 1,
                dash = "dash",
            },
        };

    private static object LabelOf(Guide guide, Language language) =>
        new
        {
            text = Text(guide.Label!, language),
            xref = guide.Vertical ? "x" : "paper",
            yref = guide.Vertical ? "paper" : "y",
            x = guide.Vertical ? guide.At : 0,
            y = guide.Vertical ? 1 : guide.At,
            xanchor = guide.Vertical ? "center" : "left",
            yanchor = "bottom",
            showarrow = false,
            font = new { size = 11, color = Palette.Muted },
        };
}
