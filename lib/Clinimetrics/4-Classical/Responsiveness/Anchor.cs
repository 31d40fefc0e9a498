namespace Clinimetrics;

/// <summary>An outside judgement of who improved, such as the patient's own rating of change.</summary>
public sealed class Anchor
{
    private Anchor(Grouping classes, bool[]? minimal) => (Classes, Minimal) = (classes, minimal);

    /// <summary>Two groups: improved, then not improved.</summary>
    internal Grouping Classes { get; }

    /// <summary>The rows with the least improvement that matters, when the anchor tells them apart.</summary>
    internal bool[]? Minimal { get; }

    /// <summary>
    /// Sorts the anchor's answers into two classes. A row whose answer is in neither list is left out of the anchor's
    /// figures only.
    /// </summary>
    /// <param name="notImproved">Null means every other answer.</param>
    /// <param name="minimallyImproved">
    /// The answers, among the improved, whose mean change estimates the minimal important change. Null means all of
    /// them.
    /// </param>
    public static Anchor Of(
        Grouping answers,
        IReadOnlyList<string> improved,
        IReadOnlyList<string>? notImproved = null,
        IReadOnlyList<string>? minimallyImproved = null
    )
    {
        if (notImproved?.Intersect(improved).FirstOrDefault() is { } both)
        {
            throw new InputException(
                Tr($"{answers.Name}: the answer {both} is listed both as improved and as not improved.")
            );
        }

        if (minimallyImproved?.Except(improved).FirstOrDefault() is { } stray)
        {
            throw new InputException(
                Tr($"{answers.Name}: the answer {stray} is listed as minimally improved, but not as improved.")
            );
        }

        int[] classOf =
        [
            .. answers.Levels.Select(level =>
                improved.Contains(level) ? 0
                : (notImproved?.Contains(level) ?? true) ? 1
                : -1
            ),
        ];
        return new(
            new Grouping(
                answers.Name,
                ["improved", "not improved"],
                answers.Codes.Select(code => code < 0 ? -1 : classOf[code])
            ),
            minimallyImproved is null
                ? null
                : [.. answers.Codes.Select(code => code >= 0 && minimallyImproved.Contains(answers.Levels[code]))]
        )
        {
            Unseen = [.. improved.Concat(notImproved ?? []).Except(answers.Levels)],
            Suspect = notImproved is null
                ?
                [
                    .. answers
                        .Levels.Except(improved)
                        .Where(level => UndeclaredItems.IsStrayCode(level, answers.Levels)),
                ]
                : [],
        };
    }

    /// <summary>Listed answers that nobody gave, which may be slips of the pen.</summary>
    internal IReadOnlyList<string> Unseen { get; private init; } = [];

    /// <summary>Answers that count as not improved only for not being listed, and look like a missing code.</summary>
    internal IReadOnlyList<string> Suspect { get; private init; } = [];
}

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
