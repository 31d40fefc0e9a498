using Clinimetrics.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Clinimetrics;

/// <summary>The decomposition of a Burt table, and the dimensions, items and persons that are read from it.</summary>
internal sealed class McaSolution
{
    private readonly Responses usable;
    private readonly OrdinalMargin[] margins;

    /// <summary>Each item's first place among all the categories.</summary>
    private readonly int[] offsets;
    private readonly double[] masses;

    /// <summary>The principal coordinates, by kept dimension and category.</summary>
    private readonly double[][] coordinates;

    /// <param name="dimensions">How many to keep; null keeps two, or one when there is only one.</param>
    public McaSolution(Responses usable, OrdinalMargin[] margins, int? dimensions)
    {
        (this.usable, this.margins) = (usable, margins);
        offsets = [.. margins.Select((_, item) => margins.Take(item).Sum(margin => margin.Count))];
        masses = [.. margins.SelectMany(margin => margin.Shares).Select(share => share / margins.Length)];
        Evd<double> evd = Burt().MapIndexed(Residual, Zeros.Include).Evd(Symmetricity.Symmetric);
        Inertias = [.. evd.EigenValues.Select(value => value.Real).Reverse().TakeWhile(value => value > 1e-10)];
        int kept = dimensions ?? Math.Min(2, Inertias.Length);
        if (kept < 1 || kept > Inertias.Length)
        {
            throw McaRefusals.DimensionsOutOfRange(kept, Inertias.Length);
        }

        Vector<double> Axis(int d) => evd.EigenVectors.Column(masses.Length - 1 - d);
        coordinates = [.. Inertias.Take(kept).Select((inertia, d) => Coordinates(Axis(d), inertia))];
        double ranges = Enumerable.Range(0, margins.Length).Sum(Range);
        Items = [.. Enumerable.Range(0, margins.Length).Select(item => Item(item, ranges))];
    }

    public double[] Inertias { get; }

    public McaItem[] Items { get; }

    public McaDimension[] Dimensions()
    {
        double q = margins.Length,
            stretch = q / (q - 1),
            between = stretch * (Inertias.Sum(inertia => inertia * inertia) - ((masses.Length - q) / (q * q)));
        McaDimension Dimension(double inertia, int d) =>
            new(
                $"D{d + 1}",
                inertia,
                Share: inertia / ((masses.Length / q) - 1),
                AdjustedShare: between > 1e-12 ? Math.Pow(stretch * Math.Max(0, inertia - (1 / q)), 2) / between : null,
                Alpha: stretch * (1 - (1 / (q * inertia)))
            );
        return [.. Inertias.Take(coordinates.Length).Select(Dimension)];
    }

    /// <param name="row">The person's place in the answers as they were given.</param>
    /// <param name="place">The person's place among the complete rows.</param>
    public McaPerson Person(int row, int place)
    {
        McaCategory[] answers = [.. Items.Select((item, j) => item.Categories[margins[j].Codes[place]])];
        double Score(int d) => answers.Average(answer => answer.Coordinates[d]) / Inertias[d];
        return new(row, ByDimension(Score), answers.Sum(answer => answer.Points));
    }

    private Matrix<double> Burt()
    {
        double[][] counts = Crossproducts.Zeros(masses.Length, masses.Length);
        for (int a = 0; a < margins.Length; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                (byte[] first, byte[] second) = (margins[a].Codes, margins[b].Codes);
                (int top, int left) = (offsets[a], offsets[b]);
                for (int row = 0; row < first.Length; row++)
                {
                    counts[top + first[row]][left + second[row]]++;
                }
            }
        }

        return Matrix<double>.Build.DenseOfRowArrays(Crossproducts.Mirror(counts));
    }

    /// <summary>One entry of (p − mm′)/√(mm′).</summary>
    private double Residual(int a, int b, double count)
    {
        double proportion = count / usable.RowCount / margins.Length / margins.Length;
        return (proportion - (masses[a] * masses[b])) / Math.Sqrt(masses[a] * masses[b]);
    }

    /// <summary>An eigenvector as principal coordinates, turned to rise with the answers.</summary>
    private double[] Coordinates(Vector<double> axis, double inertia)
    {
        double[] normalScores = [.. margins.SelectMany(margin => margin.Scores)];
        Vector<double> agreement = axis.MapIndexed((c, value) => value * Math.Sqrt(masses[c]) * normalScores[c]);
        double direction = Rotations.Direction(agreement);
        return [.. axis.Select((value, c) => direction * value * Math.Sqrt(inertia / masses[c]))];
    }

    /// <param name="ranges">The sum of all the items' ranges on the first dimension.</param>
    private McaItem Item(int item, double ranges)
    {
        OrdinalMargin margin = margins[item];
        double[] first = FirstCoordinates(item);
        double Coordinate(int c, int d) => coordinates[d][offsets[item] + c];
        double Inertia(int c, int d) => margin.Shares[c] * Math.Pow(Coordinate(c, d), 2);
        double Discrimination(int d) => Enumerable.Range(0, margin.Count).Sum(c => Inertia(c, d));
        McaCategory Category(double value, int c) =>
            new(
                value,
                Count: (int)Math.Round(margin.Shares[c] * usable.RowCount),
                Coordinates: ByDimension(d => Coordinate(c, d)),
                Contributions: ByDimension(d => Inertia(c, d) / margins.Length / Inertias[d]),
                Points: 100 * (first[c] - first.Min()) / ranges
            );
        McaCategory[] categories = [.. margin.Categories.Select(Category)];
        return new(usable.Names[item], ByDimension(Discrimination), Range(item) / ranges, categories);
    }

    private double[] FirstCoordinates(int item) => coordinates[0][offsets[item]..(offsets[item] + margins[item].Count)];

    private double Range(int item) => FirstCoordinates(item).Max() - FirstCoordinates(item).Min();

    private double[] ByDimension(Func<int, double> value) => [.. Enumerable.Range(0, coordinates.Length).Select(value)];
}
