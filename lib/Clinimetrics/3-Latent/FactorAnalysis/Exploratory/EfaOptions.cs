namespace Clinimetrics;

public enum Extraction
{
    PrincipalComponents,

    /// <summary>As SPSS: from squared multiple correlations, until no communality moves by 0.001.</summary>
    PrincipalAxes,

    MaximumLikelihood,
}

public enum Rotation
{
    Varimax,

    /// <summary>Oblique: varimax, then least squares toward a power of its loadings.</summary>
    Promax,

    /// <summary>Oblique: direct oblimin with δ = 0, also called quartimin.</summary>
    Oblimin,

    None,
}

/// <summary>Where promax applies Kaiser's normalisation, on which programs disagree.</summary>
public enum PromaxStyle
{
    /// <summary>To varimax and to the target.</summary>
    Spss,

    /// <summary>To varimax alone, as R's <c>promax</c> and <c>factanal</c>.</summary>
    R,

    /// <summary>Throughout, as psych's <c>fa</c>.</summary>
    Psych,
}

/// <summary>How many factors are kept when their number is not given.</summary>
public enum Retention
{
    /// <summary>Those whose eigenvalue is above 1.</summary>
    Eigenvalues,

    /// <summary>Those whose eigenvalue is above the 95th percentile of a parallel analysis.</summary>
    Parallel,
}

public sealed record EfaOptions
{
    /// <summary>Null leaves it to <see cref="Retention"/>. A result holds the number used.</summary>
    public int? Factors { get; init; }

    public Retention Retention { get; init; }

    public Extraction Extraction { get; init; }

    public Rotation Rotation { get; init; }

    public CorrelationMethod Correlation { get; init; }

    public Deletion Deletion { get; init; }

    /// <summary>
    /// With polychoric correlations: items to treat as continuous, besides those that are declared so.
    /// </summary>
    public IReadOnlyList<string> Continuous { get; init; } = [];

    /// <summary>Gives every item the same weight in the rotation, whatever its communality.</summary>
    public bool KaiserNormalization { get; init; } = true;

    public double PromaxPower { get; init; } = 4;

    public PromaxStyle PromaxStyle { get; init; }
}
