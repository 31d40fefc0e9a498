using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics;
using MathNet.Numerics.Integration;

namespace Clinimetrics.Numerics;

/// <summary>
/// The standard bivariate normal distribution at every pair of two sets of cuts. Its derivative in ρ is the density
/// (Plackett's identity), so a move from one ρ to the next integrates the density over that stretch alone, by
/// Gauss–Legendre in the angle asin ρ. The short moves of a converging search then cost three nodes each.
/// </summary>
internal sealed class BivariateNormalGrid
{
    /// <summary>
    /// The integrand is singular at ±1; a stretch may come this many times nearer to it with so many nodes, for an
    /// error near 1e-15.
    /// </summary>
    private static readonly (double Ratio, GaussLegendreRule Rule)[] Rules =
    [
        (1.005, new(0, 1, 3)),
        (1.04, new(0, 1, 4)),
        (1.24, new(0, 1, 6)),
        (2.1, new(0, 1, 12)),
        (4, new(0, 1, 20)),
    ];

    private readonly double[] products,
        halfSquares;
    private double angle;

    /// <summary>Starts at ρ = 0. The point of cuts a and b is at a × second.Length + b.</summary>
    public BivariateNormalGrid(double[] first, double[] second)
    {
        int padded =
            ((first.Length * second.Length) + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;
        (products, halfSquares, Excess) = (new double[padded], new double[padded], new double[padded]);
        for (int a = 0, point = 0; a < first.Length; a++)
        {
            for (int b = 0; b < second.Length; b++, point++)
            {
                products[point] = first[a] * second[b];
                halfSquares[point] = ((first[a] * first[a]) + (second[b] * second[b])) / 2;
            }
        }
    }

    /// <summary>Φ₂(h, k; ρ) − Φ(h)Φ(k) at each point, which is also the covariance of the two indicators.</summary>
    public double[] Excess { get; }

    public static double Cdf(double x) => SpecialFunctions.Erfc(-x * Constants.Sqrt1Over2) / 2;

    public static double Pdf(double x) => Math.Exp(-x * x / 2) * Constants.InvSqrt2Pi;

    /// <summary>Φ(upper) − Φ(lower), taken in the tail that keeps its digits.</summary>
    public static double Between(double lower, double upper) =>
        lower > 0 ? Cdf(-lower) - Cdf(-upper) : Cdf(upper) - Cdf(lower);

    /// <summary>Needs |ρ| &lt; 1.</summary>
    public void MoveTo(double rho)
    {
        double target = Math.Asin(rho);
        if (target * angle < 0)
        {
            Array.Clear(Excess);
            angle = 0;
        }

        double side = Math.Sign(target + angle);
        while (angle != target)
        {
            double here = (Math.PI / 2) - Math.Abs(angle),
                there = (Math.PI / 2) - Math.Abs(target),
                widest = Rules[^1].Ratio;
            double reached = Math.Clamp(there, here / widest, here * widest),
                ratio = Math.Max(here / reached, reached / here);
            int rule = 0;
            while (rule < Rules.Length - 1 && ratio > Rules[rule].Ratio)
            {
                rule++;
            }

            Integrate(reached == there ? target : side * ((Math.PI / 2) - reached), Rules[rule].Rule);
        }
    }

    /// <summary>The density at each point, and its derivative in ρ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Densities(double rho, double[] densities, double[] slopes)
    {
        Span<Vector<double>> hk = Vectors(products),
            squares = Vectors(halfSquares),
            density = Vectors(densities),
            slope = Vectors(slopes);
        double inverse = 1 / (1 - (rho * rho)),
            scale = Math.Sqrt(inverse) / Constants.Pi2;
        for (int i = 0; i < hk.Length; i++)
        {
            Vector<double> exponent = ((hk[i] * rho) - squares[i]) * inverse;
            density[i] = Vector.Exp(exponent) * scale;
            slope[i] = density[i] * (new Vector<double>(rho) + hk[i] + (exponent * (2 * rho))) * inverse;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector<double>> Vectors(double[] values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values.AsSpan());

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Integrate(double to, GaussLegendreRule rule)
    {
        Span<Vector<double>> hk = Vectors(products),
            squares = Vectors(halfSquares),
            excess = Vectors(Excess);
        for (int node = 0; node < rule.Order; node++)
        {
            double sine = Math.Sin(angle + ((to - angle) * rule.GetAbscissa(node)));
            double inverse = 1 / (1 - (sine * sine)),
                weight = (to - angle) * rule.GetWeight(node) / Constants.Pi2;
            for (int i = 0; i < hk.Length; i++)
            {
                excess[i] += Vector.Exp(((hk[i] * sine) - squares[i]) * inverse) * weight;
            }
        }

        angle = to;
    }
}
