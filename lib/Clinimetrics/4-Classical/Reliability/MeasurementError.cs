using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Reliability turned into points of the score.</summary>
public static class MeasurementError
{
    /// <summary>
    /// The normal quantile as the papers and programs write it, in limits of agreement and detectable changes.
    /// </summary>
    internal const double Z95 = 1.96;

    /// <summary>
    /// The standard error of measurement, SD·√(1 − reliability). Null unless the reliability lies from 0 to 1.
    /// </summary>
    public static double? Sem(double? sd, double? reliability) =>
        sd is >= 0 and { } spread && reliability is >= 0 and <= 1 + 1e-12 and { } r
            ? (spread * Math.Sqrt(Math.Max(0, 1 - r))).Defined()
            : null;

    /// <summary>
    /// 1.96·√2·SEM: the smallest change in one patient that error alone would explain less than 5% of the time.
    /// </summary>
    public static double? SmallestDetectableChange(double? sem) => Z95 * Math.Sqrt(2) * sem;
}
