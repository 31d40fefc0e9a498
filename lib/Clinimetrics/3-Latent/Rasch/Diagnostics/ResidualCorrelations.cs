using Clinimetrics.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Clinimetrics;

/// <summary>
/// What the items still share once the measure is taken out: Yen's Q3, and the principal components of the standardised
/// residuals.
/// </summary>
internal sealed class ResidualCorrelations(RaschSample sample)
{
    private const int MostContrasts = 5;

    private readonly OuterProducts rawProducts = new(sample.ItemCount),
        standardisedProducts = new(sample.ItemCount);
    private readonly double[] rawSums = new double[sample.ItemCount],
        standardisedSums = new double[sample.ItemCount];

    /// <summary>
    /// [i][j] sums item j's raw residuals, their squares and their number over the persons who left item i blank.
    /// </summary>
    private readonly double[][] lostSums = Square(sample),
        lostSquares = Square(sample),
        lostCounts = Square(sample);
    private readonly double[] blanks = new double[sample.ItemCount];
    private int persons;

    /// <summary>Adds one person, whose residuals are 0 for the items not answered.</summary>
    public void Add(double[] raw, double[] standardised, int[] answered)
    {
        persons++;
        rawProducts.Add(raw);
        standardisedProducts.Add(standardised);
        Crossproducts.AddScaled(rawSums, 1, raw);
        Crossproducts.AddScaled(standardisedSums, 1, standardised);
        for (int i = 0; answered.Length < raw.Length && i < raw.Length; i++)
        {
            if (Array.BinarySearch(answered, i) < 0)
            {
                blanks[i]++;
                foreach (int j in answered)
                {
                    lostSums[i][j] += raw[j];
                    lostSquares[i][j] += raw[j] * raw[j];
                    lostCounts[i][j]++;
                }
            }
        }
    }

    /// <summary>
    /// Correlations of raw residuals, each from the persons who answered both items. NaN for a pair with fewer than
    /// three, or with no variance.
    /// </summary>
    public double[,] Q3()
    {
        double[][] products = rawProducts.Sum();
        double Entry(int i, int j) =>
            Correlation(
                persons - blanks[j] - lostCounts[i][j],
                products[i][j],
                rawSums[i] - lostSums[j][i],
                products[i][i] - lostSquares[j][i],
                rawSums[j] - lostSums[i][j],
                products[j][j] - lostSquares[i][j]
            );
        return Matrix(Entry);
    }

    /// <summary>The largest first. As in Winsteps, a missing residual counts as 0.</summary>
    public RaschContrast[] Contrasts()
    {
        if (persons < 3)
        {
            return [];
        }

        (double[][] products, double[] sums) = (standardisedProducts.Sum(), standardisedSums);
        double Entry(int i, int j) =>
            Correlation(persons, products[i][j], sums[i], products[i][i], sums[j], products[j][j]).Defined() ?? 0;
        Evd<double> components = Matrix<double>.Build.DenseOfArray(Matrix(Entry)).Evd(Symmetricity.Symmetric);
        int count = Math.Min(MostContrasts, sample.ItemCount - 1);
        return [.. Enumerable.Range(1, count).Select(rank => Contrast(components, sample.ItemCount - rank))];
    }

    private static double[][] Square(RaschSample sample) => Crossproducts.Zeros(sample.ItemCount, sample.ItemCount);

    private static double Correlation(double n, double xy, double x, double xx, double y, double yy)
    {
        double spreadX = xx - (x * x / n),
            spreadY = yy - (y * y / n);
        return n < 3 || spreadX < 1e-10 || spreadY < 1e-10
            ? double.NaN
            : Math.Clamp((xy - (x * y / n)) / Math.Sqrt(spreadX * spreadY), -1, 1);
    }

    /// <summary>Turned so that its largest loading, of equals the first by name, is positive.</summary>
    private RaschContrast Contrast(Evd<double> components, int place)
    {
        double eigenvalue = Math.Max(0, components.EigenValues[place].Real);
        double[] vector = components.EigenVectors.Column(place).ToArray();
        double largest = vector.Max(Math.Abs);
        int leading = Enumerable
            .Range(0, vector.Length)
            .Where(i => Math.Abs(vector[i]) > largest - 1e-9)
            .MinBy(sample.Name, StringComparer.Ordinal);
        double scale = Math.CopySign(Math.Sqrt(eigenvalue), vector[leading]);
        return new(eigenvalue, vector.Select((weight, i) => (sample.Name(i), weight * scale)).ToDictionary());
    }

    private double[,] Matrix(Func<int, int, double> entry)
    {
        double[,] matrix = new double[sample.ItemCount, sample.ItemCount];
        for (int i = 0; i < sample.ItemCount; i++)
        {
            matrix[i, i] = 1;
            for (int j = 0; j < i; j++)
            {
                matrix[i, j] = matrix[j, i] = entry(i, j);
            }
        }

        return matrix;
    }
}
