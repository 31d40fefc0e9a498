namespace Clinimetrics;

/// <summary>How the items' thresholds are tied together.</summary>
public enum RaschModel
{
    /// <summary>
    /// Andrich's: items with the same answer categories share one set of thresholds around their own measure.
    /// </summary>
    RatingScale,

    /// <summary>Masters's: each item has thresholds of its own.</summary>
    PartialCredit,
}

public enum RaschEstimator
{
    /// <summary>Joint maximum likelihood, as in Winsteps.</summary>
    Jml,

    /// <summary>Conditional maximum likelihood, with Warm's weighted estimates for persons.</summary>
    Cml,
}

/// <summary>The choices of a Rasch analysis. The defaults are Winsteps's.</summary>
public sealed record RaschOptions
{
    public RaschEstimator Estimator { get; init; } = RaschEstimator.Jml;

    /// <summary>By default JML uses every answer, and CML complete rows.</summary>
    public Deletion? Deletion { get; init; }

    /// <summary>Items held at known values. They fix the origin, so the measures no longer average 0.</summary>
    public IReadOnlyList<RaschAnchor> Anchors { get; init; } = [];

    /// <summary>
    /// Multiplies JML's thresholds by (L − 1) / L for L items answered, since JML spreads them too widely on short
    /// scales.
    /// </summary>
    public bool BiasCorrection { get; init; }

    /// <summary>How far JML moves a lowest or highest possible score inward, to give it a finite measure.</summary>
    public double ExtremeScore { get; init; } = 0.3;

    public int MaxIterations { get; init; } = 200;
}

/// <summary>
/// An item held at values from an earlier calibration, so that new persons and items are measured on the same scale.
/// </summary>
public sealed record RaschAnchor
{
    /// <summary>Holds the item's measure. Its thresholds are still estimated around it.</summary>
    public RaschAnchor(string item, double measure) => (Item, Measure) = (item, measure);

    /// <summary>Holds every threshold, on the logit scale itself. Their mean is the measure.</summary>
    /// <param name="lowestCategory">
    /// The answer below the first threshold, when the thresholds do not span all the item's categories.
    /// </param>
    public RaschAnchor(string item, IReadOnlyList<double> thresholds, double? lowestCategory = null) =>
        (Item, Measure, Thresholds, LowestCategory) = (
            item,
            thresholds.Sum() / thresholds.Count,
            [.. thresholds],
            lowestCategory
        );

    public string Item { get; }

    public double Measure { get; }

    public IReadOnlyList<double>? Thresholds { get; }

    public double? LowestCategory { get; }
}
