namespace Clinimetrics;

/// <summary>The wording of the refusals to correlate.</summary>
internal static class CorrelationRefusals
{
    public static InputException OneItem(string item) =>
        new(Tr($"Correlations need at least two items, and there is only {item}."));

    public static InputException TooFewRows(Responses usable, Deletion deletion)
    {
        Phrase tooFew =
            deletion == Deletion.Listwise
                ? Tr($"Correlations need at least two rows, and {usable.RowCount} can be used with listwise deletion.")
                : Tr($"Correlations need at least two rows, and {usable.RowCount} can be used.");
        return new(Phrase.Of($"{tooFew}{usable.WhyNoRows()}"));
    }

    public static InputException InfiniteValue() =>
        new(Tr("An infinite value cannot be correlated. Use NaN for a gap."));

    public static InputException TooManyCategories(string item, int most) =>
        new(Tr($"{item} has over {most} different answers, too many for an ordinal item. Name it as continuous."));

    public static InputException CovarianceNeedsPolychoric() =>
        new(Tr("The asymptotic covariance is given for polychoric matrices only."));

    public static InputException CovarianceTooLarge(int items, int pairs, int mostItems) =>
        new(
            Tr(
                $"The asymptotic covariance of {items} items would have {pairs} rows. It is given for at most "
                    + $"{mostItems} items."
            )
        );

    public static InputException SameItemTwice(string item) =>
        new(Tr($"A pair needs two different items, not {item} twice."));
}
