namespace Clinimetrics;

/// <summary>The wording of the findings of Andersen's test.</summary>
internal static class AndersenFindings
{
    public static Finding TooFewGroups(string grouping) => Undefined(Tr($"{grouping} has fewer than two groups"));

    public static Finding NoEstimates(string grouping, string level, int n) =>
        Undefined(Tr($"the items have no finite estimates in {grouping} = {level} (n = {n})"));

    public static Finding TooLittleShared() => Undefined(Tr("the groups share too few items and categories"));

    public static Finding RowsWithoutGroup(string grouping, int dropped, int total) =>
        new(
            FindingCodes.RowsDropped,
            Tr($"{dropped} of {total} rows have no {grouping}, and are left out of Andersen's test alone.")
        );

    public static Finding UnusedCategories(string grouping, string level, string item, double[] unused)
    {
        string group = $"{grouping} = {level}";
        return new(
            FindingCodes.UnusedCategory,
            Tr(
                $"In {group}, nobody with a score between the extremes chose category "
                    + $"{RaschFindings.Listed(unused)} of {item}. Andersen's test has fewer degrees of freedom for "
                    + $"it, and its p is rough."
            ),
            item
        );
    }

    private static Finding Undefined(Phrase reason) => Finding.Undefined(Tr("Andersen's test"), reason);
}
