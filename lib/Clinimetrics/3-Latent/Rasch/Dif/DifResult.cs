namespace Clinimetrics;

public sealed record DifOptions
{
    /// <summary>The change in McFadden's R² from which an item counts as having DIF. COSMIN's is 0.02.</summary>
    public double Criterion { get; init; } = 0.02;

    public double Confidence { get; init; } = 0.95;
}

/// <summary>Whether people with the same total score answer each item alike in every group.</summary>
/// <param name="N">The people with every answer and a group.</param>
/// <param name="Groups">The first is the reference.</param>
public sealed record DifResult(
    int N,
    string Group,
    IReadOnlyList<DifGroup> Groups,
    DifOptions Options,
    IReadOnlyList<DifItem> Items,
    IReadOnlyList<Finding> Findings
) : IResult
{
    public DifItem Item(string name) =>
        Items[NameLookup.IndexOf([.. Items.Select(item => item.Name)], name, Tr("item"))];
}

public sealed record DifGroup(string Name, int N);

/// <param name="Uniform">The gain from adding the group to the total score.</param>
/// <param name="NonUniform">The further gain from adding their product.</param>
/// <param name="Total">Both together.</param>
/// <param name="HasDif">True when <see cref="McFaddenChange"/> reaches the criterion.</param>
/// <param name="OddsRatios">
/// For each group but the first, its odds of a higher answer over the first group's at the same total score.
/// </param>
/// <param name="Means">The item's mean answer by group, in bands of the total score.</param>
public sealed record DifItem(
    string Name,
    Phrase? Label,
    DifTest Uniform,
    DifTest NonUniform,
    DifTest Total,
    bool? HasDif,
    IReadOnlyDictionary<string, IntervalEstimate> OddsRatios,
    IReadOnlyList<DifMean> Means
)
{
    /// <summary>The rise in McFadden's R² from the first model to the last.</summary>
    public double? McFaddenChange => Total.McFaddenChange;
}

/// <summary>A likelihood ratio test between two of the three models.</summary>
/// <param name="AdjustedP">Holm's adjustment for testing every item.</param>
public sealed record DifTest(double? ChiSquare, int Df, double? P, double? AdjustedP, double? McFaddenChange);

/// <summary>
/// The people of one group in one band of the total score: their mean total, and their mean answer to the item.
/// </summary>
public sealed record DifMean(string Group, int N, double Score, double Answer);
