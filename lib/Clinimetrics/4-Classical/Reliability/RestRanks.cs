using System.Runtime.CompilerServices;
using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Spearman's correlation of each item with the rest of the scale.</summary>
internal static class RestRanks
{
    private const int MostCells = 1 << 16,
        RowsWorthSharing = 20_000;

    public static double?[] Correlations(Responses used)
    {
        (double[] sums, int[] counts) = (SumsOfPresent(used), used.AnswerCounts());
        bool hasGaps = counts.AsSpan().ContainsAnyExcept(used.ItemCount);
        double?[] correlations = new double?[used.ItemCount];
        Cores.For(correlations.Length, used.RowCount > RowsWorthSharing, j =>
        {
            double? counted = hasGaps ? null : ByCounting(used.Values(j), sums);
            correlations[j] = (counted ?? ByRanking(used.Values(j), sums, counts)).Defined();
        });
        return correlations;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] SumsOfPresent(Responses used)
    {
        double[] sums = new double[used.RowCount];
        for (int j = 0; j < used.ItemCount; j++)
        {
            double[] answers = used.Values(j);
            for (int row = 0; row < sums.Length; row++)
            {
                sums[row] += double.IsNaN(answers[row]) ? 0 : answers[row];
            }
        }

        return sums;
    }

    /// <summary>
    /// From the table of answers by rest scores, so that a registry is never ranked row by row. Null unless both are
    /// small whole numbers.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double? ByCounting(double[] answers, double[] sums)
    {
        double lowest = double.MaxValue,
            highest = double.MinValue,
            lowestRest = double.MaxValue,
            highestRest = double.MinValue;
        for (int row = 0; row < answers.Length; row++)
        {
            double answer = answers[row],
                rest = sums[row] - answer;
            if (!double.IsInteger(answer) || !double.IsInteger(rest))
            {
                return null;
            }

            (lowest, highest) = (double.MinNative(lowest, answer), double.MaxNative(highest, answer));
            (lowestRest, highestRest) = (double.MinNative(lowestRest, rest), double.MaxNative(highestRest, rest));
        }

        if (answers.Length == 0 || (highest - lowest + 1) * (highestRest - lowestRest + 1) > MostCells)
        {
            return null;
        }

        double[][] table = Crossproducts.Zeros((int)(highest - lowest) + 1, (int)(highestRest - lowestRest) + 1);
        for (int row = 0; row < answers.Length; row++)
        {
            table[(int)(answers[row] - lowest)][(int)(sums[row] - answers[row] - lowestRest)]++;
        }

        return Spearman(table, answers.Length);
    }

    private static double Spearman(double[][] table, int n)
    {
        (double[] Ranks, double Squares) Centred(double[] margin)
        {
            double[] ranks = new double[margin.Length];
            double below = 0,
                squares = 0;
            for (int place = 0; place < margin.Length; below += margin[place++])
            {
                ranks[place] = below + ((margin[place] - n) / 2);
                squares += margin[place] * ranks[place] * ranks[place];
            }

            return (ranks, squares);
        }

        double[] columnSums = new double[table[0].Length];
        Array.ForEach(table, row => Crossproducts.AddScaled(columnSums, 1, row));
        (double[] rows, double rowSquares) = Centred(Array.ConvertAll(table, row => row.Sum()));
        (double[] columns, double columnSquares) = Centred(columnSums);
        return Crossproducts.Dot(rows, Crossproducts.Times(table, columns)) / Math.Sqrt(rowSquares * columnSquares);
    }

    /// <summary>
    /// The rest is the mean of the other items that the person answered, which without gaps ranks as their sum does.
    /// </summary>
    private static double ByRanking(double[] answers, double[] sums, int[] counts)
    {
        double[] given = new double[answers.Length],
            rests = new double[answers.Length];
        int n = 0;
        for (int row = 0; row < answers.Length; row++)
        {
            if (!double.IsNaN(answers[row]) && counts[row] > 1)
            {
                (given[n], rests[n++]) = (answers[row], (sums[row] - answers[row]) / (counts[row] - 1));
            }
        }

        Ranks.Fill(given.AsSpan(0, n), given.AsSpan(0, n));
        Ranks.Fill(rests.AsSpan(0, n), rests.AsSpan(0, n));
        return Moments.Pearson(given.AsSpan(0, n), rests.AsSpan(0, n));
    }
}
