namespace Clinimetrics.Data;

/// <summary>Why a validation cannot start.</summary>
internal static class ValidationRefusals
{
    public static InputException NoScale() =>
        new(Tr("The study has no scale to validate. List one under \"scales\" that is no comparator."));

    public static InputException NoPatients() => new(Tr("The study has no patients."));

    public static InputException NoReplicates() => new(Tr("The number of replicates must be at least 1."));
}
