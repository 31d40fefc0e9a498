using Clinimetrics.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Clinimetrics;

/// <summary>
/// Finds out whether a correlation matrix is positive definite, and which items are to blame if not. Nothing is ever
/// smoothed.
/// </summary>
internal static class Definiteness
{
    private const double Tolerance = 1e-10;
    private const int MostNamed = 6;

    public static double[][] Rows(double[,] matrix)
    {
        double[][] rows = Crossproducts.Zeros(matrix.GetLength(0), matrix.GetLength(1));
        for (int a = 0; a < rows.Length; a++)
        {
            for (int b = 0; b < rows[a].Length; b++)
            {
                rows[a][b] = matrix[a, b];
            }
        }

        return rows;
    }

    /// <summary>No finding for a matrix that is positive definite or has an undefined entry, else one.</summary>
    public static Finding[] Findings(IReadOnlyList<string> names, double[,] correlations, int? n) =>
        Fault(names, Rows(correlations), n) is { } fault ? [CorrelationFindings.NotPositiveDefinite(fault)] : [];

    /// <summary>
    /// Why a matrix with a unit diagonal is not positive definite, or null when it is or has an undefined entry.
    /// </summary>
    public static Phrase? Fault(IReadOnlyList<string> names, double[][] correlations, int? n)
    {
        bool isSound = CholeskyFactor.Of(correlations, Tolerance) is not null;
        return isSound || correlations.Any(row => row.Any(double.IsNaN)) ? null : Cause(names, correlations, n);
    }

    /// <summary>Why a covariance matrix could not be factored. There is always a reason.</summary>
    public static Phrase WhyNotFactored(IReadOnlyList<string> names, double[][] covariances, int? n)
    {
        string[] flat = [.. names.Where((_, j) => covariances[j][j] <= 0)];
        if (flat.Length > 0)
        {
            return CorrelationFindings.NoPositiveVariance(Listed(flat));
        }

        string[] undefined = [.. names.Where((_, j) => !covariances[j].All(double.IsFinite))];
        if (undefined.Length > 0)
        {
            return CorrelationFindings.UndefinedEntries(Listed(undefined));
        }

        double[] sds = [.. covariances.Select((row, j) => Math.Sqrt(row[j]))];
        double[] Standardised(double[] row, int a) => [.. row.Select((value, b) => value / sds[a] / sds[b])];
        return Cause(names, [.. covariances.Select(Standardised)], n);
    }

    /// <summary>
    /// The smallest eigenvalue, and the places that weigh most in it or in any other that is not above zero, heaviest
    /// first.
    /// </summary>
    public static (double Eigenvalue, int[] Involved) WeakestDirection(double[][] symmetric)
    {
        Evd<double> evd = Matrix<double>
            .Build.Dense(symmetric.Length, symmetric.Length, (a, b) => symmetric[Math.Max(a, b)][Math.Min(a, b)])
            .Evd(Symmetricity.Symmetric);
        int directions = Math.Max(1, evd.EigenValues.Count(value => value.Real < 1e-8));
        double Weight(Vector<double> row) => Math.Round(row.Take(directions).Sum(value => value * value), 8);
        double[] weights = [.. evd.EigenVectors.EnumerateRows().Select(Weight)];
        IEnumerable<int> involved = Enumerable.Range(0, weights.Length).Where(j => weights[j] > weights.Max() / 25);
        return (evd.EigenValues[0].Real, [.. involved.OrderByDescending(j => weights[j])]);
    }

    private static Phrase Cause(IReadOnlyList<string> names, double[][] correlations, int? n)
    {
        if (n <= names.Count)
        {
            return CorrelationFindings.TooFewPeople(names.Count, n.Value);
        }

        (double smallest, int[] involved) = WeakestDirection(correlations);
        string items = Listed(Array.ConvertAll(involved, j => names[j]));
        return smallest > -1e-8
            ? CorrelationFindings.LinearlyDependent(items)
            : CorrelationFindings.NegativeEigenvalue(smallest, items);
    }

    private static string Listed(string[] names) =>
        string.Join(", ", names.Take(MostNamed)) + (names.Length > MostNamed ? ", …" : "");
}
