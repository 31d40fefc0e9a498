namespace Clinimetrics;

/// <summary>What targets read from some slots, kept up to date as people's values change.</summary>
internal abstract class Tally(int[] slots)
{
    public int[] Slots => slots;

    /// <summary>The targets that read it.</summary>
    public List<int> Targets { get; } = [];

    public abstract void Update(int person, double[] row);
}

/// <summary>
/// A running summary of some slots over the people who have them all. One person's change costs far less than a
/// recount.
/// </summary>
internal abstract class RunningTally(int[] slots, int people) : Tally(slots)
{
    private readonly double[] held = new double[people * slots.Length];
    private readonly bool[] counted = new bool[people];

    public int N { get; private set; }

    public sealed override void Update(int person, double[] row)
    {
        Span<double> values = held.AsSpan(person * Slots.Length, Slots.Length);
        if (counted[person])
        {
            Count(person, values, -1);
            N--;
        }

        counted[person] = true;
        for (int j = 0; j < Slots.Length; j++)
        {
            values[j] = row[Slots[j]];
            counted[person] &= !double.IsNaN(values[j]);
        }

        if (counted[person])
        {
            Count(person, values, 1);
            N++;
        }
    }

    /// <summary>Adds a person when the sign is 1, and takes one away when it is −1.</summary>
    protected abstract void Count(int person, ReadOnlySpan<double> values, int sign);
}

/// <summary>
/// Sums and sums of squares of each slot and of their total, from which means, correlations, alpha and ICCs follow.
/// </summary>
internal sealed class MomentTally(int[] slots, int people) : RunningTally(slots, people)
{
    private readonly int k = slots.Length;
    private readonly double[] sums = new double[slots.Length + 1];
    private readonly double[] squares = new double[slots.Length + 1];

    public double Sum => sums[0];

    public double Alpha => k / (k - 1.0) * (1 - (Trace / Variance(k)));

    public double Pearson => (Variance(k) - Trace) / 2 / Math.Sqrt(Variance(0) * Variance(1));

    public MeanSquares Squares
    {
        get
        {
            double people = Variance(k) / k,
                grand = sums[k] / N / k;
            return new(
                N,
                k,
                people,
                N * sums.Take(k).Sum(sum => Math.Pow((sum / N) - grand, 2)) / (k - 1),
                (Trace - people) / (k - 1)
            );
        }
    }

    private double Trace
    {
        get
        {
            double trace = 0;
            for (int j = 0; j < k; j++)
            {
                trace += Variance(j);
            }

            return trace;
        }
    }

    public double Variance(int j) => N < 2 ? double.NaN : Math.Max(0, squares[j] - (sums[j] * sums[j] / N)) / (N - 1);

    protected override void Count(int person, ReadOnlySpan<double> values, int sign)
    {
        double total = 0;
        for (int j = 0; j <= k; j++)
        {
            double value = j < k ? values[j] : total;
            sums[j] += sign * value;
            squares[j] += sign * value * value;
            total += value;
        }
    }
}

/// <summary>One slot's values in ascending order.</summary>
internal sealed class SortedTally(int[] slots, int people) : RunningTally(slots, people)
{
    private readonly List<double> sorted = [];

    /// <summary>As SAS defines it.</summary>
    public double Quantile(double p) =>
        N == 0
            ? double.NaN
            : (sorted[Math.Clamp((int)Math.Ceiling(N * p) - 1, 0, N - 1)] + sorted[Math.Min((int)(N * p), N - 1)]) / 2;

    /// <summary>
    /// How many people must cross a range for the quantile to lie in it. It gives a slope where the quantile itself has
    /// none.
    /// </summary>
    public double Crossings(double p, double lowest, double highest) =>
        Math.Max(0, Below(lowest) - Math.Max(0, (N * p) - 0.5))
        + Math.Max(0, Math.Min(N, (N * p) + 0.5) - Below(highest));

    protected override void Count(int person, ReadOnlySpan<double> values, int sign)
    {
        int place = sorted.BinarySearch(values[0]);
        if (sign > 0)
        {
            sorted.Insert(place < 0 ? ~place : place, values[0]);
        }
        else
        {
            sorted.RemoveAt(place);
        }
    }

    private int Below(double value) => sorted.BinarySearch(value) is var place && place < 0 ? ~place : place;
}
