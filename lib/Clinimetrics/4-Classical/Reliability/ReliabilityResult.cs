namespace Clinimetrics;

public sealed record ReliabilityOptions
{
    /// <summary>
    /// Pairwise takes each covariance from the rows that have both items, and the interval from the smallest such n.
    /// </summary>
    public Deletion Deletion { get; init; } = Deletion.Listwise;

    public double Confidence { get; init; } = 0.95;
}

/// <summary>The internal consistency of a set of items.</summary>
/// <param name="Alpha">Cronbach's alpha, which is KR-20 for binary items, with Feldt's interval.</param>
public sealed record ReliabilityResult(
    int N,
    ReliabilityOptions Options,
    IntervalEstimate Alpha,
    IReadOnlyList<ItemReliability> Items,
    IReadOnlyList<Finding> Findings
) : IResult
{
    /// <summary>Alpha from the correlations, as if all items had one variance.</summary>
    public double? StandardizedAlpha { get; init; }

    /// <summary>McDonald's omega, from a one-factor maximum likelihood fit.</summary>
    public double? Omega { get; init; }

    public double? MeanInterItemCorrelation { get; init; }

    /// <summary>True when every item has two categories.</summary>
    public bool IsBinary { get; init; }

    /// <summary>
    /// The instrument's score that <see cref="Sd"/> and <see cref="Sem"/> are in the units of; null for the sum of the
    /// items.
    /// </summary>
    public string? Score { get; init; }

    public double? Sd { get; init; }

    /// <summary>The standard error of measurement, SD·√(1 − alpha).</summary>
    public double? Sem { get; init; }

    public ItemReliability this[string item] =>
        Items[NameLookup.IndexOf([.. Items.Select(each => each.Name)], item, Tr("item"))];
}

/// <param name="RestPearson">The item's correlation with the sum of the other items.</param>
public sealed record ItemReliability(
    string Name,
    Phrase? Label,
    double? Mean,
    double? Sd,
    double? RestPearson,
    double? RestSpearman,
    double? AlphaIfDeleted
);
