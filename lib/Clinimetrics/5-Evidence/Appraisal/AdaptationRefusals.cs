namespace Clinimetrics;

/// <summary>Why an adaptation's records cannot be taken as given.</summary>
internal static class AdaptationRefusals
{
    public static InputException FaultyEntry(string name, AdaptationEntry entry, int stages) =>
        new(
            Tr(
                $"{name}, stage {entry.Stage}: each of the stages 1 to {stages} can have one entry, with no "
                    + $"negative number of people."
            )
        );

    public static InputException RatingOutOfRange(string item) => new(Tr($"{item}: ratings go from 1 to 10."));

    public static InputException NotAShare(string item, int count, int n) =>
        new(Tr($"{item}: {count} of {n} is not a share of one or more people."));

    public static InputException RequiredShareOutOfRange() =>
        new(Tr("The required share lies above 0 and up to 1, such as 0.8."));
}
