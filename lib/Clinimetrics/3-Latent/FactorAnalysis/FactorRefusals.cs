namespace Clinimetrics;

/// <summary>The wording of the refusals that exploratory and confirmatory factor analysis share.</summary>
internal static class FactorRefusals
{
    /// <param name="cause">Follows the sentence, so it is empty or starts with a space.</param>
    public static InputException TooFewRows(int rows, Phrase cause) =>
        new(Tr($"A factor analysis needs at least three rows, and {rows} can be used.{cause}"));

    public static InputException ConstantItems(string[] items) =>
        new(
            Tr(
                $"A constant item, or one that nobody answered, has no correlations and cannot enter a factor "
                    + $"analysis. Leave out {string.Join(", ", items)}."
            )
        );

    public static InputException NoCorrelation(string first, string second) =>
        new(
            Tr(
                $"{first} and {second} have no correlation: too few rows answer both, or one is constant in "
                    + $"those rows. Leave one of them out."
            )
        );
}
