using MathNet.Numerics.LinearAlgebra;

namespace Clinimetrics;

/// <summary>Pattern[item, factor], with the factors' correlations.</summary>
internal sealed record RotatedFactors(Matrix<double> Pattern, Matrix<double> Correlations, Convergence Convergence)
{
    /// <summary>The items' correlations with the factors.</summary>
    public Matrix<double> Structure() => Pattern * Correlations;
}

internal static class Rotations
{
    private const int MostIterations = 20_000;

    /// <summary>Rotated, ordered by sums of squares, and each factor turned to sum above zero.</summary>
    public static RotatedFactors Of(Matrix<double> loadings, EfaOptions options)
    {
        RotatedFactors rotated =
            loadings.ColumnCount == 1 || options.Rotation == Rotation.None
                ? new(loadings, Identity(loadings), new(true, 0, null))
                : Rotate(loadings, options);
        Vector<double>[] columns = [.. rotated.Pattern.EnumerateColumns()];
        int[] order = [.. Enumerable.Range(0, columns.Length).OrderByDescending(f => columns[f] * columns[f])];
        Matrix<double> arrangement = Matrix<double>.Build.Dense(order.Length, order.Length, (from, to) =>
            from == order[to] ? Direction(columns[from]) : 0
        );
        return rotated with
        {
            Pattern = rotated.Pattern * arrangement,
            Correlations = arrangement.Transpose() * rotated.Correlations * arrangement,
        };
    }

    /// <summary>
    /// The sign that makes loadings sum above zero; where they sum to zero, the one that makes the first positive.
    /// </summary>
    public static double Direction(Vector<double> loadings)
    {
        double sum = loadings.Sum();
        double deciding = Math.Abs(sum) > 1e-9 ? sum : loadings.FirstOrDefault(value => Math.Abs(value) > 1e-9);
        return deciding < 0 ? -1 : 1;
    }

    /// <summary>
    /// Quartimin's criterion, a quarter of the sum over items of the products of squared loadings on different factors,
    /// with its gradient.
    /// </summary>
    internal static (double Value, Matrix<double> Gradient) Quartimin(Matrix<double> pattern)
    {
        Matrix<double> squares = pattern.PointwiseMultiply(pattern);
        Vector<double> sums = squares.RowSums();
        Matrix<double> others = squares.MapIndexed((item, _, square) => sums[item] - square, Zeros.Include);
        return (squares.PointwiseMultiply(others).ColumnSums().Sum() / 4, pattern.PointwiseMultiply(others));
    }

    private static RotatedFactors Rotate(Matrix<double> loadings, EfaOptions options)
    {
        Vector<double> lengths = loadings
            .RowNorms(2)
            .Map(length => options.KaiserNormalization && length > 1e-12 ? length : 1, Zeros.Include);
        Matrix<double> normalised = loadings.MapIndexed((item, _, value) => value / lengths[item]);
        (Matrix<double> turn, Convergence convergence) = Varimax(normalised);
        if (options.Rotation == Rotation.Varimax)
        {
            return new(loadings * turn, Identity(loadings), convergence);
        }

        (Matrix<double> transform, convergence) =
            options.Rotation == Rotation.Promax
                ? (Promax(loadings, normalised, turn, options), convergence)
                : BestOblimin(normalised, turn);
        Matrix<double> inverse = transform.Inverse();
        return new(loadings * transform, inverse.TransposeAndMultiply(inverse), convergence);
    }

    /// <summary>
    /// The transformation that takes the varimax <paramref name="turn"/> nearest to a power of its loadings.
    /// </summary>
    private static Matrix<double> Promax(
        Matrix<double> loadings,
        Matrix<double> normalised,
        Matrix<double> turn,
        EfaOptions options
    )
    {
        double Raised(double loading) => Math.CopySign(Math.Pow(Math.Abs(loading), options.PromaxPower), loading);
        Matrix<double> fitted = (options.PromaxStyle == PromaxStyle.Psych ? normalised : loadings) * turn;
        Matrix<double> target = ((options.PromaxStyle == PromaxStyle.R ? loadings : normalised) * turn).Map(Raised);
        Matrix<double> weights = fitted.QR().Solve(target);
        return turn * weights * Matrix<double>.Build.DenseOfDiagonalVector(weights.Inverse().RowNorms(2));
    }

