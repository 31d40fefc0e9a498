using System.Text.Json.Serialization;

namespace Clinimetrics;

/// <summary>How well repeated measurements, or several raters, agree.</summary>
/// <param name="Measurements">The occasions or raters. Differences are the first minus the second.</param>
public sealed record AgreementResult(
    int N,
    IReadOnlyList<string> Measurements,
    double Confidence,
    IntraclassCorrelations Icc,
    IReadOnlyList<Finding> Findings
) : IResult
{
    /// <summary>The share of people, from 0 to 1, whose measurements are all the same.</summary>
    public double? ExactAgreement { get; init; }

    /// <summary>√(error variance + rater variance), where a negative rater variance counts as 0.</summary>
    public double? SemAgreement { get; init; }

    /// <summary>√(error variance), which overlooks a systematic difference.</summary>
    public double? SemConsistency { get; init; }

    /// <summary>1.96·√2·<see cref="SemAgreement"/>.</summary>
    public double? SmallestDetectableChange { get; init; }

    /// <summary>Null unless there are exactly two measurements.</summary>
    public BlandAltman? BlandAltman { get; init; }

    /// <summary>Null unless there are exactly two measurements, in at most 21 categories.</summary>
    public Kappas? Kappa { get; init; }
}

/// <summary>
/// Shrout and Fleiss's six. One-way is their ICC(1), agreement ICC(2) and consistency ICC(3);
/// "average" is the reliability of the mean of all the measurements.
/// </summary>
public sealed record IntraclassCorrelations(
    IntervalEstimate OneWaySingle,
    IntervalEstimate AgreementSingle,
    IntervalEstimate ConsistencySingle,
    IntervalEstimate OneWayAverage,
    IntervalEstimate AgreementAverage,
    IntervalEstimate ConsistencyAverage
);

/// <summary>
/// The differences between two measurements: their mean, and the limits within which 95% are expected.
/// </summary>
/// <param name="Repeatability">1.96 SD of the differences: half the distance between the limits.</param>
public sealed record BlandAltman(
    IntervalEstimate Bias,
    IntervalEstimate LowerLimit,
    IntervalEstimate UpperLimit,
    double? Sd,
    double? Repeatability
)
{
    /// <summary>How many people's differences lie outside the limits.</summary>
    public int Outside { get; init; }

    /// <summary>Each person's mean of the two, for the plot.</summary>
    [JsonIgnore]
    public IReadOnlyList<double> Means { get; init; } = [];

    /// <summary>Each person's first minus second, for the plot.</summary>
    [JsonIgnore]
    public IReadOnlyList<double> Differences { get; init; } = [];
}

/// <summary>
/// Cohen's kappa, with large-sample intervals. Weights go by the categories' places in the declared range.
/// </summary>
public sealed record Kappas(IntervalEstimate Unweighted, IntervalEstimate Linear, IntervalEstimate Quadratic);

/// <summary>Test and retest, for each of several items or scores.</summary>
public sealed record RetestResult(IReadOnlyList<RetestItem> Items, IReadOnlyList<Finding> Findings) : IResult
{
    public AgreementResult this[string item] =>
        Items[NameLookup.IndexOf([.. Items.Select(each => each.Name)], item, Tr("item"))].Agreement;
}

public sealed record RetestItem(string Name, Phrase? Label, AgreementResult Agreement);
