using System.Runtime.CompilerServices;
using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// A derived item or a score: it takes some of a row's slots and runs its steps over them until one value is left.
/// A row's slots are its items, its extras, and then each formula's value.
/// </summary>
internal sealed record Formula(string Name, int[] Of, Step[] Steps)
{
    public IEnumerable<int> Uses => Of.Concat(Steps.SelectMany(step => step.Uses));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Evaluate(ReadOnlySpan<double> slots, Span<double> work)
    {
        int count = Of.Length;
        for (int i = 0; i < count; i++)
        {
            work[i] = slots[Of[i]];
        }

        foreach (Step step in Steps)
        {
            count = step.Apply(work[..count], slots);
        }

        return work[0];
    }
}

/// <summary>One scoring step. NaN is a gap, and stays one unless the step says otherwise.</summary>
internal abstract class Step
{
    /// <summary>The slots that it reads, apart from the values that it is given.</summary>
    public virtual IEnumerable<int> Uses => [];

    /// <summary>Changes the values in place, and returns how many are left.</summary>
    public abstract int Apply(Span<double> values, ReadOnlySpan<double> slots);
}

/// <summary>A step that changes each value on its own.</summary>
internal sealed class EachStep(Func<double, double> change) : Step
{
    public static EachStep Recode(double[] from, double[] to) =>
        new(value => Array.IndexOf(from, Ranks.WithoutNoise(value)) is >= 0 and int at ? to[at] : double.NaN);

    /// <param name="inclusive">A value equal to a cut belongs to the band above it.</param>
    public static EachStep Band(double[] cuts, bool inclusive, double[] to) =>
        new(value =>
        {
            int at = Array.BinarySearch(cuts, Ranks.WithoutNoise(value));
            return to[
                at < 0 ? ~at
                : inclusive ? at + 1
                : at
            ];
        });

    /// <summary>The straight line through two pairs of values. Dividing last keeps both ends exact.</summary>
    public static EachStep Rescale(double[] from, double[] to) =>
        new(value => to[0] + ((value - from[0]) * (to[1] - to[0]) / (from[1] - from[0])));

    public override int Apply(Span<double> values, ReadOnlySpan<double> slots)
    {
        foreach (ref double value in values)
        {
            value = double.IsNaN(value) ? value : change(value);
        }

        return values.Length;
    }
}

/// <param name="ends">Lowest + highest of each value that is turned around, and NaN for each that is not.</param>
internal sealed class ReverseStep(double[] ends) : Step
{
    public bool Turns(int place) => !double.IsNaN(ends[place]);

    public override int Apply(Span<double> values, ReadOnlySpan<double> slots)
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Turns(i) ? ends[i] - values[i] : values[i];
        }

        return values.Length;
    }
}

/// <summary>A step that makes one value of those present, if there are enough.</summary>
internal abstract class PoolingStep(int needed) : Step
{
    public int Needed => needed;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public sealed override int Apply(Span<double> values, ReadOnlySpan<double> slots)
    {
        int present = 0;
        foreach (double value in values)
        {
            values[present] = value;
            present += double.IsNaN(value) ? 0 : 1;
        }

        values[0] = present < needed ? double.NaN : Pool(values[..present], values.Length);
        return 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected static double Sum(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        return sum;
    }

    protected abstract double Pool(ReadOnlySpan<double> present, int all);
}

/// <summary>With gaps, the sum is prorated: each gap counts as the mean of the rest.</summary>
internal sealed class SumStep(int needed) : PoolingStep(needed)
{
    protected override double Pool(ReadOnlySpan<double> present, int all) =>
        present.Length == all ? Sum(present) : Sum(present) * all / present.Length;
}

internal sealed class MeanStep(int needed) : PoolingStep(needed)
{
    protected override double Pool(ReadOnlySpan<double> present, int all) => Sum(present) / present.Length;
}

internal sealed class BestStep(int needed, bool highest) : PoolingStep(needed)
{
    protected override double Pool(ReadOnlySpan<double> present, int all)
    {
        double best = present[0];
        foreach (double value in present)
        {
            best = highest ? Math.Max(best, value) : Math.Min(best, value);
        }

        return best;
    }
}

/// <summary>Σ weight · (value − mean) / SD, with every value needed.</summary>
internal sealed class WeightedStep(double[] weights, double[] means, double[] sds) : PoolingStep(weights.Length)
{
    protected override double Pool(ReadOnlySpan<double> present, int all)
    {
        double sum = 0;
        for (int i = 0; i < all; i++)
        {
            sum += weights[i] * (present[i] - means[i]) / sds[i];
        }

        return sum;
    }
}
