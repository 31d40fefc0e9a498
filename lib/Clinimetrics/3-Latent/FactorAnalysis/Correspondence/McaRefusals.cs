namespace Clinimetrics;

/// <summary>The wording of the refusals of a correspondence analysis.</summary>
internal static class McaRefusals
{
    public static InputException TooSmall(Responses usable) =>
        new(
            Tr(
                $"Correspondence analysis needs at least two items and three complete rows, not "
                    + $"{usable.ItemCount} and {usable.RowCount}.{usable.WhyNoRows()}"
            )
        );

    public static InputException Continuous(string item) =>
        new(
            Tr(
                $"{item} is continuous, and correspondence analysis needs answer categories. Cut it into "
                    + $"classes, or leave it out."
            )
        );

    public static InputException ConstantItems(string[] items) =>
        new(Tr($"A constant item cannot enter a correspondence analysis. Leave out {string.Join(", ", items)}."));

    public static InputException TooManyCategories(int most) =>
        new(Tr($"The items have over {most} categories in all. Merge categories, or use fewer items."));

    public static InputException DimensionsOutOfRange(int asked, int most) =>
        new(Tr($"These answers have from 1 to {most} dimensions, not {asked}."));
}
