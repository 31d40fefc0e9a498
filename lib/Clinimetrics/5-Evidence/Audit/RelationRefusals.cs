namespace Clinimetrics;

/// <summary>
/// Why a relation cannot be checked. Each reason reads on from the place that <see cref="At"/> puts before it.
/// </summary>
internal static class RelationRefusals
{
    public static InputException At(string study, int number, Relation relation, InputException fault) =>
        new(Tr($"{study}, relation {number} ({relation.Label ?? relation.Rule}): {fault.Text}"), fault);

    public static InputException NothingToTest() => new(Tr("it names no figure to test."));

    public static InputException MissingInput(string name, string? nearest) =>
        new(nearest is null ? Tr($"it needs '{name}'.") : Tr($"it needs '{name}'. Is that what '{nearest}' means?"));

    public static InputException UnusedInput(string name, IEnumerable<string> read) =>
        new(Tr($"it has no use for '{name}' here. With these inputs it reads: {string.Join(", ", read)}."));

    public static InputException UnknownWord(string name, IEnumerable<string> words) =>
        new(Tr($"'{name}' must be one of {string.Join(", ", words)}."));

    public static InputException NotASwitch(string name) => new(Tr($"'{name}' must be true or false."));

    public static InputException NotACount(string name, Quantity given, int atLeast) =>
        new(Tr($"'{name}' must be a whole number from {atLeast} up, not {given.Text}."));

    public static InputException NotAFigure(string name) =>
        new(Tr($"'{name}' must be a figure's id, a printed number in quotes, or an exact number."));

    public static InputException WrongLength(string name, int? length, int given) =>
        new(
            length is null
                ? Tr($"'{name}' must list at least one figure, not {given}.")
                : Tr($"'{name}' must list {length} figures, not {given}.")
        );

    public static InputException TooFewRankSums() =>
        new(Tr("'sums' must list a rank sum for each of two or more groups."));

    public static InputException NoRankTest() =>
        new(Tr("it needs 'test': signed-rank-z, rank-sum-z, kruskal-wallis or median-test."));

    public static InputException NotATable(int counts, int columns) =>
        new(Tr($"{counts} counts do not make two or more rows of {columns}."));

    public static InputException NoDistribution() => new(Tr("it needs 'distribution': z, t, chi-square, f or r."));

    public static InputException NothingRepeated() => new(Tr("'figures' must list at least two figures."));

    public static InputException NoLimits() => new(Tr("it needs 'min', 'max' or both."));

    public static InputException LimitsOutOfOrder() => new(Tr("'min' is above 'max'."));

    public static InputException StepNotPositive() => new(Tr("'step' must be above 0."));
}
