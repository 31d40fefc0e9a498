using System.Numerics.Tensors;

namespace Clinimetrics.Numerics;

/// <summary>Mid-ranks of values without gaps.</summary>
internal static class Ranks
{
    private const int WidestCountedSpan = 4096;

    /// <summary>
    /// Scores such as multiples of 5/3 differ in their last bits with the route taken, and would not tie.
    /// </summary>
    public static double WithoutNoise(double value) => Math.Round(value, 10);

    /// <summary>
    /// First minus second, rounded so that equal differences tie and no difference is exactly zero. Noise grows with
    /// the values, so the rounding does too: to 10 decimals for values of the usual size, else to 13 digits of the
    /// largest.
    /// </summary>
    public static double[] Differences(double[] first, double[] second)
    {
        static double Size(double[] values) => Math.Abs(TensorPrimitives.MaxMagnitude<double>(values));
        double largest = first.Length == 0 ? 0 : Math.Max(Size(first), Size(second));
        int exponent = largest > 0 ? (int)Math.Floor(Math.Log10(largest)) : 0,
            decimals = Math.Clamp(12 - exponent, 0, 10);
        double unit = exponent < -1 ? Math.Pow(10, exponent - 2) : 1;
        return [.. first.Zip(second, (a, b) => Math.Round((a - b) / unit, decimals) * unit)];
    }

    public static double[] Of(ReadOnlySpan<double> values) => Of(values, out _);

    /// <param name="ties">Σ(t³ − t) over the runs of t equal values, as tie corrections need it.</param>
    public static double[] Of(ReadOnlySpan<double> values, out double ties)
    {
        double[] ranks = new double[values.Length];
        ties = Fill(values, ranks);
        return ranks;
    }

    /// <summary>Writes the ranks into a buffer, which may be the values' own, and returns Σ(t³ − t).</summary>
    public static double Fill(ReadOnlySpan<double> values, Span<double> ranks)
    {
        if (values.IsEmpty)
        {
            return 0;
        }

        double lowest = TensorPrimitives.Min(values),
            span = TensorPrimitives.Max(values) - lowest;
        return span < WidestCountedSpan && TensorPrimitives.IsIntegerAll(values)
            ? ByCounting(values, ranks, lowest, (int)span + 1)
            : BySorting(values, ranks);
    }

    private static double ByCounting(ReadOnlySpan<double> values, Span<double> ranks, double lowest, int width)
    {
        double[] rankOf = new double[width];
        foreach (double value in values)
        {
            rankOf[(int)(value - lowest)]++;
        }

        double below = 0,
            ties = 0;
        for (int c = 0; c < width; c++)
        {
            double count = rankOf[c];
            rankOf[c] = below + ((count + 1) / 2);
            below += count;
            ties += (count * count * count) - count;
        }

        for (int i = 0; i < values.Length; i++)
        {
            ranks[i] = rankOf[(int)(values[i] - lowest)];
        }

        return ties;
    }

    private static double BySorting(ReadOnlySpan<double> values, Span<double> ranks)
    {
        double[] keys = values.ToArray();
        int[] order = [.. Enumerable.Range(0, keys.Length)];
        Array.Sort(keys, order);
        double noise = 1e-12 * Math.Max(Math.Abs(keys[0]), Math.Abs(keys[^1])),
            ties = 0;
        for (int start = 0, end; start < keys.Length; start = end)
        {
            end = start + 1;
            while (end < keys.Length && keys[end] - keys[start] <= noise)
            {
                end++;
            }

            double count = end - start;
            ties += (count * count * count) - count;
            for (int i = start; i < end; i++)
            {
                ranks[order[i]] = (start + 1 + end) / 2.0;
            }
        }

        return ties;
    }
}
