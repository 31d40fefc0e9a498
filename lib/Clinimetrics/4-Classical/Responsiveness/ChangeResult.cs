namespace Clinimetrics;

/// <summary>The choices of an analysis of change.</summary>
public sealed record ChangeOptions
{
    /// <summary>
    /// Who improved by an outside criterion. It brings the ROC curve and the minimal important change.
    /// </summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Anchor? Anchor { get; init; }

    /// <summary>Groups in which to repeat the effect sizes, such as treatments.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Grouping? Subgroups { get; init; }

    /// <summary>True when a falling score is an improvement. Changes stay after minus before.</summary>
    public bool LowerIsBetter { get; init; }

    /// <summary>
    /// The standard error of measurement, best from a retest. It brings the smallest detectable change.
    /// </summary>
    public double? Sem { get; init; }

    /// <summary>In place of <see cref="Sem"/>: a reliability R, from which SEM = baseline SD · √(1 − R).</summary>
    public double? Reliability { get; init; }

    /// <summary>The resampling behind the percentile intervals; null leaves them out.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public Replication? Bootstrap { get; init; } = new();

    public int? Replicates => Bootstrap?.Count;

    public long? Seed => Bootstrap?.Seed;

    public double Confidence { get; init; } = 0.95;

    /// <summary>
    /// A change turned so that more is better. A minimal important change below zero has the wrong sign.
    /// </summary>
    internal double Gain(double change) => (LowerIsBetter ? -change : change) + 0.0;
}

/// <summary>How a score changed in one set of patients. Change is after minus before.</summary>
public record ChangeSummary
{
    internal ChangeSummary(string name, int n) => (Name, N) = (name, n);

    public string Name { get; init; }

    /// <summary>The complete pairs.</summary>
    public int N { get; }

    public double? MeanBefore { get; init; }

    public double? SdBefore { get; init; }

    public double? MedianBefore { get; init; }

    public double? MeanAfter { get; init; }

    public double? SdAfter { get; init; }

    public double? MedianAfter { get; init; }

    public double? MeanChange { get; init; }

    public double? SdChange { get; init; }

    /// <summary>Pearson's correlation of before with after.</summary>
    public double? Correlation { get; init; }

    /// <summary>The standardised effect size: mean change / baseline SD.</summary>
    public double? Ses { get; init; }

    /// <summary>The standardised response mean: mean change / SD of change.</summary>
    public double? Srm { get; init; }

    /// <summary>(mean change / pooled SD) / √2 / √(1 − r).</summary>
    public double? SrmAdjusted { get; init; }

    /// <summary>The three effect sizes again, with their bootstrap limits.</summary>
    public EffectSizeIntervals Intervals { get; init; } =
        new(IntervalEstimate.Undefined, IntervalEstimate.Undefined, IntervalEstimate.Undefined);

    public TTest? PairedT { get; init; }

    public SignedRankTest? Wilcoxon { get; init; }
}

public sealed record EffectSizeIntervals(IntervalEstimate Ses, IntervalEstimate Srm, IntervalEstimate SrmAdjusted);

/// <summary>Wilcoxon's signed-rank test. Z has the sign of after minus before.</summary>
/// <param name="N">The pairs that changed; zeros are dropped.</param>
public sealed record SignedRankTest(int N, double PositiveRankSum, double NegativeRankSum, double Z, double P)
{
    /// <summary>
    /// The share of all ways to sign these ranks, ties included, whose sum is at least as far from its mean. Null when
    /// more than 100 pairs changed.
    /// </summary>
    public double? ExactP { get; init; }
}

/// <summary>The change in all the patients, and what it means.</summary>
public sealed record ChangeResult : ChangeSummary, IResult
{
    internal ChangeResult(ChangeSummary everyone, ChangeOptions options)
        : base(everyone) => Options = options;

    /// <summary>What an instrument calls the score, if one does.</summary>
    public Phrase? Label { get; init; }

    public ChangeOptions Options { get; }

    public IReadOnlyList<ChangeSummary> Subgroups { get; init; } = [];

    public AnchorResult? Anchor { get; init; }

    public DetectableChange? Detectable { get; init; }

    /// <summary>Each complete pair's change, ascending, for the histogram.</summary>
    [System.Text.Json.Serialization.JsonIgnore]
    public IReadOnlyList<double> Changes { get; init; } = [];

    public IReadOnlyList<Finding> Findings { get; init; } = [];
}

/// <summary>The smallest detectable change, 1.96 · √2 · SEM, and how many patients changed by more.</summary>
/// <param name="SdcGroup">The same for the mean of this many patients: SDC / √n.</param>
public sealed record DetectableChange(
    double Sem,
    double Sdc,
    double? SdcGroup,
    int Improved,
    int Unchanged,
    int Worsened
);

/// <summary>The change in each of several scores.</summary>
public sealed record ChangeResults(IReadOnlyList<ChangeResult> Scores, IReadOnlyList<Finding> Findings) : IResult
{
    public ChangeResult this[string score] =>
        Scores[NameLookup.IndexOf([.. Scores.Select(change => change.Name)], score, Tr("score"))];
}
