namespace Clinimetrics;

public enum CorrelationMethod
{
    Pearson,

    Spearman,

    /// <summary>
    /// Of the normal variables behind ordinal items. In a matrix, pairs with a continuous item are polyserial or
    /// Pearson.
    /// </summary>
    Polychoric,

    /// <summary>Of a continuous item with the normal variable behind an ordinal one.</summary>
    Polyserial,
}

/// <summary>The variance of Fisher's z that the interval of Spearman's correlation uses.</summary>
public enum SpearmanInterval
{
    /// <summary>1 / (n − 3), as for Pearson's.</summary>
    Fisher,

    /// <summary>1.06 / (n − 3).</summary>
    Fieller,

    /// <summary>(1 + r² / 2) / (n − 3).</summary>
    BonettWright,
}

public sealed record CorrelationOptions
{
    public CorrelationMethod Method { get; init; }

    public Deletion Deletion { get; init; }

    public double Confidence { get; init; } = 0.95;

    public SpearmanInterval SpearmanInterval { get; init; }

    /// <summary>For polychoric matrices: items to treat as continuous, besides those that are declared so.</summary>
    public IReadOnlyList<string> Continuous { get; init; } = [];

    /// <summary>
    /// For polychoric matrices: also give the asymptotic covariance of the correlations, which has a row for every
    /// pair.
    /// </summary>
    public bool AsymptoticCovariance { get; init; }
}
