namespace Clinimetrics;

/// <summary>Why an item reduction's criteria cannot be applied.</summary>
internal static class ReductionRefusals
{
    public static InputException LimitOutOfRange() =>
        new(Tr("The limit on gaps is a percentage from 0 to 100, and those on loadings and alpha lie from 0 to 1."));

    public static InputException WrongFactorCounts(IEnumerable<int> factors, int areas) =>
        new(
            Tr(
                $"Give one number of factors, from 1 up, for each of the {areas} area(s), not "
                    + $"{string.Join(", ", factors)}."
            )
        );
}
