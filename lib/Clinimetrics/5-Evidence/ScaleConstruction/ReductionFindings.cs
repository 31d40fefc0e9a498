namespace Clinimetrics;

/// <summary>What a reader must know of an item reduction's areas and scales.</summary>
internal static class ReductionFindings
{
    public static Finding TooFewItemsToFactor(string area) => NoFactors(area, Tr("fewer than two items are left"));

    public static Finding FactoringRefused(string area, InputException refusal) =>
        NoFactors(area, Tr($"the analysis was refused ({refusal.Text})"));

    public static Finding NoAlpha(string scale) =>
        Finding.Undefined(Tr($"Alpha of {scale}"), Tr("it needs two items whose sum varies"));

    public static Finding LowAlpha(string scale, double alpha, double least) =>
        new("low-alpha", Tr($"The alpha of {scale} is {alpha:0.00}, below {least:0.00}."));

    /// <summary>The same finding, saying first which area it is about.</summary>
    public static Finding About(string area, Finding finding) =>
        finding with
        {
            Message = Phrase.Of($"{area}: {finding.Message}"),
        };

    private static Finding NoFactors(string area, Phrase reason) =>
        Finding.Undefined(Tr($"The factors of {area}"), reason);
}
