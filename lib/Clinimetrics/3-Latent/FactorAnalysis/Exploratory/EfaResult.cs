namespace Clinimetrics;

/// <summary>A χ² test in an exploratory factor analysis.</summary>
public sealed record EfaTest(double? ChiSquare, int Df, double? P);

/// <param name="Loadings">By factor. After an oblique rotation these are the pattern coefficients.</param>
/// <param name="Structure">
/// Its correlations with the factors, which are the loadings when the factors are uncorrelated.
/// </param>
/// <param name="Kmo">Its own measure of sampling adequacy.</param>
public sealed record EfaItem(
    string Name,
    IReadOnlyList<double> Loadings,
    IReadOnlyList<double> Structure,
    IReadOnlyList<double> Unrotated,
    double Communality,
    double Uniqueness,
    double? Kmo
);

/// <param name="SumOfSquares">Of its loadings.</param>
/// <param name="Share">
/// Of the items' total variance. Correlated factors split what they have in common, so that the shares add up.
/// </param>
public sealed record EfaFactor(string Name, double SumOfSquares, double Share, double CumulativeShare);

/// <summary>Horn's parallel analysis: the eigenvalues of samples of this size whose items are unrelated.</summary>
/// <param name="Replicates">Those whose correlations were all defined.</param>
/// <param name="IsPermuted">
/// True when each item's own answers were shuffled; false when normal values were drawn, for want of answers.
/// </param>
/// <param name="Suggested">How many eigenvalues, from the first on, lie above their 95th percentile.</param>
public sealed record ParallelAnalysis(
    int Replicates,
    long Seed,
    bool IsPermuted,
    IReadOnlyList<double> Means,
    IReadOnlyList<double> Percentiles,
    int Suggested
);

/// <summary>
/// An exploratory factor or component solution. Factors are ordered by their sums of squares, and each one's loadings
/// sum above zero.
/// </summary>
public sealed record EfaResult : IResult
{
    internal EfaResult() { }

    public required EfaOptions Options { get; init; }

    /// <summary>Null for a correlation matrix that came without it.</summary>
    public required int? N { get; init; }

    /// <summary>
    /// True when the input was a correlation matrix, so that the options on correlations and deletion played no part.
    /// </summary>
    public required bool IsFromMatrix { get; init; }

    public required Convergence Convergence { get; init; }

    public required Convergence RotationConvergence { get; init; }

    /// <summary>The Kaiser–Meyer–Olkin measure of sampling adequacy.</summary>
    public required double? Kmo { get; init; }

    /// <summary>
    /// Bartlett's test that the items are uncorrelated. With pairwise deletion its n is the smallest pair's.
    /// </summary>
    public required EfaTest Bartlett { get; init; }

    /// <summary>For maximum likelihood: the test that this many factors are enough.</summary>
    public required EfaTest? Fit { get; init; }

    /// <summary>Of the correlation matrix, largest first.</summary>
    public required IReadOnlyList<double> Eigenvalues { get; init; }

    public required ParallelAnalysis? Parallel { get; init; }

    public required IReadOnlyList<EfaFactor> Factors { get; init; }

    public required IReadOnlyList<EfaItem> Items { get; init; }

    public required NamedMatrix FactorCorrelations { get; init; }

    public required NamedMatrix Correlations { get; init; }

    public required IReadOnlyList<Finding> Findings { get; init; }

    public EfaItem Item(string name) => Items[NameLookup.IndexOf(Correlations.Names, name, Tr("item"))];

    /// <summary>The items as they were declared, for their labels.</summary>
    internal IReadOnlyList<Item> Declared { get; init; } = [];
}
