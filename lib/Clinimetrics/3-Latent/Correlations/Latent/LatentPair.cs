using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// The second step of a polychoric analysis: the maximum likelihood correlation of one pair, given its margins.
/// A row's influence is how much it moves the estimate, directly and through the margins (Muthén 1984);
/// the sums of products of influences are the asymptotic covariances.
/// </summary>
internal abstract class LatentPair
{
    /// <summary>Where the search stops, as in lavaan.</summary>
    public const double Bound = 0.999;

    /// <summary>
    /// The least probability that an observed pair of answers is given: 2⁻²⁶, which reproduces lavaan. Without it, one
    /// stray answer in the far corner of a registry's table would weigh as much as hundreds of ordinary ones.
    /// </summary>
    public const double Floor = 1.0 / (1 << 26);

    /// <summary>NaN when either item is constant in the rows that have both.</summary>
    public double Rho { get; protected set; } = double.NaN;

    public int N { get; protected set; }

    /// <summary>The sum of the squared influences.</summary>
    public double Variance { get; protected set; } = double.NaN;

    /// <summary>True for a 2 × 2 table whose empty cell was given half a person.</summary>
    public bool IsCorrected { get; protected set; }

    /// <summary>How many rows have answers whose probability is at the floor.</summary>
    public int RemoteRows { get; protected set; }

    public bool IsAtBound => Math.Abs(Rho) >= Bound;

    public static LatentPair Of(Margin first, Margin second, bool withInfluences) =>
        (first, second) switch
        {
            (OrdinalMargin a, OrdinalMargin b) => new PolychoricPair(a, b, withInfluences),
            (OrdinalMargin a, ContinuousMargin b) => new PolyserialPair(b, a, withInfluences),
            (ContinuousMargin a, OrdinalMargin b) => new PolyserialPair(a, b, withInfluences),
            _ => new ContinuousPair((ContinuousMargin)first, (ContinuousMargin)second, withInfluences),
        };

    /// <summary>
    /// Writes <paramref name="scale"/> times the influence of each row from <paramref name="start"/> on.
    /// </summary>
    public abstract void Influences(int start, double scale, Span<double> destination);

    /// <summary>
    /// The first two derivatives of the log-likelihood in ρ, over the answers whose probability is above a floor, and
    /// the least such probability.
    /// </summary>
    internal abstract (double Slope, double Curvature, double Rarest) Derivatives(double rho, double floor = Floor);

    internal abstract double LogLikelihood(double rho);

    /// <summary>Works out the influences at <paramref name="rho"/>, and returns the sum of their squares.</summary>
    protected abstract double Linearise(double rho);

    /// <summary>
    /// The floor can add a second maximum, where the rarest answer has sunk below it. The higher one is taken.
    /// </summary>
    protected double Maximise(double start)
    {
        (double rho, double rarest) = Climb(Math.Clamp(start, -0.95, 0.95), Floor);
        while (rarest < 1e-5)
        {
            (double other, rarest) = Climb(Climb(rho, 1.5 * rarest).Rho, Floor);
            if (Math.Abs(other - rho) < 1e-8 || LogLikelihood(other) <= LogLikelihood(rho))
            {
                break;
            }

            rho = other;
        }

        return rho;
    }

    protected void Finish(double rho, bool withInfluences)
    {
        Rho = rho;
        if (!withInfluences)
        {
            return;
        }

        // At the bound the likelihood can be so flat that the variance overflows. No correlation's exceeds 1, so it is
        // taken further in.
        Variance = Linearise(rho);
        for (double gap = 2 * (1 - Bound); IsAtBound && !(Variance > 0 && Variance <= 1) && gap < 0.6; gap *= 2)
        {
            Variance = Linearise(Math.CopySign(1 - gap, rho));
        }
    }

    /// <summary>Newton's method, kept inside a bracket of a maximum.</summary>
    private (double Rho, double Rarest) Climb(double rho, double floor)
    {
        double low = -1,
            high = 1;
        for (int iteration = 0; ; iteration++)
        {
            (double slope, double curvature, double rarest) = Derivatives(rho, floor);
            (low, high) = slope > 0 || (slope == 0 && rho > 0) ? (rho, high) : (low, rho);
            double next = rho - (slope / curvature);
            if (low >= Bound || high <= -Bound || high - low < 1e-13)
            {
                return (rho, rarest);
            }

            if (curvature < 0 && Math.Abs(next - rho) < 1e-6 * (1 - Math.Abs(rho)))
            {
                return (Math.Clamp(next, -Bound, Bound), rarest);
            }

            rho = Math.Clamp(
                curvature < 0 && next > low && next < high && iteration < 30 ? next : (low + high) / 2,
                -Bound,
                Bound
            );
        }
    }
}

/// <summary>A pair with a continuous item, whose rows all differ.</summary>
internal abstract class RowwisePair : LatentPair
{
    protected double[] RowInfluences { get; set; } = [];

    public sealed override void Influences(int start, double scale, Span<double> destination)
    {
        destination.Clear();
        Crossproducts.AddScaled(destination, scale, RowInfluences.AsSpan(start));
    }
}
