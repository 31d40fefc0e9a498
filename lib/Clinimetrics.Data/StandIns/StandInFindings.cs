namespace Clinimetrics.Data;

/// <summary>What a reader must know of a generated stand-in.</summary>
internal static class StandInFindings
{
    public static Finding Synthetic() =>
        new(FindingCodes.Synthetic, Tr("These files are synthetic. They are no evidence about patients."));

    public static Finding NotAimedAt(IReadOnlyList<string> ids) =>
        new(
            "source-inconsistent",
            Tr($"Not aimed at, because the audit flags or notes them, or their file says so: {string.Join(", ", ids)}.")
        );
}
