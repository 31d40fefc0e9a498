namespace Clinimetrics;

/// <summary>The criteria of an item reduction. The defaults are those of the stroke thesis.</summary>
public sealed record ReductionCriteria
{
    /// <summary>An item leaves when more than this percentage left it blank.</summary>
    public double MostMissingPercent { get; init; } = 10;

    /// <summary>An item stays when its largest loading, in size, is above this.</summary>
    public double LeastLoading { get; init; } = 0.50;

    /// <summary>
    /// An item leaves when its largest loading leads its second by less than this. Zero turns the step off.
    /// </summary>
    public double LeastLead { get; init; }

    /// <summary>An item leaves when its scale's alpha rises by more than this without it.</summary>
    public double AlphaGain { get; init; }

    /// <summary>A scale with a lower alpha gets a finding.</summary>
    public double LeastAlpha { get; init; } = 0.70;

    /// <summary>The factor analysis of each area. Its deletion serves alpha too.</summary>
    public EfaOptions Factoring { get; init; } = new() { Extraction = Extraction.PrincipalAxes };

    /// <summary>The number of factors in each area, in order; empty leaves it to <see cref="Factoring"/>.</summary>
    public IReadOnlyList<int> Factors { get; init; } = [];

    /// <summary>Items held by judgement. The trail shows each rule that they fail.</summary>
    public IReadOnlyList<string> Keep { get; init; } = [];
}

public enum ReductionStep
{
    Gaps,
    Variance,
    Loading,
    CrossLoading,
    Alpha,
}

/// <summary>An item that failed a rule.</summary>
/// <param name="Value">Its percentage of gaps, largest loading, lead, or the gain in alpha without it.</param>
/// <param name="Kept">True when it stayed by judgement.</param>
public sealed record ReductionDecision(
    string Item,
    string Area,
    ReductionStep Step,
    double? Value,
    double? Limit,
    bool Kept
);

/// <param name="Factors">
/// Null when the area's items could not be factored; they are then left as they were, as one scale.
/// </param>
public sealed record ReducedArea(string Name, IReadOnlyList<string> Items, EfaResult? Factors);

/// <summary>The items that stayed on one factor.</summary>
/// <param name="Reversed">Those with a negative loading, which were turned around for alpha.</param>
/// <param name="Reliability">Null for a single item.</param>
public sealed record ReducedScale(
    string Name,
    string Area,
    IReadOnlyList<string> Items,
    IReadOnlyList<string> Reversed,
    ReliabilityResult? Reliability
);

/// <summary>A draft questionnaire reduced to scales, with the reason why each item left.</summary>
public sealed record ItemReductionResult(
    int N,
    ReductionCriteria Criteria,
    IReadOnlyList<ReducedArea> Areas,
    IReadOnlyList<ReducedScale> Scales,
    IReadOnlyList<ReductionDecision> Trail,
    IReadOnlyList<Finding> Findings
) : IResult
{
    public IReadOnlyList<string> Retained => [.. Scales.SelectMany(scale => scale.Items)];
}
