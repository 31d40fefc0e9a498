using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Clinimetrics;

/// <summary>
/// Unrotated loadings[item, factor] on the scale of the correlations, each factor turned to sum above zero.
/// </summary>
/// <param name="HeywoodItems">The places of the items whose uniqueness is at its lower bound or below zero.</param>
internal sealed record ExtractedFactors(
    double[,] Loadings,
    double[] Uniquenesses,
    Convergence Convergence,
    int[] HeywoodItems
)
{
    /// <summary>The minimum of the likelihood's discrepancy; NaN for the other extractions.</summary>
    public double Discrepancy { get; init; } = double.NaN;

    /// <summary>True when another start ended in a worse minimum.</summary>
    public bool HasRivals { get; init; }
}

/// <summary>
/// Maximum likelihood factors (Jöreskog 1967). For given uniquenesses Ψ the best loadings come from the eigenvectors of
/// Ψ^-½ R Ψ^-½, so only log Ψ is searched, by projected Newton steps with the exact Hessian (Jennrich and Robinson
/// 1969).
/// </summary>
internal static class MaximumLikelihoodFactors
{
    /// <summary>The bound that R's factanal and psych also keep.</summary>
    public const double LowestUniqueness = 0.005;

    private const int MostIterations = 500;
    private const double Tolerance = 1e-9;

    /// <exception cref="InputException">
    /// The matrix is not positive definite, or there are too few items for the factors.
    /// </exception>
    public static ExtractedFactors Extract(double[,] correlations, int factors)
    {
        Matrix<double> r = Matrix<double>.Build.DenseOfArray(correlations);
        int p = r.RowCount;
        if (factors >= p || (p - factors) * (p - factors) < p + factors)
        {
            throw EfaRefusals.LikelihoodNotIdentified(p, factors);
        }

        if (!r.ForAll(double.IsFinite) || r.Evd(Symmetricity.Symmetric).EigenValues[0].Real < 1e-10)
        {
            throw EfaRefusals.NotPositiveDefinite();
        }

        ExtractedFactors[] found = [.. Starts(r, factors).Select(start => Search(r, factors, start))];
        ExtractedFactors best = found
            .OrderByDescending(solution => solution.Convergence.Converged)
            .ThenBy(solution => Math.Round(solution.Discrepancy, 8))
            .First();
        bool IsRival(ExtractedFactors other) =>
            other.Convergence.Converged && other.Discrepancy > best.Discrepancy + 1e-6;
        return best with { HasRivals = found.Any(IsRival) };
    }

    /// <summary>
    /// With several factors the discrepancy can have several minima. The first start is Jöreskog's; all treat the items
    /// alike.
    /// </summary>
    private static Vector<double>[] Starts(Matrix<double> r, int factors)
    {
        Vector<double> unexplained = r.Inverse().Diagonal().Map(value => 1 / value);
        Vector<double> first = unexplained * (1 - (0.5 * factors / r.RowCount));
        return factors == 1
            ? [first]
            : [first, unexplained, unexplained / 4, Vector<double>.Build.Dense(r.RowCount, 0.5)];
    }

    private static ExtractedFactors Search(Matrix<double> r, int factors, Vector<double> start)
    {
        Profile at = new(r, factors, [.. start.PointwiseLog()]);
        int iterations = 0;
        while (at.Steepest > Tolerance && iterations < MostIterations && Step(r, factors, at) is { } next)
        {
            (at, iterations) = (next, iterations + 1);
        }

        int[] atBound = [.. Enumerable.Range(0, r.RowCount).Where(at.IsAtBound)];
        return new(
            at.Loadings(),
            Array.ConvertAll(at.LogUniquenesses, Math.Exp),
            new(at.Steepest < 1e-6, iterations, at.Steepest),
            atBound
        )
        {
            Discrepancy = at.Value,
        };
    }

