namespace Clinimetrics.Data;

/// <summary>
/// Picks what a reader of a validation should be told about one score, also where no rating hangs on it.
/// </summary>
internal static class Highlights
{
    private const double MostGaps = 10;
    private const int FewForModels = 100;
    private const int FewForRetest = 50;
    private const string Separation = "separation";

    /// <summary>Findings that nearly every analysis has. They stay with the analysis.</summary>
    private static readonly string[] Routine =
    [
        FindingCodes.RowsDropped,
        FindingCodes.UnusedCategory,
        FindingCodes.Synthetic,
        "extreme-persons",
        "remote-answers",
        "own-rule",
        "unchecked-rule",
    ];

    /// <param name="withItems">False when another score has the same items, and has said it all.</param>
    /// <param name="said">What the study as a whole has reported already.</param>
    public static IEnumerable<Finding> Of(
        ScoreValidation score,
        IReadOnlyList<VisitScores> visits,
        bool withItems,
        IReadOnlyList<Finding> said
    )
    {
        IEnumerable<Finding> Notable(IResult? result) =>
            result?.Findings.Where(finding => !Routine.Contains(finding.Code)).Except(said) ?? [];
        IEnumerable<Finding> ofItems =
            withItems && score.Items is { } items
                ?
                [
                    .. Opposed(items),
                    .. Few(items.Descriptives.CompleteRows, FewForModels, Tr("every item")),
                    .. Gaps(items),
                    .. Dimensions(score.Efa),
                    .. Misfit(items.Rasch),
                    .. items.Dif.SelectMany(Bias),
                    .. Notable(items).Where(finding => finding.Code is not (FindingCodes.NegativeItem or Separation)),
                ]
                : [];
        return
        [
            .. visits.SelectMany(visit => Ends(visit, score.Score, isOnlyVisit: visits.Count == 1)),
            .. ofItems,
            .. score.Retests.SelectMany(pair => Few(pair.Result.N, FewForRetest, Tr("both the test and the retest"))),
            .. score.Retests.SelectMany(pair =>
                Notable(pair.Result).Select(finding => Attempts.About("Retest", finding))
            ),
            .. score.Changes.SelectMany(pair =>
                Change(pair, visits, score.HigherIsBetter).Concat(Notable(pair.Result))
            ),
        ];
    }

    private static IEnumerable<Finding> Ends(VisitScores visit, string score, bool isOnlyVisit)
    {
        double limit = visit.Scores.Options.FloorCeilingLimit;
        ItemDescriptives? spread = visit.Scores.Items.FirstOrDefault(item => item.Name == score);
        Phrase Share(double? percent) =>
            isOnlyVisit ? Tr($"{percent:0.0}%") : Tr($"At “{visit.Label}”, {percent:0.0}%");
        if (spread?.FloorPercent > limit)
        {
            yield return new(
                "floor-effect",
                Tr(
                    $"{Share(spread.FloorPercent)} have the lowest possible score, so it cannot tell them "
                        + $"apart or show a further fall."
                )
            );
        }

        if (spread?.CeilingPercent > limit)
        {
            yield return new(
                "ceiling-effect",
                Tr(
                    $"{Share(spread.CeilingPercent)} have the highest possible score, so it cannot tell them "
                        + $"apart or show a further rise."
                )
            );
        }
    }

    /// <summary>
    /// Each analysis reports such an item in its own words. It is one fault, and the likely cause of the others.
    /// </summary>
    private static IEnumerable<Finding> Opposed(ItemExploration items)
    {
        string opposed = string.Join(
            ", ",
            items
                .Findings.Where(finding => finding.Code == FindingCodes.NegativeItem)
                .Select(finding => finding.Item)
                .Distinct()
        );
        return opposed == ""
            ? []
            :
            [
                new(
                    FindingCodes.NegativeItem,
                    Tr(
                        $"Check this first. These items run against the rest, and were left as they are: "
                            + $"{opposed}. If they are worded the other way, the score and all its ratings are wrong "
                            + $"until you list them under \"reverse\"."
                    )
                ),
            ];
    }

    private static IEnumerable<Finding> Few(int people, int limit, Phrase answered) =>
        people >= limit
            ? []
            :
            [
                new(
                    "small-sample",
                    Tr(
                        $"Few people answered {answered} (n = {people}). The ratings take no account of sample "
                            + $"size, and with fewer than {limit} another sample could well change them."
                    )
                ),
            ];

    private static IEnumerable<Finding> Gaps(ItemExploration items)
    {
        Phrase[] skipped =
        [
            .. items
                .Descriptives.Items.Where(item => item.MissingPercent > MostGaps)
                .Select(item => Phrase.Of($"{item.Name} ({item.MissingPercent:0}%)")),
        ];
        return skipped.Length == 0
            ? []
            :
            [
                new(
                    "many-gaps",
                    Tr(
                        $"Often unanswered: {Phrase.Join(", ", skipped)}. The models rest on the "
                            + $"{items.Descriptives.CompleteRows} of {items.Descriptives.N} people who answered "
                            + $"every item."
                    )
                ),
            ];
    }

