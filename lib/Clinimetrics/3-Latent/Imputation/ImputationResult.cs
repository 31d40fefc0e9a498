namespace Clinimetrics;

/// <summary>What is put in the place of a missing answer.</summary>
public enum ImputationRule
{
    /// <summary>
    /// The mean of the person's other answers, each as a share of its item's range. It ignores how hard the item is.
    /// </summary>
    PersonMean,

    /// <summary>
    /// The answer that a Rasch model expects of the person's measure. It allows for both the person and the item.
    /// </summary>
    RaschExpectation,

    /// <summary>The mean of the other people's answers. It ignores the person, and serves as a yardstick.</summary>
    ItemMean,
}

public sealed record ImputationOptions
{
    /// <summary>The share of the items that a person must have answered. Other rows keep their gaps.</summary>
    public double LeastAnswered { get; init; } = 0.5;

    /// <summary>Rounds each value to the nearest legal answer, so that analyses of categories can follow.</summary>
    public bool Round { get; init; }

    /// <summary>
    /// For the Rasch expectation. The items are estimated by CML from every answer, and the persons by Warm's estimate.
    /// </summary>
    public RaschModel Model { get; init; } = RaschModel.PartialCredit;
}

/// <summary>How well each rule recovers answers that were known and then hidden.</summary>
/// <param name="N">The complete rows, in which answers were hidden.</param>
/// <param name="Hidden">The answers hidden in each replicate.</param>
/// <param name="MaskedItems">The items from which the hidden answer was picked.</param>
public sealed record ImputationComparison(
    int N,
    int Hidden,
    IReadOnlyList<string> MaskedItems,
    int Replicates,
    long Seed,
    ImputationOptions Options,
    IReadOnlyList<ImputationAccuracy> Rules,
    IReadOnlyList<Finding> Findings
) : IResult;

/// <summary>Errors are the imputed minus the true answer, in the items' own points.</summary>
/// <param name="Count">The hidden answers that the rule could fill, over all the replicates.</param>
/// <param name="Exact">The share whose nearest legal answer is the true one.</param>
public sealed record ImputationAccuracy(
    ImputationRule Rule,
    int Count,
    double? Bias,
    double? MeanAbsoluteError,
    double? Rmse,
    double? Exact
);
