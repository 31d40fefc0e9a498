namespace Clinimetrics;

public enum BootstrapKind
{
    /// <summary>
    /// Rows drawn with replacement. This assumes nothing, but adds misfit, so the fit indices come out worse than the
    /// sample's.
    /// </summary>
    Rows,

    /// <summary>
    /// Rows simulated from the fitted model, with the sample's gaps. The fit indices then show what a true model would
    /// give.
    /// </summary>
    Model,
}

/// <summary>
/// A statistic's sample value, with its standard deviation and its 2.5th and 97.5th percentiles over the replicates.
/// </summary>
public sealed record BootstrapEstimate(string Name, double? Estimate, double? Se, double? Lower, double? Upper);

/// <param name="Used">The replicates that converged; only these count.</param>
/// <param name="Improper">How many of those had a negative variance or impossible correlations. They are kept.</param>
/// <param name="Parameters">Standardised.</param>
/// <param name="Omegas">By factor.</param>
/// <param name="Fit">Named chiSquare, rmsea, cfi, tli and srmr.</param>
/// <param name="P">
/// For <see cref="BootstrapKind.Model"/>: (1 + replicates whose χ² reaches the sample's) / (1 + replicates).
/// </param>
public sealed record CfaBootstrap(
    BootstrapKind Kind,
    int Replicates,
    long Seed,
    int Used,
    int Improper,
    IReadOnlyList<BootstrapEstimate> Parameters,
    IReadOnlyList<BootstrapEstimate> Omegas,
    IReadOnlyList<BootstrapEstimate> Fit,
    double? P
);
