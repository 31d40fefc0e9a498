namespace Clinimetrics;

/// <summary>How an iterative fit ended.</summary>
/// <param name="Criterion">The last value of what the fit drives to zero: its largest gradient or step.</param>
public sealed record Convergence(bool Converged, int Iterations, double? Criterion);
