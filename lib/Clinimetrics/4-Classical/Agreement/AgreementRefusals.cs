namespace Clinimetrics;

/// <summary>Why agreement cannot be computed as asked.</summary>
internal static class AgreementRefusals
{
    public static InputException SingleMeasurement(string name) =>
        new(Tr($"Agreement needs at least two measurements, and there is only {name}."));

    public static InputException UnevenRows(int test, int retest) =>
        new(Tr($"The test has {test} rows and the retest {retest}. They must be the same people, in the same order."));
}
