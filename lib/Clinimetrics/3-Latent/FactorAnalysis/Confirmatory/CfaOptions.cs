namespace Clinimetrics;

public enum CfaEstimator
{
    /// <summary>Diagonally weighted least squares on polychoric correlations, with the scaled-and-shifted χ².</summary>
    Wlsmv,

    /// <summary>Unweighted least squares on polychoric correlations, with the scaled-and-shifted χ².</summary>
    Ulsmv,

    /// <summary>Maximum likelihood, which takes every item as continuous and normal.</summary>
    Ml,

    /// <summary>Maximum likelihood with standard errors and χ² that are robust to non-normality.</summary>
    Mlr,
}

public sealed record CfaOptions
{
    /// <summary>
    /// Null chooses as Mplus does: WLSMV when any item is ordinal, else ML. A result holds the one used.
    /// </summary>
    public CfaEstimator? Estimator { get; init; }

    public Deletion Deletion { get; init; }

    /// <summary>Items to treat as continuous under ULSMV and WLSMV, besides those that are declared so.</summary>
    public IReadOnlyList<string> Continuous { get; init; } = [];

    /// <summary>Leaves the factors uncorrelated unless the model says otherwise, as a bifactor model needs.</summary>
    public bool Orthogonal { get; init; }

    /// <summary>
    /// Scales each factor by fixing its (residual) variance to 1, in place of its first loading. Standardised values
    /// are the same.
    /// </summary>
    public bool UnitVariances { get; init; }

    public int MaxIterations { get; init; } = 300;
}
