namespace Clinimetrics;

/// <summary>What a reader must know of an item's or a score's distribution.</summary>
internal static class DescriptivesFindings
{
    public static Finding NoValues(string name) => Finding.Undefined(name, Tr("nobody has a value"), name);

    public static Finding TooFewValues(ItemDescriptives item) =>
        Finding.Undefined(
            item.N == 1 ? Tr($"The SD and skewness of {item.Name}") : Tr($"The skewness of {item.Name}"),
            Tr("too few people have a value"),
            item.Name
        );

    public static Finding FloorEffect(ItemDescriptives item, double limit) =>
        new(
            "floor-effect",
            Tr(
                $"{item.FloorPercent:0.0}% have the lowest possible value of {item.Name}, more than the limit "
                    + $"of {limit}%. It cannot tell them apart."
            ),
            item.Name
        );

    public static Finding CeilingEffect(ItemDescriptives item, double limit) =>
        new(
            "ceiling-effect",
            Tr(
                $"{item.CeilingPercent:0.0}% have the highest possible value of {item.Name}, more than the "
                    + $"limit of {limit}%. It cannot tell them apart."
            ),
            item.Name
        );
}
