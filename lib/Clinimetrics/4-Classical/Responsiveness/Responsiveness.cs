using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Does a score move when the patient does, and how much movement matters?</summary>
public static partial class Responsiveness
{
    /// <summary>
    /// The change of one score, after minus before, in the rows that have both: the paired t, Wilcoxon's signed ranks
    /// (zeros dropped, ties corrected, no continuity correction, as SPSS), and SES, SRM and adjusted SRM with
    /// percentile bootstrap intervals. An anchor adds the ROC curve (as pROC) and four estimates of the minimal
    /// important change; a SEM adds the smallest detectable change.
    /// </summary>
    public static ChangeResult Of(
        IReadOnlyList<double> before,
        IReadOnlyList<double> after,
        ChangeOptions? options = null,
        string name = "score"
    )
    {
        options ??= new();
        Check(name, before, after, options);
        PairedScores pairs = new(
            name,
            before,
            after,
            options.Bootstrap is null ? Enumerable.Range(0, before.Count) : InFixedOrder(before, after, options.Anchor)
        );
        int offered = before.Zip(after).Count(pair => !double.IsNaN(pair.First) || !double.IsNaN(pair.Second));
        List<Finding> findings =
            offered > pairs.Rows.Length ? [Finding.RowsDropped(offered - pairs.Rows.Length, offered)] : [];
        ChangeSummary everyone = pairs.Summarise(null, options, findings);
        ChangeResult result = new(everyone, options)
        {
            Subgroups = options.Subgroups is { } groups
                ?
                [
                    .. groups.Levels.Select(
                        (level, g) => pairs.Where(row => groups.Codes[row] == g).Summarise(level, options, findings)
                    ),
                ]
                : [],
            Anchor = options.Anchor is { } anchor ? ImportantChange.Of(pairs, anchor, options, findings) : null,
            Detectable = (options.Sem ?? MeasurementError.Sem(everyone.SdBefore, options.Reliability)) is { } sem
                ? Detect(pairs.Changes, sem, options)
                : null,
            Changes = [.. pairs.Changes.Order()],
        };
        if (result is { Detectable.Sdc: var sdc, Anchor.MicAdjusted.Estimate: { } mic } && sdc >= Math.Abs(mic))
        {
            findings.Add(
                new(
                    "sdc-above-mic",
                    Tr(
                        $"The smallest detectable change of {name} ({sdc:0.0}) is not below its adjusted MIC "
                            + $"({Math.Abs(mic):0.0}): in one patient, a change that matters may be measurement "
                            + $"error."
                    )
                )
            );
        }

        return result with
        {
            Findings = findings,
        };
    }

    /// <summary>
    /// The change in each score of <paramref name="before"/>, against the score of the same name in
    /// <paramref name="after"/>. Rows must be the same patients.
    /// </summary>
    public static ChangeResults Of(Responses before, Responses after, ChangeOptions? options = null)
    {
        if (options?.Sem is not null && before.ItemCount > 1)
        {
            throw new InputException(
                Tr("A SEM belongs to one score. Analyse the scores one at a time, each with its own.")
            );
        }

        Finding[] known = [.. before.Findings.Union(after.Findings)];
        ChangeResult[] each =
        [
            .. before.Items.Select(score =>
                Of(before[score.Name], after[score.Name], options, score.Name) with
                {
                    Label = score.Label,
                }
            ),
        ];
        return new(
            [.. each.Select(one => one with { Findings = [.. known, .. one.Findings] })],
            [.. known, .. KnownGroups.Together([.. each.Select(one => (one.Name, one.Findings))])]
        );
    }

    /// <summary>
    /// The rows sorted by their values, so that a seed draws the same patients whatever the file's order.
    /// </summary>
    private static IEnumerable<int> InFixedOrder(
        IReadOnlyList<double> before,
        IReadOnlyList<double> after,
        Anchor? anchor
    ) =>
        Enumerable
            .Range(0, before.Count)
            .OrderBy(row => before[row])
            .ThenBy(row => after[row])
            .ThenBy(row => anchor?.Classes.Codes[row])
            .ThenBy(row => anchor?.Minimal?[row]);

    private static DetectableChange Detect(double[] changes, double sem, ChangeOptions options)
    {
        double sdc = SmallestDetectable(sem);
        int rose = changes.Count(change => change > sdc),
            fell = changes.Count(change => change < -sdc);
        (int improved, int worsened) = options.LowerIsBetter ? (fell, rose) : (rose, fell);
        return new(
            sem,
            sdc,
            (sdc / Math.Sqrt(changes.Length)).Defined(),
            improved,
            changes.Length - rose - fell,
            worsened
        );
    }

    private static double SmallestDetectable(double sem) => MeasurementError.SmallestDetectableChange(sem)!.Value;

    private static void Check(
        string name,
        IReadOnlyList<double> before,
        IReadOnlyList<double> after,
        ChangeOptions options
    )
    {
        Tails.CheckConfidence(options.Confidence);
        if (before.Count != after.Count)
        {
            throw new InputException(
                Tr(
                    $"{name} has {before.Count} rows before and {after.Count} after; they must be the same "
                        + $"patients in the same order."
                )
            );
        }

        if (
            Enumerable
                .Range(0, before.Count)
                .FirstOrDefault(row => double.IsInfinity(before[row]) || double.IsInfinity(after[row]), -1)
            is >= 0
                and int infinite
        )
        {
            throw new InputException(Tr($"{name}, row {infinite + 1}: the value is infinite."));
        }

        foreach (Grouping groups in new[] { options.Subgroups, options.Anchor?.Classes }.OfType<Grouping>())
        {
            KnownGroups.CheckRows(name, before.Count, groups);
        }

        if (options is { Sem: not null, Reliability: not null })
        {
            throw new InputException(Tr("Give either the SEM or the reliability from which to derive it, not both."));
        }

        if (options.Sem is { } sem)
        {
            CheckSem(sem);
        }

        if (options.Reliability is not (null or (>= 0 and < 1)))
        {
            throw new InputException(
                FormattableString.Invariant(
                    $"The reliability must be at least 0 and below 1, not {options.Reliability}."
                )
            );
        }
    }

    private static void CheckSem(double sem)
    {
        if (!(sem > 0 && double.IsFinite(sem)))
        {
            throw new InputException(FormattableString.Invariant($"The SEM must be a number above 0, not {sem}."));
        }
    }
}
