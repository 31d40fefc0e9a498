namespace Clinimetrics;

/// <summary>What of a change against an anchor can carry a rating.</summary>
internal sealed record AnchorEvidence(AnchorResult Anchor, bool LowerIsBetter)
{
    public const double LeastCorrelation = 0.30;

    /// <summary>The anchor says too little about the score, or runs against it.</summary>
    public bool IsPoor => Anchor.Correlation < LeastCorrelation;

    /// <summary>The adjusted minimal important change, or else the ROC one, as after minus before.</summary>
    public double? Mic => Anchor.MicAdjusted.Estimate ?? Anchor.MicRoc.Estimate;

    /// <summary>The same, turned so that an improvement is positive.</summary>
    public double? Gain => LowerIsBetter ? -Mic : Mic;

    public bool HasWrongSign => Gain <= 0;

    /// <summary>Null without an anchor.</summary>
    public static AnchorEvidence? Of(ChangeResult change) =>
        change.Anchor is { } anchor ? new(anchor, change.Options.LowerIsBetter) : null;
}
