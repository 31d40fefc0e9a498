namespace Clinimetrics;

/// <summary>How near a synthetic stand-in came to its targets.</summary>
/// <param name="Files">The files written.</param>
public sealed record StandInResult(
    long Seed,
    int People,
    IReadOnlyList<string> Files,
    IReadOnlyList<TargetOutcome> Targets,
    IReadOnlyList<Finding> Findings
) : IResult;

/// <param name="Name">The figure's id.</param>
public sealed record TargetOutcome(string Name, string Printed, double? Reached, bool Agrees);
