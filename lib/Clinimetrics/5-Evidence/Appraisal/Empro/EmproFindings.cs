namespace Clinimetrics;

/// <summary>What a reader must know of EMPRO scores.</summary>
internal static class EmproFindings
{
    public static Finding NoOverall(string name) =>
        Finding.Undefined(
            Tr($"The overall score of {name}"),
            Tr("fewer than three of its five attributes have a score")
        );

    public static Finding AttributesUnscored(string name, int unscored) =>
        new(
            "attributes-unscored",
            Tr(
                $"{name}: attributes with too little information, which count as 0 in the overall score: "
                    + $"{unscored} of 5."
            )
        );

    public static Finding RatersDisagree() =>
        new("raters-disagree", Tr("The two raters' scores lead to different verdicts."));
}
