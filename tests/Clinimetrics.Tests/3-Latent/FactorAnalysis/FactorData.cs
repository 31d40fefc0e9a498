namespace Clinimetrics.Tests;

/// <summary>Synthetic answers from two correlated factors: a1–a4 load on the first, b1–b4 on the second.</summary>
internal static class FactorData
{
    public const string TwoFactors = "a =~ a1 + a2 + a3 + a4; b =~ b1 + b2 + b3 + b4";
    public const double FactorCorrelation = 0.5;
    public static readonly string[] Names = ["a1", "a2", "a3", "a4", "b1", "b2", "b3", "b4"];
    public static readonly double[] Loadings = [0.8, 0.7, 0.6, 0.75, 0.85, 0.5, 0.7, 0.65];
    public static readonly double[] Cuts = [-0.8, 0.1, 0.9];

    /// <summary>The sample whose reference values come from R: 300 rows from seed 1.</summary>
    public static Responses Reference { get; } = Draw(300, 1);

    /// <summary>The same rows with a1 and b1 left continuous, and a twentieth of the answers missing.</summary>
    public static Responses Mixed { get; } = Draw(300, 1, 0.05, "a1", "b1");

    public static Responses Draw(int rows, long seed, double gaps = 0, params string[] continuous)
    {
        var random = new SeededRandom(seed);
        double Answer(int j, double factor)
        {
            var latent = (Loadings[j] * factor) + random.Normal(0, Math.Sqrt(1 - (Loadings[j] * Loadings[j])));
            return random.Uniform() < gaps ? double.NaN
                : continuous.Contains(Names[j]) ? Math.Round(5 + (2 * latent), 3)
                : Cuts.Count(cut => latent > cut);
        }

        double[] Row(int _)
        {
            var first = random.Normal();
            var second =
                (FactorCorrelation * first) + random.Normal(0, Math.Sqrt(1 - (FactorCorrelation * FactorCorrelation)));
            return [.. Enumerable.Range(0, Names.Length).Select(j => Answer(j, j < 4 ? first : second))];
        }

        return Responses.FromRows(Names, [.. Enumerable.Range(0, rows).Select(Row)]);
    }

    /// <summary>Two items, x and y, with these counts of each pair of answers.</summary>
    public static Responses FromTable(int[][] counts) =>
        Responses.FromRows(
            ["x", "y"],
            [
                .. counts.SelectMany(
                    (row, x) => row.SelectMany((count, y) => Enumerable.Repeat(new double[] { x, y }, count))
                ),
            ]
        );

    /// <summary>Continuous items whose sample correlations are exactly these.</summary>
    public static Responses WithCorrelations(string[] names, double[,] correlations, int rows = 200)
    {
        var random = new SeededRandom(3);
        var noise = MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.Dense(rows, names.Length + 1, (_, column) =>
            column == 0 ? 1 : random.Normal()
        );
        var orthonormal = noise.QR().Q.SubMatrix(0, rows, 1, names.Length) * Math.Sqrt(rows);
        return Responses.FromColumns(
            names,
            orthonormal
                .TransposeAndMultiply(
                    MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.DenseOfArray(correlations).Cholesky().Factor
                )
                .ToColumnArrays()
        );
    }

    public static Responses Recoded(this Responses responses, string item, Func<double, double> recode) =>
        Responses.FromColumns(
            responses.Names,
            [
                .. responses.Names.Select(name =>
                    responses[name].Select(value => name == item ? recode(value) : value).ToArray()
                ),
            ]
        );

    public static Responses Shuffled(this Responses responses, long seed)
    {
        var random = new SeededRandom(seed);
        var (rows, names) = (Enumerable.Range(0, responses.RowCount).ToArray(), responses.Names.ToArray());
        random.Shuffle(rows);
        random.Shuffle(names);
        return responses.Rows(rows).Select(names);
    }
}
