namespace Clinimetrics;

/// <summary>Why a hypothesis cannot be read or tested, or items cannot be set against their scales.</summary>
internal static class ValidityRefusals
{
    public static InputException UnsuitableMethod(CorrelationMethod method) =>
        new(Tr($"Scores are correlated by Pearson's or Spearman's method, not {method}."));

    public static InputException NoComparison(string statement) =>
        new(
            Tr(
                $"The hypothesis '{statement}' must compare a statistic with a number or with another, as in "
                    + $"r(a, b) >= 0.5."
            )
        );

    public static InputException UnreadableTerm(string statement, string term) =>
        new(
            Tr(
                $"In the hypothesis '{statement}', '{term}' is neither a number with a decimal point nor one "
                    + $"of r(a, b), d(score, group), trend(score, group), ses(before, after) and srm(before, after)."
            )
        );

    public static InputException TooManyGroupsForD(string hypothesis, Hypothesis.Term term, int groups) =>
        new(
            Tr(
                $"{hypothesis}: d compares two groups, and {term.Second} has {groups}. Use trend({term.First}, "
                    + $"{term.Second})."
            )
        );

    public static InputException NoScales() =>
        new(Tr("Name the scales and their items, or read the answers with an instrument that has scales."));

    public static InputException EmptyOrRepeatedSets(ItemSetKind kind) =>
        new(
            kind == ItemSetKind.Scale
                ? Tr("At least one scale is needed, each with a name of its own and at least one item.")
                : Tr("At least one area is needed, each with a name of its own and at least one item.")
        );

    public static InputException SharedItem(string item, IEnumerable<string> sets, ItemSetKind kind)
    {
        Phrase listed = Phrase.Join(Tr(" and "), sets.Select(set => (Phrase)set));
        return new(
            kind == ItemSetKind.Scale
                ? Tr($"{item} is listed in {listed}; an item can be in one scale only.")
                : Tr($"{item} is listed in {listed}; an item can be in one area only.")
        );
    }
}
