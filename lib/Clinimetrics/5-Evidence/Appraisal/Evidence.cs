using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>One value of an indicator; null when the analysis was run and left it undefined.</summary>
internal sealed record Observation(Indicator Indicator, double? Value, string? Of = null);

/// <summary>What is known about one score, for a <see cref="CriteriaSet"/> to rate.</summary>
public sealed class Evidence
{
    /// <summary>The findings of an analysis that bear on any rating made from it.</summary>
    private static readonly string[] Carried =
    [
        FindingCodes.Synthetic,
        FindingCodes.NotConverged,
        FindingCodes.Heywood,
        FindingCodes.NotPositiveDefinite,
        AnchorFindings.WeakCode,
        AnchorFindings.DirectionCode,
    ];

    private readonly Observation[] observations;

    private Evidence(string score, Observation[] observations, IReadOnlyList<Finding> findings) =>
        (Score, this.observations, Findings) = (score, observations, findings);

    public string Score { get; }

    internal IReadOnlyList<Finding> Findings { get; }

    internal Observation[] this[Indicator indicator] =>
        Array.FindAll(observations, observation => observation.Indicator == indicator);

    /// <summary>
    /// Takes the indicators out of the results of analyses. From a result that covers several scores it takes the entry
    /// of this name; a result for one set of items is taken to be this score's. Null stands for an analysis that could
    /// not be run.
    /// </summary>
    public static Evidence Of(string score, params IReadOnlyList<IResult?> results) =>
        new(
            score,
            [.. results.OfType<IResult>().SelectMany(result => Observations.In(result, score))],
            [
                .. results
                    .SelectMany(result => result?.Findings ?? [])
                    .Where(finding => Carried.Contains(finding.Code))
                    .Distinct(),
            ]
        );

    /// <summary>
    /// Adds a value from elsewhere, such as a figure in a paper or a minimal important change from the literature.
    /// </summary>
    /// <param name="of">The item or source that it belongs to.</param>
    public Evidence With(Indicator indicator, double? value, string? of = null) =>
        new(Score, [.. observations, new(indicator, value?.Defined(), of)], Findings);
}