    /// <summary>
    /// The criterion can have several minima, and the unrotated start can be a saddle, so the varimax
    /// <paramref name="turn"/> is tried too.
    /// </summary>
    private static (Matrix<double> Transform, Convergence Convergence) BestOblimin(
        Matrix<double> loadings,
        Matrix<double> turn
    )
    {
        Matrix<double>[] starts = [Identity(loadings), turn];
        var best = starts.Select(start => Oblimin(loadings, start)).MinBy(found => Math.Round(found.Value, 10));
        return (best.Axes.Inverse().Transpose(), best.Convergence);
    }

    private static Matrix<double> Identity(Matrix<double> loadings) =>
        Matrix<double>.Build.DenseIdentity(loadings.ColumnCount);

    /// <summary>Kaiser's sweeps over the pairs of factors, each turned by the angle that is best for it.</summary>
    private static (Matrix<double> Turn, Convergence Convergence) Varimax(Matrix<double> loadings)
    {
        double[][] columns = loadings.ToColumnArrays(),
            turn = Identity(loadings).ToColumnArrays();
        double largest;
        int sweeps = 0;
        do
        {
            largest = 0;
            for (int f = 0; f < columns.Length; f++)
            {
                for (int g = f + 1; g < columns.Length; g++)
                {
                    double angle = BestAngle(columns[f], columns[g]);
                    Turn(columns[f], columns[g], angle);
                    Turn(turn[f], turn[g], angle);
                    largest = Math.Max(largest, Math.Abs(angle));
                }
            }
        } while (++sweeps < MostIterations && largest > 1e-11);

        return (Matrix<double>.Build.DenseOfColumnArrays(turn), new(largest <= 1e-11, sweeps, largest));
    }

    private static double BestAngle(double[] x, double[] y)
    {
        double sumU = 0,
            sumV = 0,
            difference = 0,
            product = 0;
        for (int item = 0; item < x.Length; item++)
        {
            double u = (x[item] * x[item]) - (y[item] * y[item]),
                v = 2 * x[item] * y[item];
            (sumU, sumV, difference, product) = (
                sumU + u,
                sumV + v,
                difference + (u * u) - (v * v),
                product + (2 * u * v)
            );
        }

        double rise = product - (2 * sumU * sumV / x.Length),
            run = difference - (((sumU * sumU) - (sumV * sumV)) / x.Length);
        return Math.Abs(rise) + Math.Abs(run) < 1e-12 ? 0 : Math.Atan2(rise, run) / 4;
    }

    private static void Turn(double[] x, double[] y, double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        for (int i = 0; i < x.Length; i++)
        {
            (x[i], y[i]) = ((cos * x[i]) + (sin * y[i]), (cos * y[i]) - (sin * x[i]));
        }
    }

    /// <summary>Gradient projection (Jennrich 2002) over axes T of unit length, whose pattern is A·T′⁻¹.</summary>
    private static (Matrix<double> Axes, Convergence Convergence, double Value) Oblimin(
        Matrix<double> loadings,
        Matrix<double> axes
    )
    {
        (double Value, Matrix<double> Descent) At(Matrix<double> t)
        {
            Matrix<double> inverse = t.Inverse(),
                pattern = loadings.TransposeAndMultiply(inverse);
            (double value, Matrix<double> inPattern) = Quartimin(pattern);
            Matrix<double> downhill = (pattern.TransposeThisAndMultiply(inPattern) * inverse).Transpose();
            return (
                value,
                downhill - (t * Matrix<double>.Build.DenseOfDiagonalVector(t.PointwiseMultiply(downhill).ColumnSums()))
            );
        }

        (double criterion, Matrix<double> descent) = At(axes);
        int iterations = 0;
        for (double length = 1; descent.FrobeniusNorm() > 1e-8 && length > 1e-12 && iterations < MostIterations; )
        {
            Matrix<double> moved = (axes + (length * descent)).NormalizeColumns(2);
            (double value, Matrix<double> next) = At(moved);
            if (criterion - value > length * Math.Pow(descent.FrobeniusNorm(), 2) / 2)
            {
                (axes, criterion, descent, length, iterations) = (moved, value, next, length * 2, iterations + 1);
            }
            else
            {
                length /= 2;
            }
        }

        return (axes, new(descent.FrobeniusNorm() < 1e-5, iterations, descent.FrobeniusNorm()), criterion);
    }
}
