namespace Clinimetrics.Numerics;

/// <summary>The wording of the refusals that analyses share through their arithmetic.</summary>
internal static class NumericsRefusals
{
    public static InputException ConfidenceOutOfRange(double confidence) =>
        new(Tr($"The confidence level must lie between 0 and 1, such as 0.95, not {confidence}."));

    public static InputException UnequalPairs(int first, int second) =>
        new(Tr($"Paired values must be equally many, not {first} and {second}."));
}
