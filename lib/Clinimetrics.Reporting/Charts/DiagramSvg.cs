using System.Globalization;
using System.Text;

namespace Clinimetrics.Reporting;

/// <summary>Draws a <see cref="Diagram"/> as SVG that needs no style sheet, so that it can be saved as it is.</summary>
internal static class DiagramSvg
{
    private const double Margin = 14;
    private const double LineHeight = 16;
    private const double LetterWidth = 7.0;
    private const double HeadLength = 9;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static string Of(Diagram diagram, Language language)
    {
        (double X, double Y)[] corners =
        [
            .. diagram.Nodes.SelectMany(node =>
                new[]
                {
                    (node.X - (node.Width / 2), node.Y - (node.Height / 2)),
                    (node.X + (node.Width / 2), node.Y + (node.Height / 2)),
                }
            ),
            .. diagram.Arrows.SelectMany(arrow => new[] { Along(arrow, 0), Along(arrow, 0.5), Along(arrow, 1) }),
            .. diagram.Arrows.Where(arrow => arrow.Label is not null).SelectMany(arrow => LabelEnds(arrow, language)),
        ];
        double left = corners.DefaultIfEmpty().Min(c => c.X) - Margin,
            width = corners.DefaultIfEmpty().Max(c => c.X) + Margin - left;
        double top = corners.DefaultIfEmpty().Min(c => c.Y) - Margin,
            height = corners.DefaultIfEmpty().Max(c => c.Y) + Margin - top;
        height += diagram.IsSynthetic ? LineHeight : 0;
        StringBuilder svg = new();
        svg.Append(
                Invariant,
                $"""<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{Html.Escape(diagram.Title.In(language))}" """
            )
            .Append(
                Invariant,
                $"""viewBox="{left:0} {top:0} {width:0} {height:0}" width="{width:0}" height="{height:0}" style="min-width:{Math.Min(width, 0.7 * width):0}px" """
            )
            .Append(
                Invariant,
                $"""font-family="system-ui, 'Segoe UI', 'Liberation Sans', sans-serif" font-size="13" text-anchor="middle" fill="{Palette.Ink}">"""
            );
        foreach (Arrow arrow in diagram.Arrows)
        {
            Draw(svg, arrow);
        }

        foreach (Node node in diagram.Nodes)
        {
            Draw(svg, node, language);
        }

        foreach (Arrow arrow in diagram.Arrows.Where(arrow => arrow.Label is not null))
        {
            (double x, double y) = Along(arrow, arrow.LabelAt);
            svg.Append(
                Invariant,
                $"""<text x="{x:0.#}" y="{y + 4:0.#}" font-size="12" stroke="white" stroke-width="6" stroke-linejoin="round" paint-order="stroke">{Html.Escape(arrow.Label!.In(language))}</text>"""
            );
        }

        if (diagram.IsSynthetic)
        {
            svg.Append(
                    Invariant,
                    $"""<text x="{left + width - Margin:0}" y="{top + height - 6:0}" text-anchor="end" font-size="11" fill="{Palette.At(3)}">"""
                )
                .Append(Html.Escape(PlotlyChart.Synthetic.In(language)))
                .Append("</text>");
        }

        return svg.Append("</svg>").ToString();
    }

    /// <summary>How tall this text is in a node of this width.</summary>
    public static double TextHeight(string text, double width) => LineHeight * Wrapped(text, width).Length;

    private static string[] Wrapped(string text, double width) =>
        [.. text.Split('\n').SelectMany(line => PlainText.Lines(line, (int)((width - 10) / LetterWidth)))];

    private static (double, double)[] LabelEnds(Arrow arrow, Language language)
    {
        (double x, double y) = Along(arrow, arrow.LabelAt);
        double half = arrow.Label!.In(language).Length * LetterWidth / 2;
        return [(x - half, y), (x + half, y)];
    }

    private static void Draw(StringBuilder svg, Node node, Language language)
    {
        string paint = node.IsFlagged
            ? $"""fill="#fdf1e7" stroke="{Palette.At(1)}" """
            : $"""fill="#f3f8fc" stroke="{Palette.At(0)}" """;
        svg.Append(
            node.IsEllipse
                ? string.Create(
                    Invariant,
                    $"""<ellipse cx="{node.X:0.#}" cy="{node.Y:0.#}" rx="{node.Width / 2:0.#}" ry="{node.Height / 2:0.#}" {paint}/>"""
                )
                : string.Create(
                    Invariant,
                    $"""<rect x="{node.X - (node.Width / 2):0.#}" y="{node.Y - (node.Height / 2):0.#}" width="{node.Width:0.#}" height="{node.Height:0.#}" rx="4" {paint}/>"""
                )
        );
        string[] lines = Wrapped(node.Text.In(language), node.Width);
        for (int i = 0; i < lines.Length; i++)
        {
            svg.Append(
                Invariant,
                $"""<text x="{node.X:0.#}" y="{node.Y + 4.5 + ((i - ((lines.Length - 1) / 2.0)) * LineHeight):0.#}">{Html.Escape(lines[i])}</text>"""
            );
        }
    }

    private static void Draw(StringBuilder svg, Arrow arrow)
    {
        (double X, double Y) control = Control(arrow);
        svg.Append(
            Invariant,
            $"""<path d="M{arrow.FromX:0.#} {arrow.FromY:0.#} Q{control.X:0.#} {control.Y:0.#} {arrow.ToX:0.#} {arrow.ToY:0.#}" fill="none" stroke="{Palette.Muted}"/>"""
        );
        Head(svg, control, arrow.ToX, arrow.ToY);
        if (arrow.TwoHeaded)
        {
            Head(svg, control, arrow.FromX, arrow.FromY);
        }
    }

    private static void Head(StringBuilder svg, (double X, double Y) from, double x, double y) =>
        svg.Append(
            Invariant,
            $"""<path d="M0 0 l-{HeadLength} -3.5 v7z" transform="translate({x:0.#} {y:0.#}) rotate({double.RadiansToDegrees(Math.Atan2(y - from.Y, x - from.X)):0.#})" fill="{Palette.Muted}"/>"""
        );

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
        double Curve(double from, double control, double to) =>
            ((1 - t) * (1 - t) * from) + (2 * t * (1 - t) * control) + (t * t * to);
        return (Curve(arrow.FromX, x, arrow.ToX), Curve(arrow.FromY, y, arrow.ToY));
    }
}
