namespace Clinimetrics;

/// <summary>
/// What a synthetic stand-in holds, the latent model that it starts from, and the statistics that it should come near.
/// </summary>
/// <param name="Traits">Standard normal variables, each with its weights on earlier ones.</param>
/// <param name="Fits">Analyses of the library that targets may read, by name.</param>
internal sealed record StandInDesign(
    long Seed,
    int People,
    int Steps,
    IReadOnlyList<(string Name, IReadOnlyDictionary<string, double> Weights)> Traits,
    IReadOnlyList<DesignColumn> Columns,
    IReadOnlyList<DesignForm> Forms,
    IReadOnlyDictionary<string, DesignFit> Fits,
    IReadOnlyList<Target> Targets
)
{
    /// <summary>
    /// True to make the traits' and columns' own parts exactly uncorrelated, so that a small sample starts at the
    /// model's correlations.
    /// </summary>
    public bool UncorrelatedNoise { get; init; }

    /// <summary>
    /// How heavy an unmet target may become. Where some cannot all be met, 1 lets those go instead of spreading their
    /// error.
    /// </summary>
    public double? MostWeight { get; init; }
}

/// <summary>A variable that takes one of a list of ascending values.</summary>
internal sealed record DesignColumn(string Name, IReadOnlyList<double> Values)
{
    public IReadOnlyDictionary<string, double> Traits { get; init; } = new Dictionary<string, double>();

    /// <summary>Of the normal variable that is rounded to the nearest value at the start.</summary>
    public double Mean { get; init; }

    public double Sd { get; init; }

    /// <summary>In place of mean and SD: how common each value is at the start.</summary>
    public IReadOnlyList<double>? Shares { get; init; }

    /// <summary>True when people may only trade values, so that each value keeps its count.</summary>
    public bool KeepsCounts { get; init; }

    /// <summary>The value is a gap unless this holds.</summary>
    public Expression? When { get; init; }

    /// <summary>The earlier column that this one measures again.</summary>
    public string? Repeats { get; init; }

    /// <summary>The correlation of its own part with that of the column that it repeats.</summary>
    public double Stability { get; init; }

    /// <summary>The form that it is an item of.</summary>
    public string? Form { get; init; }

    /// <summary>−1 for an item that lowers its form's score as it rises.</summary>
    public int Direction { get; init; } = 1;
}

/// <summary>
/// One administration of an instrument. Its items are the columns "NAME.item", and its scores are known as
/// "NAME.score".
/// </summary>
internal sealed record DesignForm(string Name, Instrument Instrument);

/// <param name="Continuous">The places, from 1, of the variables that a factor model takes as continuous.</param>
internal sealed record DesignFit(
    string Analysis,
    IReadOnlyList<Expression> Variables,
    IReadOnlyList<int> Continuous,
    int? Factors
);

/// <summary>A statistic, and the figure that it should come near.</summary>
internal sealed record Target(PublishedFigure Figure, Expression Statistic);
