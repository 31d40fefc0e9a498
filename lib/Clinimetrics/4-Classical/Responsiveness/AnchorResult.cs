namespace Clinimetrics;

/// <summary>
/// Change against an anchor. Each minimal important change (MIC) is after minus before, with a bootstrap interval.
/// </summary>
/// <param name="N">The complete pairs whose anchor is in either class.</param>
public sealed record AnchorResult(string Name, int N, ChangeSummary Improved, ChangeSummary NotImproved)
{
    /// <summary>The point-biserial correlation of improvement on the score with improvement on the anchor.</summary>
    public double? Correlation { get; init; }

    /// <summary>The area under the ROC curve, with DeLong's interval.</summary>
    public IntervalEstimate Auc { get; init; } = IntervalEstimate.Undefined;

    /// <summary>The mean change of the improved, or of the minimally improved where the anchor names them.</summary>
    public IntervalEstimate MicMeanChange { get; init; } = IntervalEstimate.Undefined;

    /// <summary>
    /// The cut with the largest sensitivity + specificity (Youden), midway between neighbouring changes.
    /// </summary>
    public IntervalEstimate MicRoc { get; init; } = IntervalEstimate.Undefined;

    /// <summary>The change at which a logistic regression's likelihood ratio is 1.</summary>
    public IntervalEstimate MicPredictive { get; init; } = IntervalEstimate.Undefined;

    /// <summary>Predictive − (0.090 + 0.103 r) · SD of change · logit of the share improved.</summary>
    public IntervalEstimate MicAdjusted { get; init; } = IntervalEstimate.Undefined;

    /// <summary>The point of the curve at <see cref="MicRoc"/>.</summary>
    public RocPoint? BestCut { get; init; }

    public IReadOnlyList<RocPoint> Roc { get; init; } = [];
}

/// <summary>How well "improved by more than this change" matches the anchor.</summary>
public sealed record RocPoint(double Cut, double Sensitivity, double Specificity);
