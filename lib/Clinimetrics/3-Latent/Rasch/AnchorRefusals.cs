namespace Clinimetrics;

/// <summary>The wording of the refusals to hold an item of a Rasch model at given values.</summary>
internal static class AnchorRefusals
{
    public static InputException WithBiasCorrection() =>
        new(Tr("The bias correction would move the anchored items. Use one or the other."));

    public static InputException AnchoredTwice(string item) => new(Tr($"{item} is anchored twice."));

    public static InputException NotInLogits(string item) =>
        new(Tr($"The anchor of {item} must be in logits, from -30 to 30."));

    public static InputException OtherCategories(string item, int thresholds, double[] categories) =>
        new(
            Tr(
                $"{item} is anchored at {thresholds} thresholds, which do not match its categories, "
                    + $"{categories[0]} to {categories[^1]}. Declare the range of the answers."
            )
        );

    public static InputException SpacedDifferently(string first, string second) =>
        new(
            Tr(
                $"The anchored thresholds of {first} and {second} are spaced differently, which the rating "
                    + $"scale model does not allow. Use partial credit."
            )
        );

    public static InputException AnswersBeyondThresholds(string item) =>
        new(
            Tr(
                $"{item} has answers beyond the categories that the anchored thresholds span. Anchor the "
                    + $"measures alone, or merge those categories."
            )
        );

    public static InputException NotEstimated(string item) =>
        new(Tr($"{item} cannot be an anchor, because some of its thresholds could not be estimated."));
}
