namespace Clinimetrics;

/// <summary>The wording of the refusals of a DIF analysis.</summary>
internal static class DifRefusals
{
    public static InputException OneItem() => new(Tr("DIF needs two or more items, to match people on their total."));

    public static InputException CriterionOutOfRange() => new(Tr("The criterion is a change in R², between 0 and 1."));

    public static InputException TooFewGroups(string grouping, int groups, Responses complete) =>
        new(
            Tr(
                $"DIF needs two or more groups, but {grouping} has {groups} among the {complete.RowCount} "
                    + $"people with a group and every answer.{complete.WhyNoRows()}"
            )
        );

    public static InputException TooManyGroups(string grouping, int groups, int people) =>
        new(
            Tr(
                $"{grouping} has {groups} different values among {people} people, which are too many groups. "
                    + $"Cut it into a few classes first."
            )
        );
}
