namespace Clinimetrics;

/// <summary>The correlation of two variables over the <paramref name="N"/> rows that have both.</summary>
/// <param name="P">Two-sided, against a correlation of zero.</param>
public sealed record PairCorrelation(
    string First,
    string Second,
    CorrelationMethod Method,
    int N,
    double? Estimate,
    double? Lower,
    double? Upper,
    double? P
) : IResult
{
    public string Name => $"{First}~~{Second}";

    public double Confidence { get; init; } = 0.95;

    /// <summary>The asymptotic standard error of a polychoric or polyserial correlation.</summary>
    public double? Se { get; init; }

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The estimate with its limits.</summary>
    public IntervalEstimate ToInterval() => new(Estimate, Lower, Upper);
}

/// <summary>
/// Where an ordinal item's normal variable is cut: one threshold between each two neighbouring categories in use.
/// </summary>
public sealed record ItemThresholds(string Name, IReadOnlyList<double> Categories, IReadOnlyList<double> Thresholds);

/// <summary>The correlations of every pair of items.</summary>
/// <param name="N">The rows used. With pairwise deletion each pair has its own n.</param>
public sealed record CorrelationMatrix(
    CorrelationOptions Options,
    int N,
    NamedMatrix Matrix,
    IReadOnlyList<PairCorrelation> Pairs,
    IReadOnlyList<Finding> Findings
) : IResult
{
    /// <summary>The thresholds of the ordinal items in a polychoric matrix.</summary>
    public IReadOnlyList<ItemThresholds> Thresholds { get; init; } = [];

    /// <summary>
    /// The sampling covariances of the correlations, named as <see cref="Pairs"/>; present when the options ask for it.
    /// </summary>
    public NamedMatrix? AsymptoticCovariance { get; init; }

    /// <summary>One pair, named in either order.</summary>
    public PairCorrelation Pair(string first, string second)
    {
        string a = Matrix.Names[NameLookup.IndexOf(Matrix.Names, first, Tr("item"))],
            b = Matrix.Names[NameLookup.IndexOf(Matrix.Names, second, Tr("item"))];
        return Pairs.FirstOrDefault(pair => (pair.First, pair.Second) == (a, b) || (pair.First, pair.Second) == (b, a))
            ?? throw CorrelationRefusals.SameItemTwice(a);
    }

    /// <summary>Each pair's estimate in the order of <see cref="Pairs"/>, with NaN where it is undefined.</summary>
    public double[] Estimates() => [.. Pairs.Select(pair => pair.Estimate ?? double.NaN)];

    /// <summary>The items as they were declared, for their labels.</summary>
    internal IReadOnlyList<Item> Declared { get; init; } = [];
}
