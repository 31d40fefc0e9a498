using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>An estimate with its confidence limits. Each part is null when it is undefined.</summary>
public sealed record IntervalEstimate(double? Estimate, double? Lower, double? Upper)
{
    public static IntervalEstimate Undefined { get; } = new(null, null, null);

    /// <summary>Turns NaN and infinities into null, and drops the limits of an undefined estimate.</summary>
    internal static IntervalEstimate Of(double estimate, double lower, double upper) =>
        double.IsFinite(estimate) ? new(estimate, lower.Defined(), upper.Defined()) : Undefined;

    internal static IntervalEstimate Around(double estimate, double margin) =>
        Of(estimate, estimate - margin, estimate + margin);
}
