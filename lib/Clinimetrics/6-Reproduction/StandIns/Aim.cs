using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>One target during the adjustment: how far its statistic is from its figure, in tolerances.</summary>
internal sealed class Aim(PublishedFigure figure, Reading reading, int[] columns)
{
    /// <summary>A little inside the tolerance, so that no figure agrees by its last bit.</summary>
    private const double Safe = 0.97;
    private const double Undefined = 100;

    private readonly double tolerance = Math.Max(
        StandInTolerance.Of(figure),
        figure.Kind == FigureKind.Count ? 0.5 : 1e-3
    );
    private readonly bool isSignificant = StandInTolerance.IsSignificant(figure);

    public PublishedFigure Figure => figure;

    public Reading Reading => reading;

    /// <summary>The columns whose answers can move it.</summary>
    public int[] Columns => columns;

    /// <summary>
    /// True when it needs a whole model to be fitted, which costs as much as thousands of other readings.
    /// </summary>
    public bool IsCostly { get; } = reading.Tallies.Any(tally => tally is FitTally);

    /// <summary>Above 1 when it does not agree.</summary>
    public double Miss { get; set; }

    /// <summary>
    /// How much a miss counts. It grows while the target stays unmet, until targets with room to spare give way.
    /// </summary>
    public double Weight { get; set; } = 1;

    /// <summary>
    /// Gentle within the tolerance, and never steeper than a line, so that one impossible figure cannot wreck the rest.
    /// </summary>
    public double Loss(double miss) => miss <= 1 ? 0.25 * miss * miss : 0.25 + (Weight * (miss - 0.8));

    public double Measure()
    {
        double value = reading.Value();
        if (!double.IsFinite(value))
        {
            return Undefined;
        }

        if (figure.Kind == FigureKind.P)
        {
            return MissOfP(value);
        }

        double miss = StandInTolerance.Distance(figure, value) / (tolerance * Safe);
        return miss > 1 && reading.Crossings is { } crossings
            ? miss + (0.3 * crossings(figure.Value - (tolerance * Safe), figure.Value + (tolerance * Safe)))
            : miss;
    }

    private static double Z(double p) => -Tails.NormalQuantile(Math.Clamp(p, 1e-300, 1) / 2);

    /// <summary>A p value agrees when it is on the figure's side of significance. Distances are taken as z.</summary>
    private double MissOfP(double p)
    {
        double z = Z(p);
        double beyond = (isSignificant ? 1 : -1) * (Z(StandInTolerance.Significance) - z) + 0.01;
        double wanted =
            figure.IsBound || figure.Value == 0
                ? Math.Clamp(z, Z(figure.Interval.Maximum), Z(figure.Interval.Minimum))
                : Z(figure.Value);
        return beyond > 0 ? 1 + (4 * beyond) : 1 - (1 / (1 + (2 * Math.Abs(z - wanted))));
    }
}
