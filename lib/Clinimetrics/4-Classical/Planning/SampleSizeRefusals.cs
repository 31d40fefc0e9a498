namespace Clinimetrics;

/// <summary>Why a sample size cannot be planned as asked.</summary>
internal static class SampleSizeRefusals
{
    public static InputException SubjectsOutOfRange(int items, double perItem, int most) =>
        new(Tr($"Items × subjects per item must be above 0 and at most {most}, not {items} × {perItem}."));

    public static InputException IccsOutOfOrder(IccDesign design) =>
        new(
            Tr(
                $"The expected ICC ({design.Expected}) must be below 1 and above the minimum "
                    + $"({design.Minimum}), which must be at least 0."
            )
        );

    public static InputException MeasurementsOutOfRange(int measurements) =>
        new(Tr($"An ICC needs from 2 to 1000 measurements of each patient, not {measurements}."));

    public static InputException AlphaOrPowerOutOfRange(IccDesign design) =>
        new(
            Tr(
                $"Alpha ({design.Alpha}) and power ({design.Power}) must lie between 0 and 1, with power the "
                    + $"larger, such as 0.05 and 0.90."
            )
        );

    public static InputException TooManyPatients(IccDesign design, int most) =>
        new(Tr($"Telling an ICC of {design.Expected} from {design.Minimum} takes more than {most} patients."));

    public static InputException AttritionOutOfRange(double attrition) =>
        new(Tr($"Attrition is a share from 0 to 0.99, such as 0.3, not {attrition}."));
}
