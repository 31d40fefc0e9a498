namespace Clinimetrics;

/// <summary>The models behind an <see cref="ItemExploration"/>.</summary>
public sealed record ExplorerOptions
{
    /// <summary>Null chooses WLSMV when any item is ordinal, else ML.</summary>
    public CfaEstimator? Estimator { get; init; }

    public RaschModel RaschModel { get; init; } = RaschModel.PartialCredit;

    public RaschEstimator RaschEstimator { get; init; } = RaschEstimator.Cml;
}

/// <summary>
/// What every item-level analysis says of one scale, and what the scale becomes without each item. An analysis that
/// could not be run is null.
/// </summary>
public sealed record ItemExploration(
    ExplorerOptions Options,
    DescriptivesResult Descriptives,
    ReliabilityResult? Reliability,
    CfaResult? Cfa,
    RaschResult? Rasch,
    IReadOnlyList<DifResult> Dif,
    FitSummary Summary,
    IReadOnlyList<Finding> Findings
) : IResult
{
    /// <summary>
    /// For each item in order, the scale refitted without it, on the same people. Empty when the scale is too short or
    /// too long for that.
    /// </summary>
    public IReadOnlyList<FitSummary> WithoutEach { get; init; } = [];

    /// <summary>The items to reverse, or to stop reversing, so that none runs against the rest.</summary>
    internal IReadOnlyList<Item> Opposed { get; init; } = [];

    public FitSummary Without(string item) =>
        WithoutEach[NameLookup.IndexOf([.. WithoutEach.Select(fit => fit.Name)], item, Tr("refit without the item"))];
}
