namespace Clinimetrics;

/// <summary>The wording of the findings of a DIF analysis.</summary>
internal static class DifFindings
{
    public static Finding RowsWithoutGroup(string grouping, int dropped, int complete) =>
        new(
            FindingCodes.RowsDropped,
            Tr($"{dropped} of {complete} complete rows were left out because they have no {grouping}.")
        );

    public static Finding SmallGroup(string grouping, DifGroup group) =>
        new(
            "small-sample",
            Tr(
                $"{grouping} = {group.Name} has only {group.N} people, so the tests can find little and their "
                    + $"p values are rough."
            )
        );

    public static Finding ConstantTotal(string item) =>
        Finding.Undefined(Tr($"Some tests of {item}"), Tr("the total score does not vary within a group"), item);

    public static Finding Separation(string item) =>
        new(
            "separation",
            Tr(
                $"The total score and the group predict some answers to {item} perfectly, so a coefficient is "
                    + $"infinite. Its χ² are limits, and their p values rough."
            ),
            item
        );

    public static Finding FallsWithTheTotal(string item) =>
        new(
            FindingCodes.NegativeItem,
            Tr($"{item} falls as the total rises. Check whether it should be reversed; it was left as it is."),
            item
        );

    public static Finding UnusedCategories(string item, string grouping, (string Group, double[] Categories)[] unused)
    {
        IEnumerable<Phrase> byGroup = unused.Select(entry =>
            Phrase.Of($"{RaschFindings.Listed(entry.Categories)} ({grouping} = {entry.Group})")
        );
        Phrase where = Phrase.Join("; ", byGroup);
        return new(
            FindingCodes.UnusedCategory,
            Tr($"{item}: nobody chose category {where}. The regressions use the categories that occur in any group."),
            item
        );
    }
}
