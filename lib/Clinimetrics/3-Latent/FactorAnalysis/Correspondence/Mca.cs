using Clinimetrics.Numerics;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Clinimetrics;

/// <summary>
/// Multiple correspondence analysis, which scores each answer category without assuming an order or a spacing.
/// </summary>
public static class Mca
{
    private const int MostCategories = 2000;

    /// <summary>
    /// Decomposes (p − mm′)/√(mm′), where p is the Burt table of the complete rows as proportions and m its margin. Its
    /// eigenvalues are the inertias of the indicator matrix (Greenacre 2007). Each dimension is turned to rise with the
    /// answers. Compared with MASS's <c>mca</c>.
    /// </summary>
    /// <param name="dimensions">How many to keep; null keeps two, or one when there is only one.</param>
    /// <exception cref="InputException">An item is continuous or constant.</exception>
    public static McaResult Fit(Responses responses, int? dimensions = null)
    {
        Responses usable = responses.Usable(Deletion.Listwise, out int[] rows);
        OrdinalMargin[] margins = Margins(usable);
        int q = margins.Length;
        int[] offsets = [.. margins.Select((_, item) => margins.Take(item).Sum(margin => margin.Count))];
        double[] masses = [.. margins.SelectMany(margin => margin.Shares).Select(share => share / q)];
        Evd<double> evd = Burt(margins, offsets, masses.Length)
            .MapIndexed(
                (a, b, count) =>
                    ((count / usable.RowCount / q / q) - (masses[a] * masses[b])) / Math.Sqrt(masses[a] * masses[b]),
                Zeros.Include
            )
            .Evd(Symmetricity.Symmetric);
        double[] inertias =
        [
            .. evd.EigenValues.Select(value => value.Real).Reverse().TakeWhile(value => value > 1e-10),
        ];
        int kept = dimensions ?? Math.Min(2, inertias.Length);
        if (kept < 1 || kept > inertias.Length)
        {
            throw new InputException(Tr($"These answers have from 1 to {inertias.Length} dimensions, not {kept}."));
        }

        double[] normalScores = [.. margins.SelectMany(margin => margin.Scores)];
        double[][] coordinates =
        [
            .. inertias
                .Take(kept)
                .Select(
                    (inertia, d) =>
                    {
                        Vector<double> axis = evd.EigenVectors.Column(masses.Length - 1 - d);
                        double direction = Rotations.Direction(
                            axis.MapIndexed((c, value) => value * Math.Sqrt(masses[c]) * normalScores[c])
                        );
                        return axis.Select((value, c) => direction * value * Math.Sqrt(inertia / masses[c])).ToArray();
                    }
                ),
        ];
        McaItem[] items = Items(usable, margins, offsets, coordinates, inertias);
        McaPerson[] persons =
        [
            .. rows.Select(
                (row, i) =>
                {
                    McaCategory[] answers = [.. items.Select((item, j) => item.Categories[margins[j].Codes[i]])];
                    return new McaPerson(
                        row,
                        [
                            .. coordinates.Select(
                                (_, d) => answers.Average(answer => answer.Coordinates[d]) / inertias[d]
                            ),
                        ],
                        answers.Sum(answer => answer.Points)
                    );
                }
            ),
        ];
        return new(
            usable.RowCount,
            inertias,
            Dimensions(inertias, kept, q, masses.Length),
            items,
            persons,
            [.. usable.Findings, .. LatentFindings.OfMargins(usable, margins), .. Disordered(items)]
        );
    }

