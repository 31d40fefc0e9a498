namespace Clinimetrics;

/// <summary>The wording of the refusals to fill gaps, or to compare the rules.</summary>
internal static class ImputationRefusals
{
    public static InputException LeastAnsweredOutOfRange() =>
        new(Tr("The share of items that must be answered lies from 0 to 1."));

    public static InputException NoRaschEstimates() =>
        new(
            Tr(
                "The Rasch model has no finite estimates for these answers, so it cannot fill their gaps. Fit "
                    + "it to see why, or use the person mean."
            )
        );

    public static InputException NothingToMask(int completeRows) =>
        new(
            Tr(
                $"Masking needs two or more items, one to hide, and a share below 1 that covers at least one "
                    + $"of the {completeRows} complete rows."
            )
        );
}
