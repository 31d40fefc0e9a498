namespace Clinimetrics;

/// <summary>One item of a Rasch analysis.</summary>
/// <param name="N">The persons who answered it.</param>
/// <param name="IsExtreme">
/// True when it was set aside, because its answers do not vary enough to estimate it. JML still gives it a measure if
/// it can.
/// </param>
public sealed record RaschItem(string Name, Phrase? Label, int N, bool IsExtreme, bool IsAnchored)
{
    /// <summary>The mean of the thresholds, in logits.</summary>
    public double? Measure { get; init; }

    /// <summary>
    /// The model standard error: 1 / √ΣW under JML, and from the inverse of the information under CML, where an
    /// anchored item has none.
    /// </summary>
    public double? Se { get; init; }

    /// <summary>The standard error times √max(1, infit).</summary>
    public double? RealSe { get; init; }

    /// <summary>The answers that the model has for it, from the lowest used to the highest used.</summary>
    public IReadOnlyList<double> Categories { get; init; } = [];

    /// <summary>
    /// Where neighbouring categories are equally likely, on the logit scale itself. Null beside an unused category.
    /// </summary>
    public IReadOnlyList<double?> Thresholds { get; init; } = [];

    public IReadOnlyList<double?> ThresholdSes { get; init; } = [];

    /// <summary>Σ residual² / Σ variance, expected to be 1.</summary>
    public double? Infit { get; init; }

    public double? InfitZ { get; init; }

    /// <summary>The mean squared standardised residual, expected to be 1.</summary>
    public double? Outfit { get; init; }

    public double? OutfitZ { get; init; }

    /// <summary>The correlation of the answers with the persons' measures, extreme persons included.</summary>
    public double? PointMeasure { get; init; }

    /// <summary>For an anchored item, about how far its measure would move if it were set free.</summary>
    public double? Displacement { get; init; }

    /// <summary>The mean answers of classes of persons with neighbouring measures, beside the model's.</summary>
    public IReadOnlyList<RaschClassMean> ClassMeans { get; init; } = [];
}

/// <summary>
/// The persons of one class who answered an item: their mean measure, and their mean answer as observed and as
/// expected.
/// </summary>
public sealed record RaschClassMean(int N, double Measure, double Observed, double Expected);

/// <summary>One row of the answers.</summary>
/// <param name="Answered">How many of the estimated items the person answered.</param>
/// <param name="Score">
/// The score on those, with each item's categories counted in steps of 1 from its lowest legal answer.
/// </param>
public sealed record RaschPerson(
    int Answered,
    double? Score,
    double? Measure,
    double? Se,
    bool IsExtreme,
    double? Infit,
    double? InfitZ,
    double? Outfit,
    double? OutfitZ
);

/// <summary>The items that share a set of thresholds, and how their categories work.</summary>
/// <param name="IsDisordered">
/// True when a threshold is below an earlier one, so that some category is never the most likely answer.
/// </param>
public sealed record RaschScale(
    IReadOnlyList<string> Items,
    IReadOnlyList<RaschCategory> Categories,
    bool IsDisordered
);

/// <summary>One answer category, among the persons whose score is not extreme.</summary>
/// <param name="AverageMeasure">
/// The mean of person minus item measure over these answers. It should rise with the category.
/// </param>
/// <param name="Threshold">
/// The Andrich threshold between the category below and this one, around the item's measure.
/// </param>
public sealed record RaschCategory(
    double Value,
    int Count,
    double? AverageMeasure,
    double? Infit,
    double? Outfit,
    double? Threshold,
    double? ThresholdSe
);

/// <summary>
/// How well measures are told apart, with errors as the model has them, and enlarged by misfit ("real").
/// </summary>
/// <param name="Sd">The population SD of the measures.</param>
public sealed record RaschSeparation(int N, double? Mean, double? Sd, SeparationIndex Real, SeparationIndex Model)
{
    internal static RaschSeparation Undefined { get; } =
        new(0, null, null, new(null, null, null), new(null, null, null));
}

/// <summary>
/// Separation is the SD of the measures less their error, over the root mean square error; reliability is G² / (1 +
/// G²).
/// </summary>
public sealed record SeparationIndex(double? Rmse, double? Separation, double? Reliability);

/// <summary>A principal component of the residuals. Its eigenvalue is in units of items.</summary>
public sealed record RaschContrast(double Eigenvalue, IReadOnlyDictionary<string, double> Loadings);

/// <summary>
/// Yen's Q3: the correlations between the items' raw residuals. Their mean is below 0 even when the model holds.
/// </summary>
/// <param name="Pairs">The pairs that have a correlation, the highest first.</param>
public sealed record RaschDependence(NamedMatrix Correlations, double? Mean, IReadOnlyList<ResidualPair> Pairs);

public sealed record ResidualPair(string First, string Second, double Q3, double AboveMean);

/// <summary>One line of the score-to-measure table.</summary>
/// <param name="Rescaled">The measure on a scale on which the lowest score is 0 and the highest 100.</param>
public sealed record RaschScore(double Score, double Measure, double Se, double Rescaled, bool IsExtreme);

/// <summary>
/// Andersen's likelihood ratio test that the item parameters are the same in every group. It always uses CML, without
/// anchors.
/// </summary>
public sealed record AndersenTest(
    string Group,
    int N,
    double ChiSquare,
    int Df,
    double P,
    IReadOnlyList<AndersenGroup> Groups
);

/// <param name="Measures">
/// The measures of the items that every group could estimate over the same categories, centred on their mean.
/// </param>
public sealed record AndersenGroup(
    string Name,
    int N,
    double LogLikelihood,
    IReadOnlyDictionary<string, double> Measures
);

/// <summary>Percentile bootstrap intervals.</summary>
/// <param name="Usable">
/// The replicates that converged with the same items and range of categories, on which the intervals rest.
/// </param>
public sealed record RaschBootstrap(
    int Replicates,
    int Usable,
    long Seed,
    double Confidence,
    IReadOnlyList<RaschItemIntervals> Items,
    IntervalEstimate PersonReliability
);

public sealed record RaschItemIntervals(
    string Name,
    IntervalEstimate Measure,
    IReadOnlyList<IntervalEstimate> Thresholds,
    IntervalEstimate Infit,
    IntervalEstimate Outfit
);

/// <summary>What the fit statistics look like when the model is true.</summary>
/// <param name="Usable">The replicates that converged.</param>
/// <param name="Q3">The value that the highest Q3 of all the pairs stays below, with this confidence.</param>
/// <param name="Q3AboveMean">The same for the highest Q3 less the mean Q3.</param>
/// <param name="FirstContrast">The same for the first contrast's eigenvalue.</param>
public sealed record RaschCutOffs(
    int Replicates,
    int Usable,
    long Seed,
    double Confidence,
    IReadOnlyList<RaschItemCutOffs> Items,
    double? Q3,
    double? Q3AboveMean,
    double? FirstContrast
);

/// <summary>
/// The central range of one item's simulated mean squares. It holds for that item alone: among 20 sound items, one is
/// expected outside a 95% range.
/// </summary>
public sealed record RaschItemCutOffs(string Name, ValueRange? Infit, ValueRange? Outfit);