    private static Profile? Step(Matrix<double> r, int factors, Profile at)
    {
        int[] free = [.. Enumerable.Range(0, r.RowCount).Where(at.IsFree)];
        Evd<double> curvature = Matrix<double>
            .Build.Dense(free.Length, free.Length, (a, b) => at.Hessian(free[Math.Max(a, b)], free[Math.Min(a, b)]))
            .Evd(Symmetricity.Symmetric);
        Vector<double> gradient = Vector<double>.Build.Dense(free.Length, a => at.Gradient[free[a]]);

        // Absolute curvatures make it a descent direction away from the minimum too.
        Vector<double> newton =
            curvature.EigenVectors
            * curvature
                .EigenVectors.TransposeThisAndMultiply(gradient)
                .MapIndexed((m, value) => value / Math.Max(Math.Abs(curvature.EigenValues[m].Real), 1e-8));
        foreach (Vector<double> direction in new[] { newton, gradient })
        {
            for (double length = Math.Min(1, 1 / direction.AbsoluteMaximum()); length > 1e-12; length /= 2)
            {
                double[] moved = [.. at.LogUniquenesses];
                for (int a = 0; a < free.Length; a++)
                {
                    moved[free[a]] -= length * direction[a];
                }

                Profile next = new(r, factors, moved);
                if (next.Value < at.Value || (next.Value < at.Value + 1e-13 && next.Steepest < at.Steepest / 2))
                {
                    return next;
                }
            }
        }

        return null;
    }

    /// <summary>
    /// The discrepancy Σ(θ − log θ − 1) over the eigenvalues that no factor takes, with its derivatives in log Ψ.
    /// </summary>
    internal sealed class Profile
    {
        private static readonly double Bound = Math.Log(LowestUniqueness);
        private readonly double[] theta;
        private readonly double[,] vectors;
        private readonly int factors,
            unused;

        public Profile(Matrix<double> r, int factors, double[] logUniquenesses)
        {
            int p = r.RowCount;
            LogUniquenesses = Array.ConvertAll(logUniquenesses, value => Math.Max(value, Bound));
            double[] scale = Array.ConvertAll(LogUniquenesses, value => Math.Exp(-value / 2));
            Evd<double> evd = r.MapIndexed((a, b, value) => value * (scale[a] * scale[b])).Evd(Symmetricity.Symmetric);
            (theta, vectors, this.factors) = (
                [.. evd.EigenValues.Select(value => value.Real)],
                evd.EigenVectors.ToArray(),
                factors
            );
            unused = Math.Max(p - factors, theta.Count(value => value <= 1));
            Value = theta.Take(unused).Sum(value => value - Math.Log(value) - 1);
            double Slope(int i) => Enumerable.Range(0, unused).Sum(m => (1 - theta[m]) * vectors[i, m] * vectors[i, m]);
            Gradient = [.. Enumerable.Range(0, p).Select(Slope)];
            Steepest = Enumerable.Range(0, p).Where(IsFree).Select(i => Math.Abs(Gradient[i])).DefaultIfEmpty().Max();
        }

        public double[] LogUniquenesses { get; }

        public double Value { get; }

        public double[] Gradient { get; }

        public double Steepest { get; }

        public bool IsAtBound(int item) => LogUniquenesses[item] <= Bound;

        public bool IsFree(int item) => !IsAtBound(item) || Gradient[item] < 0;

        public double Hessian(int i, int j)
        {
            double weighted = 0,
                plain = 0,
                across = 0;
            for (int m = 0; m < unused; m++)
            {
                double product = vectors[i, m] * vectors[j, m];
                weighted += theta[m] * product;
                plain += product;
                for (int n = unused; n < theta.Length; n++)
                {
                    double coupling = (theta[m] - 1) * (theta[m] + theta[n]) / Math.Min(theta[m] - theta[n], -1e-10);
                    across += coupling * product * vectors[i, n] * vectors[j, n];
                }
            }

            return (weighted * plain) + across;
        }

        public double[,] Loadings()
        {
            int p = theta.Length;
            double[,] loadings = new double[p, factors];
            for (int f = 0; f < factors; f++)
            {
                int m = p - 1 - f;
                double length = Math.Sqrt(Math.Max(theta[m] - 1, 0));
                double[] column = [.. LogUniquenesses.Select((log, i) => Math.Exp(log / 2) * vectors[i, m] * length)];
                double sign = column.Sum() < 0 ? -1 : 1;
                for (int i = 0; i < p; i++)
                {
                    loadings[i, f] = sign * column[i];
                }
            }

            return loadings;
        }
    }
}
