using System.Text.Json;
using Clinimetrics.Numerics;

namespace Clinimetrics.Data;

/// <summary>Compiles the "of" and "steps" of one score or derived item.</summary>
/// <param name="slots">What has been defined before it.</param>
internal sealed class FormulaReader(IReadOnlyList<(string Name, ValueRange? Range, Item? Item)> slots)
{
    private readonly string[] names = [.. slots.Select(slot => slot.Name)];
    private int[] of = [];

    /// <summary>How many values the steps so far leave.</summary>
    private int count;

    public static double[] Ascending(JsonPlace place) =>
        place.Numbers.Zip(place.Numbers.Skip(1)).All(pair => pair.First < pair.Second)
            ? place.Numbers
            : throw place.Mistake(Tr("these numbers must ascend."));

    public Formula Read(JsonPlace place)
    {
        of = [.. place["of"].Elements.Select(Slot)];
        count = of.Length;
        Step[] steps = [.. place.List("steps").Select((step, at) => Read(step, at == 0))];
        return count == 1 ? new(place["name"].Text, of, steps) : throw DefinitionRefusals.NotPooled(place, count);
    }

    private static double[] Exactly(JsonPlace place, int length) =>
        place.Numbers.Length == length
            ? place.Numbers
            : throw place.Mistake(Tr($"there must be {length} numbers here, not {place.Numbers.Length}."));

    private static EachStep Band(JsonPlace step)
    {
        (JsonPlace cuts, bool inclusive) = (step.Find("from"), step.Find("above")) switch
        {
            ({ } from, null) => (from, true),
            (null, { } above) => (above, false),
            _ => throw step.Mistake(Tr("a band step has its cuts under either \"from\" or \"above\".")),
        };
        return EachStep.Band(Ascending(cuts), inclusive, Exactly(step["to"], cuts.Numbers.Length + 1));
    }

    private static EachStep Rescale(JsonPlace step) =>
        step["from"].Numbers is [var a, var b] && a != b
            ? EachStep.Rescale([a, b], step["to"].Numbers)
            : throw step["from"].Mistake(Tr("the two ends must differ."));

    private static EachStep Cap(JsonPlace step)
    {
        double lowest = step.Find("atLeast")?.Number ?? double.MinValue,
            highest = step.Find("atMost")?.Number ?? double.MaxValue;
        return lowest <= highest && step.Members.Count > 1
            ? new(value => Math.Clamp(value, lowest, highest))
            : throw step.Mistake(Tr("a cap needs \"atLeast\", or a higher \"atMost\", or both."));
    }

    private static EachStep Multiply(double by) => new(value => value * by);

    private Step Read(JsonPlace step, bool isFirst) =>
        step["step"].Text switch
        {
            "reverse" => isFirst ? Reverse(step) : throw DefinitionRefusals.LateReversal(step),
            "recode" => Recode(step, isFirst),
            "band" => Band(step),
            "round" => new EachStep(value => Math.Round(Ranks.WithoutNoise(value), MidpointRounding.AwayFromZero)),
            "multiply" => Multiply(step["by"].Number),
            "rescale" => Rescale(step),
            "cap" => Cap(step),
            "sum" => new SumStep(Pool(step)),
            "mean" => new MeanStep(Pool(step)),
            "best" => new BestStep(Pool(step), highest: step.Find("lowest")?.IsTrue != true),
            "weighted" => Weighted(step, Pool(step)),
            _ when count > 1 => throw DefinitionRefusals.TakesOneValue(step, count),
            "when" => When(step),
            _ => new NormStep([.. step["table"].Elements.Select(Norm)]),
        };

    private static WeightedStep Weighted(JsonPlace step, int values) =>
        new(
            Exactly(step["weights"], values),
            step.Find("means") is { } means ? Exactly(means, values) : new double[values],
            step.Find("sds") is { } sds ? Exactly(sds, values) : [.. Enumerable.Repeat(1.0, values)]
        );

    /// <summary>A legal answer that is not listed would turn into a gap without a word.</summary>
    private EachStep Recode(JsonPlace step, bool isFirst)
    {
        double[] from = step["from"].Numbers;
        foreach (Item item in of.Where(_ => isFirst).Select(slot => slots[slot].Item).OfType<Item>())
        {
            if (step.Blame(item.Categories).Except(from).ToArray() is [var absent, ..])
            {
                throw step["from"].Mistake(Tr($"this lacks the answer {Spelling.Of(absent)} of {item.Name}."));
            }
        }

        return from.Distinct().Count() == from.Length
            ? EachStep.Recode(from, Exactly(step["to"], from.Length))
            : throw step["from"].Mistake(Tr("a value is listed twice."));
    }

    private ReverseStep Reverse(JsonPlace step)
    {
        string[] listed = [.. of.Select(slot => names[slot])];
        int[]? turned = step.Find("items")
            ?.Elements.Select(item => item.IndexIn(listed, Tr("entry under \"of\" named")))
            .ToArray();
        double Pivot(int slot, int at)
        {
            if (turned?.Contains(at) == false)
            {
                return double.NaN;
            }

            ValueRange range = slots[slot].Range
                ?? throw step.Mistake(Tr($"{names[slot]} has no range to be reversed in."));
            return range.Minimum + range.Maximum;
        }

        return new([.. of.Select(Pivot)]);
    }

    private WhenStep When(JsonPlace step) =>
        step["then"].Kind == JsonValueKind.Number
            ? new(Conditions(step["if"]), step["then"].Number, null)
            : new(Conditions(step["if"]), 0, Slot(step["then"]));

    /// <summary>The number of values that a pooling step needs. It leaves one.</summary>
    private int Pool(JsonPlace step)
    {
        int needed = step.Find("atLeast")?.Whole ?? count;
        count = needed <= count ? 1 : throw step["atLeast"].Mistake(Tr($"there are only {count} values."));
        return needed;
    }

    private Norm Norm(JsonPlace row) =>
        row.Find("sd") is null && row["mean"].Number == 0
            ? throw row["mean"].Mistake(Tr("a score cannot be a percentage of 0."))
            : new(Conditions(row["for"]), row["mean"].Number, row.Find("sd")?.Number);

    private Condition[] Conditions(JsonPlace list) => [.. list.Elements.Select(Condition)];

    /// <summary>Its limits become one interval that includes its start and not its end.</summary>
    private Condition Condition(JsonPlace test)
    {
        double? Limit(string key) => test.Find(key)?.Number;
        double? JustAbove(string key) => Limit(key) is { } limit ? Math.BitIncrement(limit) : null;
        double from = new[] { Limit("is"), Limit("from"), JustAbove("above") }.Max() ?? double.NegativeInfinity;
        double below = new[] { JustAbove("is"), Limit("below"), JustAbove("upTo") }.Min() ?? double.PositiveInfinity;
        return from >= below || (test.Find("missing") is not null && test.Members.Count > 2)
            ? throw test.Mistake(Tr("the parts of this condition contradict one another."))
            : new(Slot(test["value"]), from, below, test.Find("missing")?.IsTrue);
    }

    private int Slot(JsonPlace name) => name.IndexIn(names, Tr("item or earlier value"));
}
