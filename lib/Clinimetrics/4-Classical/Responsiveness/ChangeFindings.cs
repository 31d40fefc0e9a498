namespace Clinimetrics;

/// <summary>
/// What a reader must know of a score's change. A label names the score, and the group if there is one.
/// </summary>
internal static class ChangeFindings
{
    public const string MicWrongSignCode = "mic-wrong-sign";

    public static Finding TooFewPairs(int pairs, Phrase label, string score) =>
        Undefined(
            Tr("The effect sizes and the t test"),
            pairs == 0 ? Tr("nobody has both scores") : Tr("only one patient has both scores"),
            label,
            score
        );

    public static Finding ConstantBaseline(Phrase label, string score) =>
        Undefined("SES", Tr("the baseline scores do not vary"), label, score);

    public static Finding ConstantChange(Phrase label, string score) =>
        Undefined(Tr("The SRM and the paired t"), Tr("everyone changed by the same amount"), label, score);

    public static Finding NoAdjustedSrm(Phrase label, string score) =>
        Undefined(
            Tr("The adjusted SRM"),
            Tr("before and after correlate perfectly, or one does not vary"),
            label,
            score
        );

    public static Finding NobodyChanged(Phrase label, string score) =>
        Undefined(Tr("Wilcoxon's test"), Tr("nobody changed"), label, score);

    public static Finding NoEffectSizeInterval(Phrase label) => NoInterval(Tr($"the effect sizes of {label}"));

    public static Finding NoMicInterval(string score) => NoInterval(Tr($"the minimal important change of {score}"));

    public static Finding SdcAboveMic(string score, double sdc, double mic) =>
        new(
            "sdc-above-mic",
            Tr(
                $"The smallest detectable change of {score} ({sdc:0.0}) is not below its adjusted MIC "
                    + $"({mic:0.0}): in one patient, a change that matters may be measurement error."
            )
        );

    /// <summary>The four estimates under their methods' names, with NaN for one that is undefined.</summary>
    public static (Phrase Method, double Mic)[] NamedMics(AnchorResult anchor) =>
        [
            (Tr("mean change", "a method for the MIC"), anchor.MicMeanChange.Estimate ?? double.NaN),
            ("ROC", anchor.MicRoc.Estimate ?? double.NaN),
            (Tr("predictive", "a method for the MIC"), anchor.MicPredictive.Estimate ?? double.NaN),
            (Tr("adjusted", "a method for the MIC"), anchor.MicAdjusted.Estimate ?? double.NaN),
        ];

    public static Finding MicWrongSign(string score, IEnumerable<(Phrase Method, double Mic)> wrong, bool lowerIsBetter)
    {
        Phrase estimates = Phrase.Join("; ", wrong.Select(named => Phrase.Of($"{named.Method} {named.Mic:0.0#}")));
        Phrase fault = lowerIsBetter
            ? Tr(
                $"The minimal important change of {score} has the wrong sign ({estimates}): it is a rise, and "
                    + $"lower scores are better."
            )
            : Tr(
                $"The minimal important change of {score} has the wrong sign ({estimates}): it is a fall, and "
                    + $"higher scores are better."
            );
        Phrase advice = Tr(
            "Such an estimate is no threshold of improvement, and is not compared with the smallest "
                + "detectable change. Check the score's direction, and that the anchor asks about what the score "
                + "measures."
        );
        return new(MicWrongSignCode, Phrase.Of($"{fault} {advice}"), score);
    }

    private static Finding Undefined(Phrase statistic, Phrase reason, Phrase label, string score) =>
        Finding.Undefined(Tr($"{statistic} of {label}"), reason, score);

    private static Finding NoInterval(Phrase subject) =>
        Finding.Undefined(
            Tr($"A bootstrap interval of {subject}"),
            Tr("more than a tenth of the resamples gave no estimate")
        );
}
