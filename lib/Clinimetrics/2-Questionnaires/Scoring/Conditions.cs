using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// A test of one slot: that it lies from <paramref name="From"/> up to but not at <paramref name="Below"/>, or that it
/// is or is not a gap.
/// </summary>
internal sealed record Condition(int Slot, double From, double Below, bool? IsMissing = null)
{
    /// <summary>False if any is false; else null if any tests a gap for its value; else true.</summary>
    public static bool? All(Condition[] conditions, ReadOnlySpan<double> slots)
    {
        bool? all = true;
        foreach (Condition condition in conditions)
        {
            double value = Ranks.WithoutNoise(slots[condition.Slot]);
            all &=
                condition.IsMissing is { } missing ? double.IsNaN(value) == missing
                : double.IsNaN(value) ? null
                : value >= condition.From && value < condition.Below;
        }

        return all;
    }
}

/// <summary>
/// Replaces the value by a number, or by another slot's value, where all the conditions hold. Where that is unknown, so
/// is the value.
/// </summary>
internal sealed class WhenStep(Condition[] conditions, double number, int? slot) : Step
{
    public override IEnumerable<int> Uses =>
        conditions.Select(condition => condition.Slot).Concat(slot is { } used ? [used] : []);

    public override int Apply(Span<double> values, ReadOnlySpan<double> slots)
    {
        values[0] = Condition.All(conditions, slots) switch
        {
            true => slot is { } from ? slots[from] : number,
            false => values[0],
            null => double.NaN,
        };
        return 1;
    }
}

/// <summary>A row of a norm table. With an SD the score becomes z; without, a percentage of the norm.</summary>
internal sealed record Norm(Condition[] For, double Mean, double? Sd);

/// <summary>Sets the value against the first norm that fits the person. Without one, it is undefined.</summary>
internal sealed class NormStep(Norm[] table) : Step
{
    public override IEnumerable<int> Uses =>
        table.SelectMany(norm => norm.For).Select(condition => condition.Slot).Distinct();

    public override int Apply(Span<double> values, ReadOnlySpan<double> slots)
    {
        foreach (Norm norm in table)
        {
            if (Condition.All(norm.For, slots) == true)
            {
                values[0] = norm.Sd is { } sd ? (values[0] - norm.Mean) / sd : 100 * values[0] / norm.Mean;
                return 1;
            }
        }

        values[0] = double.NaN;
        return 1;
    }
}
