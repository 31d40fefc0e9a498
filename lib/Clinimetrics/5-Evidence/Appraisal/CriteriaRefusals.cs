namespace Clinimetrics;

/// <summary>Why evidence cannot be rated as given.</summary>
internal static class CriteriaRefusals
{
    public static InputException RepeatedScore(string score) =>
        new(Tr($"The evidence on {score} is given twice. Put all its results in one Evidence."));

    public static InputException UnreadResult(IResult result) =>
        new(Tr($"No criterion reads a {result.GetType().Name}. Add its figures with With(indicator, value)."));

    public static InputException UnknownIndicator(Indicator indicator) =>
        new(Tr($"There is no indicator {indicator}."));
}