    private static IEnumerable<Finding> Dimensions(EfaResult? efa) =>
        efa?.Parallel is { Suggested: not 1 } parallel
            ?
            [
                new(
                    "not-one-factor",
                    Tr($"Parallel analysis suggests {parallel.Suggested} factors, where a single score presumes one.")
                ),
            ]
            : [];

    /// <summary>The fixed limits of 0.5 and 1.5 overlook misfit that a sample of this size shows clearly.</summary>
    private static IEnumerable<Finding> Misfit(RaschResult? rasch)
    {
        if (rasch?.CutOffs is not { } simulated)
        {
            yield break;
        }

        string Outside(Func<double, ValueRange, bool> beyond) =>
            string.Join(
                ", ",
                simulated
                    .Items.Where(limits =>
                        rasch.Item(limits.Name) is var item
                        && (
                            (item.Infit is { } infit && limits.Infit is { } a && beyond(infit, a))
                            || (item.Outfit is { } outfit && limits.Outfit is { } b && beyond(outfit, b))
                        )
                    )
                    .Select(limits => limits.Name)
            );
        (string noisy, string predictable) = (
            Outside((fit, range) => fit > range.Maximum),
            Outside((fit, range) => fit < range.Minimum)
        );
        Phrase?[] parts =
        [
            noisy == "" ? null : Tr($"noisier than the model allows: {noisy}"),
            predictable == "" ? null : Tr($"more predictable than it expects: {predictable}"),
        ];
        if (noisy + predictable != "")
        {
            yield return new(
                "item-misfit",
                Tr(
                    $"Some items' Rasch fit lies outside its simulated 95% range "
                        + $"({Phrase.Join("; ", parts.OfType<Phrase>())}). One or two in twenty do so by chance."
                )
            );
        }

        ResidualPair[] dependent = [.. rasch.Q3.Pairs.Where(pair => pair.AboveMean > simulated.Q3AboveMean)];
        if (dependent.Length > 0)
        {
            string pairs = Spelling.Some([.. dependent.Select(pair => $"{pair.First}–{pair.Second}")], 5);
            yield return new(
                "local-dependence",
                Tr($"These items have more in common than the score explains, which flatters its reliability: {pairs}.")
            );
        }
    }

    private static IEnumerable<Finding> Bias(DifResult dif)
    {
        Phrase Listed(IEnumerable<DifItem> items) =>
            Phrase.Join(
                ", ",
                items
                    .OrderByDescending(item => item.McFaddenChange)
                    .Take(6)
                    .Select(item => Phrase.Of($"{item.Name} ({item.McFaddenChange:0.000})"))
            );
        DifItem[] large = [.. dif.Items.Where(item => item.HasDif == true)],
            small = [.. dif.Items.Where(item => item.HasDif == false && item.Total.AdjustedP < 0.05)];
        if (large.Length > 0)
        {
            Phrase chance = large.Any(item => item.Total.AdjustedP < 0.05)
                ? ""
                : Tr(
                    " None is statistically significant after adjustment: in a sample of this size, it may be chance."
                );
            yield return new(
                "dif",
                Tr(
                    $"At the same total, the groups of {dif.Group} answer these items differently (change in "
                        + $"R² of {dif.Options.Criterion} or more): {Listed(large)}.{chance}"
                )
            );
        }

        string separated = string.Join(
            ", ",
            dif.Findings.Where(finding => finding.Code == Separation).Select(finding => finding.Item)
        );
        if (separated != "")
        {
            yield return new(
                Separation,
                Tr(
                    $"The tests of DIF by {dif.Group} are rough for {separated}, where the total and the group "
                        + $"predict some answers perfectly."
                )
            );
        }

        if (small.Length > 0)
        {
            yield return new(
                "small-dif",
                Tr(
                    $"DIF by {dif.Group} is statistically significant, but below the criterion of "
                        + $"{dif.Options.Criterion}, in {small.Length} of the items. The largest: {Listed(small)}."
                )
            );
        }
    }

    private static IEnumerable<Finding> Change(
        VisitPair<ChangeResult> pair,
        IReadOnlyList<VisitScores> visits,
        bool? higherIsBetter
    )
    {
        (Phrase before, Phrase after) = (
            visits.First(visit => visit.Name == pair.First).Label,
            visits.First(visit => visit.Name == pair.Second).Label
        );
        if (pair.Result is { MeanChange: { } mean, Srm: { } srm })
        {
            yield return new(
                "change",
                Tr(
                    $"From “{before}” to “{after}” it changed by {mean:0.0} points on average (standardised "
                        + $"response mean {srm:0.00}, n = {pair.Result.N})."
                )
            );
        }

        if (pair.Result.Anchor is { MicAdjusted: { Estimate: { } mic } interval } anchor)
        {
            Phrase limits = interval is { Lower: { } lower, Upper: { } upper }
                ? Tr($"; 95% CI {lower:0.0} to {upper:0.0}")
                : "";
            Phrase assumed = higherIsBetter is null ? Tr(" Higher scores were taken to be better.") : "";
            yield return new(
                "important-change",
                Tr(
                    $"Judged by {anchor.Name}, the minimal important change is {mic:0.0} points (adjusted for "
                        + $"the share who improved{limits}).{assumed}"
                )
            );
        }
    }
}
