namespace Clinimetrics;

/// <summary>Why items cannot be explored, or fits compared, as asked.</summary>
internal static class ExplorationRefusals
{
    public static InputException UnevenRows(Grouping group, int rows) =>
        new(Tr($"{group.Name} has {group.Codes.Count} rows, but the answers have {rows}."));

    public static InputException TooFewFits() =>
        new(Tr("A comparison needs two or more results, each with a name of its own."));

    public static InputException NotComparable(string name, IResult result) =>
        new(
            Tr(
                $"'{name}' is a {result.GetType().Name}. Results of reliability, CFA, Rasch, DIF and the item "
                    + $"explorer can be compared."
            )
        );
}
