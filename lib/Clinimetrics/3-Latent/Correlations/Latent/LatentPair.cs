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
    /// Answers whose probability is at most this are remote. It is lavaan's floor under a probability.
    /// </summary>
    public const double Remote = 1.0 / (1 << 26);

    /// <summary>
    /// How far the floor may move an estimate from the likelihood's own maximum, within one standard error.
    /// </summary>
    private const double MostShift = 0.005;

    /// <summary>NaN when either item is constant in the rows that have both.</summary>
    public double Rho { get; protected set; } = double.NaN;

    public int N { get; protected set; }

    /// <summary>The sum of the squared influences.</summary>
    public double Variance { get; protected set; } = double.NaN;

    /// <summary>True for a 2 × 2 table whose empty cell was given half a person.</summary>
    public bool IsCorrected { get; protected set; }

    /// <summary>How many rows have answers that are remote at the estimate.</summary>
    public int RemoteRows { get; protected set; }

    /// <summary>True when remote answers are given the floor for a probability, and so do not weigh on ρ.</summary>
    public bool IsFloored { get; private set; }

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

    /// <summary>The first two derivatives of the log-likelihood in ρ, and whether any answer is remote there.</summary>
    internal abstract (double Slope, double Curvature, bool HasRemote) Derivatives(double rho);

    /// <summary>Works out the influences at <paramref name="rho"/>, and returns the sum of their squares.</summary>
    protected abstract double Linearise(double rho);

    /// <summary>
    /// The search is made without a floor, which would give the likelihood a second, false maximum where a stray answer
    /// has sunk below it. The floor is then applied only if it barely matters, as in a registry, to agree with lavaan.
    /// </summary>
    protected double Maximise(double start)
    {
        (double rho, bool hasRemote) = Climb(Math.Clamp(start, -0.95, 0.95));
        if (!hasRemote)
        {
            return rho;
        }

        double standardError = 1 / Math.Sqrt(-Derivatives(rho).Curvature);
        IsFloored = true;
        double floored = Climb(rho).Rho;
        IsFloored = Math.Abs(floored - rho) < Math.Min(MostShift, standardError) && Math.Abs(floored) < Bound;
        return IsFloored ? floored : rho;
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
    private (double Rho, bool HasRemote) Climb(double rho)
    {
        double low = -1,
            high = 1;
        for (int iteration = 0; ; iteration++)
        {
            (double slope, double curvature, bool hasRemote) = Derivatives(rho);
            (low, high) = slope > 0 || (slope == 0 && rho > 0) ? (rho, high) : (low, rho);
            double next = rho - (slope / curvature);
            if (low >= Bound || high <= -Bound || high - low < 1e-13)
            {
                return (rho, hasRemote);
            }

            if (curvature < 0 && Math.Abs(next - rho) < 1e-6 * (1 - Math.Abs(rho)))
            {
                return (Math.Clamp(next, -Bound, Bound), hasRemote);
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
