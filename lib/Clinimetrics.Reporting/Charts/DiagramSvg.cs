using static System.FormattableString;

namespace Clinimetrics.Reporting;

/// <summary>Draws a <see cref="Diagram"/> as SVG that needs no style sheet, so that it can be saved as it is.</summary>
internal static class DiagramSvg
{
    private const double Margin = 14;
    private const double LineHeight = 16;
    private const double LetterWidth = 7.0;
    private const double HeadLength = 9;

    private const string Font = "system-ui, 'Segoe UI', 'Liberation Sans', sans-serif";

    /// <summary>A white outline, which keeps a label legible over the lines.</summary>
    private const string Halo = "stroke=\"white\" stroke-width=\"6\" stroke-linejoin=\"round\" paint-order=\"stroke\"";

    public static string Of(Diagram diagram, Language language)
    {
        Arrow[] labelled = [.. diagram.Arrows.Where(arrow => arrow.Label is not null)];
        ViewBox view = ViewBox.Around([
            .. diagram.Nodes.SelectMany(Corners),
            .. diagram.Arrows.SelectMany(EndsAndMiddle),
            .. labelled.SelectMany(arrow => LabelEnds(arrow, language)),
        ]);
        if (diagram.IsSynthetic)
        {
            view = view with { Height = view.Height + LineHeight };
        }

        string[] elements =
        [
            Opening(diagram.Title.In(language), view),
            .. diagram.Arrows.Select(Curve),
            .. diagram.Nodes.Select(node => Shape(node) + Text(node, language)),
            .. labelled.Select(arrow => Label(arrow, language)),
            diagram.IsSynthetic ? SyntheticMark(view, language) : "",
            "</svg>",
        ];
        return string.Concat(elements);
    }

    /// <summary>How tall this text is in a node of this width.</summary>
    public static double TextHeight(string text, double width) => LineHeight * Wrapped(text, width).Length;

    private static string[] Wrapped(string text, double width) =>
        [.. text.Split('\n').SelectMany(line => PlainText.Lines(line, (int)((width - 10) / LetterWidth)))];

    private static (double X, double Y)[] Corners(Node node) =>
        [
            (node.X - (node.Width / 2), node.Y - (node.Height / 2)),
            (node.X + (node.Width / 2), node.Y + (node.Height / 2)),
        ];

    private static (double X, double Y)[] EndsAndMiddle(Arrow arrow) =>
        [Along(arrow, 0), Along(arrow, 0.5), Along(arrow, 1)];

    private static (double X, double Y)[] LabelEnds(Arrow arrow, Language language)
    {
        (double x, double y) = Along(arrow, arrow.LabelAt);
        double half = arrow.Label!.In(language).Length * LetterWidth / 2;
        return [(x - half, y), (x + half, y)];
    }

    private static string Opening(string title, ViewBox view)
    {
        (double left, double top, double width, double height) = view;
        return $"""<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{Html.Escape(title)}" """
            + Invariant($"""viewBox="{left:0} {top:0} {width:0} {height:0}" width="{width:0}" height="{height:0}" """)
            + Invariant($"""style="min-width:{0.7 * width:0}px" """)
            + $"""font-family="{Font}" font-size="13" text-anchor="middle" fill="{Palette.Ink}">""";
    }

    private static string Shape(Node node)
    {
        (_, double x, double y, double width, double height) = node;
        (double left, double top) = Corners(node)[0];
        string outline = node.IsEllipse
            ? Invariant($"""<ellipse cx="{x:0.#}" cy="{y:0.#}" rx="{width / 2:0.#}" ry="{height / 2:0.#}" """)
            : Invariant($"""<rect x="{left:0.#}" y="{top:0.#}" width="{width:0.#}" height="{height:0.#}" rx="4" """);
        (string fill, string stroke) = node.IsFlagged ? ("#fdf1e7", Palette.At(1)) : ("#f3f8fc", Palette.At(0));
        return $"""{outline}fill="{fill}" stroke="{stroke}" />""";
    }

    private static string Text(Node node, Language language)
    {
        string[] lines = Wrapped(node.Text.In(language), node.Width);
        string Line(string text, int i)
        {
            double y = node.Y + 4.5 + ((i - ((lines.Length - 1) / 2.0)) * LineHeight);
            return Invariant($"""<text x="{node.X:0.#}" y="{y:0.#}">{Html.Escape(text)}</text>""");
        }

        return string.Concat(lines.Select(Line));
    }

    private static string Curve(Arrow arrow)
    {
        static string At((double X, double Y) point) => Invariant($"{point.X:0.#} {point.Y:0.#}");
        (double, double) from = (arrow.FromX, arrow.FromY),
            control = Control(arrow),
            to = (arrow.ToX, arrow.ToY);
        string line = $"""<path d="M{At(from)} Q{At(control)} {At(to)}" fill="none" stroke="{Palette.Muted}"/>""";
        return line + Head(control, to) + (arrow.TwoHeaded ? Head(control, from) : "");
    }

    private static string Head((double X, double Y) from, (double X, double Y) tip)
    {
        double degrees = double.RadiansToDegrees(Math.Atan2(tip.Y - from.Y, tip.X - from.X));
        string placed = Invariant($"translate({tip.X:0.#} {tip.Y:0.#}) rotate({degrees:0.#})");
        return Invariant($"""<path d="M0 0 l-{HeadLength} -3.5 v7z" transform="{placed}" fill="{Palette.Muted}"/>""");
    }

    private static string Label(Arrow arrow, Language language)
    {
        (double x, double y) = Along(arrow, arrow.LabelAt);
        string text = Html.Escape(arrow.Label!.In(language));
        return Invariant($"""<text x="{x:0.#}" y="{y + 4:0.#}" font-size="12" {Halo}>{text}</text>""");
    }

    private static string SyntheticMark(ViewBox view, Language language)
    {
        double x = view.Left + view.Width - Margin,
            y = view.Top + view.Height - 6;
        string opening = Invariant(
            $"""<text x="{x:0}" y="{y:0}" text-anchor="end" font-size="11" fill="{Palette.At(3)}">"""
        );
        return $"{opening}{Html.Escape(PlotlyChart.Synthetic.In(language))}</text>";
    }

    /// <summary>A quadratic curve passes halfway to its control point.</summary>
    private static (double X, double Y) Control(Arrow arrow)
    {
        double dx = arrow.ToX - arrow.FromX,
            dy = arrow.ToY - arrow.FromY,
            reach = 2 * arrow.Bend / Math.Max(1e-9, double.Hypot(dx, dy));
        return (arrow.FromX + (dx / 2) - (dy * reach), arrow.FromY + (dy / 2) + (dx * reach));
    }

    private static (double X, double Y) Along(Arrow arrow, double t)
    {
        (double x, double y) = Control(arrow);
        double Between(double from, double control, double to) =>
            ((1 - t) * (1 - t) * from) + (2 * t * (1 - t) * control) + (t * t * to);
        return (Between(arrow.FromX, x, arrow.ToX), Between(arrow.FromY, y, arrow.ToY));
    }

    private sealed record ViewBox(double Left, double Top, double Width, double Height)
    {
        /// <summary>Holds every one of these points, with a margin.</summary>
        public static ViewBox Around((double X, double Y)[] points)
        {
            double[] xs = [.. points.Select(point => point.X).DefaultIfEmpty()];
            double[] ys = [.. points.Select(point => point.Y).DefaultIfEmpty()];
            double left = xs.Min() - Margin,
                top = ys.Min() - Margin;
            return new(left, top, xs.Max() + Margin - left, ys.Max() + Margin - top);
        }
    }
}
