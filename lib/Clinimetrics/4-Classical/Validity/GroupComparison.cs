namespace Clinimetrics;

/// <summary>The choices of a comparison between groups.</summary>
public sealed record GroupComparisonOptions
{
    public QuantileRule Quartiles { get; init; } = QuantileRule.Sas;

    public double Confidence { get; init; } = 0.95;
}

/// <summary>
/// One score compared between groups. Differences are the first group minus the second; every p is two-sided.
/// </summary>
/// <param name="Name">The score's name.</param>
/// <param name="GroupedBy">The grouping's name.</param>
public sealed record GroupComparison(
    string Name,
    string GroupedBy,
    int N,
    GroupComparisonOptions Options,
    IReadOnlyList<GroupSummary> Groups,
    IReadOnlyList<Finding> Findings
) : IResult
{
    /// <summary>What an instrument calls the score, if one does.</summary>
    public Phrase? Label { get; init; }

    /// <summary>
    /// Null unless exactly two groups have values, like <see cref="Welch"/> and <see cref="MannWhitney"/>.
    /// </summary>
    public TTest? Student { get; init; }

    public TTest? Welch { get; init; }

    public MannWhitneyTest? MannWhitney { get; init; }

    /// <summary>The difference of two means over their pooled SD, with a large-sample interval.</summary>
    public IntervalEstimate CohensD { get; init; } = IntervalEstimate.Undefined;

    /// <summary>Cohen's d, corrected for its bias in small samples.</summary>
    public IntervalEstimate HedgesG { get; init; } = IntervalEstimate.Undefined;

    public OneWayAnova? Anova { get; init; }

    public KruskalWallisTest? KruskalWallis { get; init; }

    public MedianTest? MedianTest { get; init; }

    public JonckheereTest? Jonckheere { get; init; }
}

/// <summary>Several scores, each compared between the same groups on the rows that have it.</summary>
public sealed record GroupComparisons(
    string GroupedBy,
    IReadOnlyList<GroupComparison> Scores,
    IReadOnlyList<Finding> Findings
) : IResult
{
    public GroupComparison this[string score] =>
        Scores[NameLookup.IndexOf([.. Scores.Select(comparison => comparison.Name)], score, Tr("score"))];
}

/// <param name="RankSum">The sum of the group's mid-ranks among all the rows.</param>
public sealed record GroupSummary(
    string Name,
    int N,
    IntervalEstimate Mean,
    double? Sd,
    double? Minimum,
    double? LowerQuartile,
    double? Median,
    double? UpperQuartile,
    double? Maximum,
    double? RankSum
);

/// <summary>A t test, with the difference that it tests.</summary>
public sealed record TTest(double T, double Df, double P, IntervalEstimate Difference);

/// <param name="U">
/// The pairs in which the first group's value is the higher, ties counting half. SPSS prints
/// <paramref name="SmallerU"/>.
/// </param>
/// <param name="RankBiserial">2U / (n₁n₂) − 1: from −1, when the first group is always lower, to 1.</param>
public sealed record MannWhitneyTest(double U, double SmallerU, double Z, double P, double RankBiserial)
{
    /// <summary>
    /// The share of all splits of these values, ties included, whose U is at least as far from its mean. Null when
    /// n₁·n₂ is above 2,500.
    /// </summary>
    public double? ExactP { get; init; }
}

/// <param name="EtaSquared">The share of the variance that lies between the groups.</param>
public sealed record OneWayAnova(double F, int DfBetween, int DfWithin, double P, double EtaSquared);

/// <param name="EpsilonSquared">H / (n − 1): the share of the ranks' variance that lies between the groups.</param>
public sealed record KruskalWallisTest(double H, int Df, double P, double EpsilonSquared);

/// <summary>Mood's test: Pearson's χ² on how many of each group lie above the median of all.</summary>
public sealed record MedianTest(double Median, double ChiSquare, int Df, double P);

/// <summary>The Jonckheere–Terpstra test of a trend. Z is positive when values rise along the groups' order.</summary>
public sealed record JonckheereTest(double Statistic, double Z, double P);
