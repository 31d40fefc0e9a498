namespace Clinimetrics;

/// <summary>The wording of the findings of a correspondence analysis.</summary>
internal static class McaFindings
{
    public static Finding DisorderedCategories(string item) =>
        new(
            "disordered-categories",
            Tr(
                $"On the first dimension the categories of {item} do not rise in order, so a higher answer can "
                    + $"earn fewer points."
            ),
            item
        );
}
