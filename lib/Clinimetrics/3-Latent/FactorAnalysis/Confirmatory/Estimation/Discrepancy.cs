using System.Runtime.CompilerServices;
using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// How far one implied covariance matrix Σ lies from the sample's. N times its minimum is the unscaled χ².
/// </summary>
internal abstract class Discrepancy
{
    /// <summary>Infinite where Σ is not allowed.</summary>
    public double Value { get; protected init; }

    /// <summary>The symmetric Ω with dF = tr(Ω·dΣ).</summary>
    public double[][] Slope { get; protected init; } = [];

    /// <summary>The second derivative along any two of these directions, observed or expected.</summary>
    public abstract Func<int, int, double> Curvature(Direction[] directions, bool observed);
}

/// <summary>Σ w·(s − σ)² over the distinct moments.</summary>
internal sealed class SquaredResiduals : Discrepancy
{
    private readonly double[][] weights;

    /// <param name="weights">
    /// Symmetric, with twice a variance's weight on the diagonal, so that sums can run over the whole square.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SquaredResiduals(double[][] sample, double[][] weights, double[][] implied)
    {
        this.weights = weights;
        double[][] slope = Crossproducts.Zeros(weights.Length, weights.Length);
        double sum = 0;
        for (int a = 0; a < weights.Length; a++)
        {
            for (int b = 0; b < weights.Length; b++)
            {
                double residual = implied[a][b] - sample[a][b];
                slope[a][b] = weights[a][b] * residual;
                sum += slope[a][b] * residual;
            }
        }

        (Value, Slope) = (sum / 2, slope);
    }

    public static double[][] UnitWeights(bool[] isOrdinal)
    {
        double[][] weights = Crossproducts.Zeros(isOrdinal.Length, isOrdinal.Length);
        for (int a = 0; a < weights.Length; a++)
        {
            Array.Fill(weights[a], 1);
            weights[a][a] = isOrdinal[a] ? 0 : 2;
        }

        return weights;
    }

    public override Func<int, int, double> Curvature(Direction[] directions, bool observed) =>
        (s, t) => Curvature(directions[s], directions[t]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Curvature(Direction s, Direction t)
    {
        double sum = 0;
        foreach (int a in s.Support)
        {
            double[] row = weights[a];
            double along = 0,
                across = 0;
            for (int b = 0; t.U[a] != 0 && b < row.Length; b++)
            {
                along += row[b] * s.V[b] * t.V[b];
            }

            foreach (int b in t.Support)
            {
                across += row[b] * s.V[b] * t.U[b];
            }

            sum += s.U[a] * ((t.U[a] * along) + (t.V[a] * across));
        }

        return 2 * sum;
    }
}

/// <summary>log|Σ| + tr(SΣ⁻¹) − log|S| − p.</summary>
internal sealed class NormalDeviance : Discrepancy
{
    public NormalDeviance(double[][] sample, double sampleLogDeterminant, double[][] implied)
    {
        if (CholeskyFactor.Of(implied[..sample.Length]) is not { } factor)
        {
            Value = double.PositiveInfinity;
            return;
        }

        Precision = factor.Inverse();
        Value = factor.LogDeterminant + Crossproducts.Inner(sample, Precision) - sampleLogDeterminant - sample.Length;
        Slope = Less(1, Crossproducts.Of(Crossproducts.Of(Precision, sample), Precision));
    }

    /// <summary>Σ⁻¹.</summary>
    public double[][] Precision { get; } = [];

    /// <summary>tr(Σ⁻¹·dΣ·M·dΣ), where M is Σ⁻¹ in expectation and Σ⁻¹ − 2Ω as observed.</summary>
    public override Func<int, int, double> Curvature(Direction[] directions, bool observed)
    {
        double[][] u = [.. directions.Select(direction => direction.U)],
            v = [.. directions.Select(direction => direction.V)];
        double[][] pu = Crossproducts.Of(u, Precision),
            pv = Crossproducts.Of(v, Precision);
        if (!observed)
        {
            return (s, t) =>
                2
                * (
                    (Crossproducts.Dot(u[s], pu[t]) * Crossproducts.Dot(v[s], pv[t]))
                    + (Crossproducts.Dot(u[s], pv[t]) * Crossproducts.Dot(v[s], pu[t]))
                );
        }

        double[][] middle = Less(2, Slope),
            mu = Crossproducts.Of(u, middle),
            mv = Crossproducts.Of(v, middle);
        return (s, t) =>
            (Crossproducts.Dot(u[s], pu[t]) * Crossproducts.Dot(v[s], mv[t]))
            + (Crossproducts.Dot(u[s], pv[t]) * Crossproducts.Dot(v[s], mu[t]))
            + (Crossproducts.Dot(v[s], pu[t]) * Crossproducts.Dot(u[s], mv[t]))
            + (Crossproducts.Dot(v[s], pv[t]) * Crossproducts.Dot(u[s], mu[t]));
    }

    /// <summary>Σ⁻¹ − times·matrix.</summary>
    private double[][] Less(double times, double[][] matrix)
    {
        double[][] difference = Array.ConvertAll(Precision, row => row.ToArray());
        for (int a = 0; a < difference.Length; a++)
        {
            Crossproducts.AddScaled(difference[a], -times, matrix[a]);
        }

        return difference;
    }
}