    private static OrdinalMargin[] Margins(Responses usable)
    {
        if (usable.ItemCount < 2 || usable.RowCount < 3)
        {
            throw new InputException(
                $"Correspondence analysis needs at least two items and three complete rows, not {usable.ItemCount} and {usable.RowCount}."
                    + usable.WhyNoRows()
            );
        }

        OrdinalMargin[] margins =
        [
            .. usable.Items.Select(
                (item, j) =>
                    item.IsContinuous
                        ? throw new InputException(
                            Tr(
                                $"{item.Name} is continuous, and correspondence analysis needs answer "
                                    + $"categories. Cut it into classes, or leave it out."
                            )
                        )
                        : new OrdinalMargin(item.Name, usable.Values(j))
            ),
        ];
        string[] constant = [.. usable.Names.Where((_, item) => margins[item].IsConstant)];
        return constant.Length > 0
                ? throw new InputException(
                    Tr(
                        $"A constant item cannot enter a correspondence analysis. Leave out "
                            + $"{string.Join(", ", constant)}."
                    )
                )
            : margins.Sum(margin => margin.Count) > MostCategories
                ? throw new InputException(
                    Tr($"The items have over {MostCategories} categories in all. Merge categories, or use fewer items.")
                )
            : margins;
    }

    private static Matrix<double> Burt(OrdinalMargin[] margins, int[] offsets, int size)
    {
        double[][] counts = Crossproducts.Zeros(size, size);
        for (int a = 0; a < margins.Length; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                (byte[] first, byte[] second) = (margins[a].Codes, margins[b].Codes);
                for (int row = 0; row < first.Length; row++)
                {
                    counts[offsets[a] + first[row]][offsets[b] + second[row]]++;
                }
            }
        }

        return Matrix<double>.Build.DenseOfRowArrays(Crossproducts.Mirror(counts));
    }

    private static McaItem[] Items(
        Responses usable,
        OrdinalMargin[] margins,
        int[] offsets,
        double[][] coordinates,
        double[] inertias
    )
    {
        double[][] first =
        [
            .. margins.Select((margin, item) => coordinates[0][offsets[item]..(offsets[item] + margin.Count)]),
        ];
        double ranges = first.Sum(values => values.Max() - values.Min());
        return
        [
            .. margins.Select(
                (margin, item) =>
                {
                    double Inertia(int category, int d) =>
                        margin.Shares[category] * Math.Pow(coordinates[d][offsets[item] + category], 2);
                    McaCategory[] categories =
                    [
                        .. margin.Categories.Select(
                            (value, c) =>
                                new McaCategory(
                                    value,
                                    (int)Math.Round(margin.Shares[c] * usable.RowCount),
                                    Array.ConvertAll(coordinates, dimension => dimension[offsets[item] + c]),
                                    [.. coordinates.Select((_, d) => Inertia(c, d) / margins.Length / inertias[d])],
                                    100 * (first[item][c] - first[item].Min()) / ranges
                                )
                        ),
                    ];
                    return new McaItem(
                        usable.Names[item],
                        [.. coordinates.Select((_, d) => Enumerable.Range(0, margin.Count).Sum(c => Inertia(c, d)))],
                        (first[item].Max() - first[item].Min()) / ranges,
                        categories
                    );
                }
            ),
        ];
    }

    private static McaDimension[] Dimensions(double[] inertias, int kept, double q, int categories)
    {
        double stretch = q / (q - 1),
            between = stretch * (inertias.Sum(inertia => inertia * inertia) - ((categories - q) / (q * q)));
        return
        [
            .. inertias
                .Take(kept)
                .Select(
                    (inertia, d) =>
                        new McaDimension(
                            $"D{d + 1}",
                            inertia,
                            inertia / ((categories / q) - 1),
                            between > 1e-12 ? Math.Pow(stretch * Math.Max(0, inertia - (1 / q)), 2) / between : null,
                            stretch * (1 - (1 / (q * inertia)))
                        )
                ),
        ];
    }

    private static IEnumerable<Finding> Disordered(McaItem[] items) =>
        items
            .Where(item =>
                item.Categories.Zip(item.Categories.Skip(1))
                    .Any(pair => pair.Second.Coordinates[0] < pair.First.Coordinates[0] - 1e-9)
            )
            .Select(item => new Finding(
                "disordered-categories",
                Tr(
                    $"On the first dimension the categories of {item.Name} do not rise in order, so a higher "
                        + $"answer can earn fewer points."
                ),
                item.Name
            ));
}
