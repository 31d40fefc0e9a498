namespace Clinimetrics;

/// <summary>The wording of the findings on filled gaps.</summary>
internal static class ImputationFindings
{
    public static Finding Imputed(ImputationRule rule, int filled, int left) =>
        new(
            "imputed",
            Tr(
                $"{filled} missing answers were imputed ({Name(rule)}), and {left} remain missing. Imputed "
                    + $"answers make precision look better than it is."
            )
        );

    public static Finding Unfilled(ImputationRule rule, int unfilled, int hidden) =>
        Finding.Undefined(
            Tr($"{unfilled} of {hidden} hidden answers ({Name(rule)})"),
            Tr("too few other answers were left, or the item could not be estimated")
        );

    private static Phrase Name(ImputationRule rule) =>
        rule switch
        {
            ImputationRule.PersonMean => Tr("person mean"),
            ImputationRule.RaschExpectation => Tr("Rasch expectation", context: "inside a sentence"),
            _ => Tr("item mean"),
        };
}
