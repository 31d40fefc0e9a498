using System.Collections;

namespace Clinimetrics;

/// <summary>Each simulated person's true level of something. Traits add up and scale, person by person.</summary>
public sealed class SimulatedTrait : IReadOnlyList<double>
{
    private readonly double[] levels;

    private SimulatedTrait(IEnumerable<double> levels) => this.levels = [.. levels];

    public int Count => levels.Length;

    public double this[int index] => levels[index];

    /// <summary>Normally distributed levels. Traits drawn from one generator are independent of one another.</summary>
    public static SimulatedTrait Normal(SeededRandom random, int people, double mean = 0, double sd = 1) =>
        people > 0 && sd >= 0 && double.IsFinite(mean + sd)
            ? new(Enumerable.Range(0, people).Select(_ => random.Normal(mean, sd)))
            : throw new InputException(Tr("A trait needs one or more people, a finite mean, and an SD of 0 or more."));

    /// <summary>One level for each group, in their order. A person of no known group has NaN.</summary>
    public static SimulatedTrait ByGroup(Grouping groups, IReadOnlyList<double> levels) =>
        levels.Count == groups.Levels.Count
            ? new(groups.Codes.Select(code => code < 0 ? double.NaN : levels[code]))
            : throw new InputException(
                Tr($"{groups.Name} has {groups.Levels.Count} groups, and needs a level for each.")
            );

    public static SimulatedTrait operator +(SimulatedTrait trait, SimulatedTrait other) =>
        trait.Count == other.Count
            ? new(trait.levels.Zip(other.levels, (a, b) => a + b))
            : throw new InputException(Tr($"Traits of {trait.Count} and {other.Count} people cannot be added."));

    public static SimulatedTrait operator +(SimulatedTrait trait, double shift) =>
        new(trait.levels.Select(level => level + shift));

    public static SimulatedTrait operator *(double factor, SimulatedTrait trait) =>
        new(trait.levels.Select(level => factor * level));

    public IEnumerator<double> GetEnumerator() => levels.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
