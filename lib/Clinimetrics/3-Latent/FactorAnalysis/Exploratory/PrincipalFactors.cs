using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Clinimetrics;

/// <summary>
/// Principal components, and principal axes: the components of the matrix with communalities on its diagonal.
/// </summary>
internal static class PrincipalFactors
{
    private const double Tolerance = 0.001;
    private const int MostIterations = 5000;

    /// <summary>Largest first.</summary>
    public static double[] Eigenvalues(double[,] correlations)
    {
        Evd<double> evd = Matrix<double>.Build.DenseOfArray(correlations).Evd(Symmetricity.Symmetric);
        return [.. evd.EigenValues.Select(value => value.Real).Reverse()];
    }

    public static ExtractedFactors Components(Matrix<double> correlations, int factors) =>
        Extracted(Leading(correlations, factors), new(true, 0, null));

    /// <param name="inverse">
    /// Null when the matrix is not positive definite; each item then starts from its largest correlation.
    /// </param>
    public static ExtractedFactors Axes(Matrix<double> correlations, Matrix<double>? inverse, int factors)
    {
        Matrix<double> reduced = correlations.Clone(),
            loadings;
        double LargestCorrelation(int a) => correlations.Row(a).Where((_, b) => b != a).Max(Math.Abs);
        Vector<double>? squaredMultiple = inverse?.Diagonal().Map(value => 1 - (1 / value));
        reduced.SetDiagonal(squaredMultiple ?? Vector<double>.Build.Dense(reduced.RowCount, LargestCorrelation));
        double change;
        int iterations = 0;
        do
        {
            loadings = Leading(reduced, factors);
            Vector<double> communalities = loadings.PointwisePower(2).RowSums();
            change = (communalities - reduced.Diagonal()).AbsoluteMaximum();
            reduced.SetDiagonal(communalities);
        } while (++iterations < MostIterations && change >= Tolerance);

        return Extracted(loadings, new(change < Tolerance, iterations, change));
    }

    /// <summary>As in SPSS, a negative eigenvalue among the leading ones counts by its size.</summary>
    private static Matrix<double> Leading(Matrix<double> matrix, int factors)
    {
        Evd<double> evd = matrix.Evd(Symmetricity.Symmetric);
        int last = matrix.RowCount - 1;
        return Matrix<double>.Build.Dense(matrix.RowCount, factors, (item, f) =>
            evd.EigenVectors[item, last - f] * Math.Sqrt(Math.Abs(evd.EigenValues[last - f].Real))
        );
    }

    private static ExtractedFactors Extracted(Matrix<double> loadings, Convergence convergence)
    {
        double[] uniquenesses = [.. loadings.PointwisePower(2).RowSums().Select(communality => 1 - communality)];
        double[] directions = [.. loadings.EnumerateColumns().Select(Rotations.Direction)];
        Matrix<double> turned = loadings.MapIndexed((_, factor, loading) => directions[factor] * loading);
        return new(
            turned.ToArray(),
            uniquenesses,
            convergence,
            [.. Enumerable.Range(0, uniquenesses.Length).Where(item => uniquenesses[item] < -1e-9)]
        );
    }
}
