namespace Clinimetrics;

/// <summary>How closely a figure from a synthetic stand-in must agree with the printed one. These are fixed.</summary>
internal static class StandInTolerance
{
    public const double Significance = 0.05;

    /// <summary>The largest difference that counts as agreement, for any kind but a p value.</summary>
    public static double Of(PublishedFigure figure) =>
        figure.Kind switch
        {
            FigureKind.Count => 0,
            FigureKind.Percent => 1,
            FigureKind.Mean or FigureKind.Sd => 0.5,
            FigureKind.Quantile => 3,
            FigureKind.Coefficient => 0.02,
            FigureKind.EffectSize => 0.03,
            FigureKind.Logit => 0.05,
            FigureKind.MeanSquare => 0.10,
            FigureKind.FitIndex => 0.01,
            FigureKind.Statistic => 0.10 * Math.Abs(figure.Value),
            _ => figure.IsBound ? 0 : 0.5 * Math.Pow(10, -figure.Decimals),
        };

    /// <summary>From the printed value, or from the nearest value that a bound such as "&gt;0.30" allows.</summary>
    public static double Distance(PublishedFigure figure, double value) =>
        Math.Abs(
            value
                - (figure.IsBound ? Math.Clamp(value, figure.Interval.Minimum, figure.Interval.Maximum) : figure.Value)
        );

    public static bool IsSignificant(PublishedFigure p) =>
        p.IsBound ? p.Interval.Maximum <= Significance : p.Value < Significance;

    public static bool Agrees(PublishedFigure figure, double value) =>
        figure.Kind == FigureKind.P
            ? value < Significance == IsSignificant(figure)
            : Distance(figure, value) <= Of(figure) + 1e-9;
}
