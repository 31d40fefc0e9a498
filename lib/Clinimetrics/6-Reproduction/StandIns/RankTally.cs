using System.Numerics;
using System.Numerics.Tensors;

namespace Clinimetrics;

/// <summary>
/// The ranks of two slots. A person's rank is held as the number below minus the number above, which is twice the
/// centred mid-rank, and which one pass of comparisons keeps up to date.
/// </summary>
internal sealed class RankTally(int[] slots, int people) : RunningTally(slots, people)
{
    private readonly double[][] values =
    [
        .. slots.Select(_ => Enumerable.Repeat(double.NaN, Padded(people)).ToArray()),
    ];
    private readonly double[][] ranks = [.. slots.Select(_ => new double[Padded(people)])];

    public double Spearman =>
        TensorPrimitives.Dot<double>(ranks[0], ranks[1])
        / Math.Sqrt(TensorPrimitives.SumOfSquares<double>(ranks[0]) * TensorPrimitives.SumOfSquares<double>(ranks[1]));

    /// <summary>
    /// The sum of the first slot's mid-ranks, or of their squares, over those whose second slot is 1.
    /// </summary>
    public double RankSum(bool squared = false)
    {
        double sum = 0;
        for (int i = 0; i < values[1].Length; i++)
        {
            double rank = (ranks[0][i] + N + 1) / 2;
            sum +=
                values[1][i] != 1 ? 0
                : squared ? rank * rank
                : rank;
        }

        return sum;
    }

    /// <summary>The first slot between the groups of the second.</summary>
    public double KruskalWallis() =>
        (N - 1) * Between(i => ranks[0][i]) / TensorPrimitives.SumOfSquares<double>(ranks[0]);

    /// <summary>Pearson's χ² of being above the first slot's median, by the groups of the second.</summary>
    public double MedianTest()
    {
        double median = MathNet.Numerics.Statistics.ArrayStatistics.MedianInplace(
            Array.FindAll(values[0], value => !double.IsNaN(value))
        );
        double above = (double)values[0].Count(value => value > median) / N;
        return Between(i => (values[0][i] > median ? 1 : 0) - above) / (above * (1 - above));
    }

    protected override void Count(int person, ReadOnlySpan<double> answers, int sign)
    {
        for (int j = 0; j < values.Length; j++)
        {
            values[j][person] = sign > 0 ? answers[j] : double.NaN;
            Vector<double> pivot = new(answers[j]),
                step = new(sign),
                moved = Vector<double>.Zero;
            for (int i = 0; i < values[j].Length; i += Vector<double>.Count)
            {
                Vector<double> others = new(values[j], i);
                Vector<double> change =
                    (Vector.GreaterThan<double>(others, pivot) & step)
                    - (Vector.LessThan<double>(others, pivot) & step);
                (new Vector<double>(ranks[j], i) + change).CopyTo(ranks[j], i);
                moved += change;
            }

            ranks[j][person] = sign > 0 ? -Vector.Sum(moved) : 0;
        }
    }

    private static int Padded(int count) =>
        (count + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    /// <summary>
    /// The sum of squares between the second slot's groups, of deviations that sum to 0. Each group has its own rank.
    /// </summary>
    private double Between(Func<int, double> deviation)
    {
        Span<double> sums = stackalloc double[(2 * N) + 1],
            counts = stackalloc double[(2 * N) + 1];
        for (int i = 0; i < values[1].Length; i++)
        {
            if (!double.IsNaN(values[1][i]))
            {
                sums[N + (int)ranks[1][i]] += deviation(i);
                counts[N + (int)ranks[1][i]]++;
            }
        }

        double between = 0;
        for (int group = 0; group < sums.Length; group++)
        {
            between += counts[group] == 0 ? 0 : sums[group] * sums[group] / counts[group];
        }

        return between;
    }
}
