namespace Clinimetrics;

/// <summary>
/// What a reader must know of a score's change. A label names the score, and the group if there is one.
/// </summary>
internal static class ChangeFindings
{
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

    private static Finding Undefined(Phrase statistic, Phrase reason, Phrase label, string score) =>
        Finding.Undefined(Tr($"{statistic} of {label}"), reason, score);

    private static Finding NoInterval(Phrase subject) =>
        Finding.Undefined(
            Tr($"A bootstrap interval of {subject}"),
            Tr("more than a tenth of the resamples gave no estimate")
        );
}
