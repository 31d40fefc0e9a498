namespace Clinimetrics;

/// <summary>The wording of the findings of a Rasch analysis.</summary>
internal static class RaschFindings
{
    public static Finding NotConverged(int iterations, IEnumerable<string> movedMost) =>
        new(
            FindingCodes.NotConverged,
            Tr(
                $"The estimates had not settled after {iterations} iterations; those of "
                    + $"{string.Join(", ", movedMost)} moved most. When no answer ever crosses the order of some "
                    + $"items or categories, their distance is infinite. Do not rely on these figures."
            )
        );

    public static Finding ExtremePersons(RaschResult result)
    {
        Phrase how =
            result.Options.Estimator == RaschEstimator.Cml
                ? Tr("by Warm's estimate")
                : Tr($"at a score moved {result.Options.ExtremeScore} inward");
        return new(
            "extreme-persons",
            Tr(
                $"Of {result.N} people, {result.LowestScorers} had the lowest possible score and "
                    + $"{result.HighestScorers} the highest. They are left out of the item estimates and fit "
                    + $"statistics, and measured {how}."
            )
        );
    }

    public static Finding Unmeasured(int people) =>
        Finding.Undefined(Tr($"The measures of {people} people"), Tr("they answered no estimated item"));

    public static Finding TooFewForResiduals() =>
        Finding.Undefined(
            Tr("Some fit statistics and the residual correlations"),
            Tr("fewer than three people have a score between the extremes")
        );

    public static Finding PairsWithoutQ3() =>
        Finding.Undefined(
            Tr("Q3 of some pairs of items"),
            Tr("fewer than three people answered both, or the residuals do not vary")
        );

    public static Finding SmallSample(int people, int items) =>
        new(
            "small-sample",
            Tr($"Only {people} people inform the estimates of {items} items, which are therefore very uncertain.")
        );

    public static Finding ExtremeItem(RaschItem item)
    {
        Phrase measured = item.Measure is null ? Tr("It has no measure.") : Tr("Its measure is an extrapolation.");
        return new(
            "extreme-item",
            Tr(
                $"{item.Name} was set aside: among the people whose score is not extreme, its answers are "
                    + $"absent or all alike. It does not count in anyone's score. {measured}"
            ),
            item.Name
        );
    }

    public static Finding FallsWithTheMeasure(RaschItem item) =>
        new(
            FindingCodes.NegativeItem,
            Tr(
                $"{item.Name} falls as the measure rises (point-measure correlation {item.PointMeasure:F2}). "
                    + $"Check whether it should be reversed; it was left as it is."
            ),
            item.Name
        );

    public static Finding UnusedInnerCategories(string[] items, IEnumerable<double> unused) =>
        UnusedCategories(
            items,
            unused,
            Tr(
                "It keeps its place in the score, with probability 0, and the thresholds beside it are "
                    + "undefined. Consider merging it with a neighbour."
            )
        );

    public static Finding UnusedEndCategories(string[] items, IEnumerable<double> unused, ValueRange span) =>
        UnusedCategories(
            items,
            unused,
            Tr(
                $"The model spans {span.Minimum} to {span.Maximum} only, and so do the thresholds that the "
                    + $"measure averages."
            )
        );

    public static Finding SeveralRatingScales(IEnumerable<RaschScale> scales)
    {
        string sets = string.Join(" | ", scales.Select(scale => string.Join(", ", scale.Items)));
        return new(
            "several-rating-scales",
            Tr(
                $"The items do not all have the same categories, so each of these sets has thresholds of its "
                    + $"own: {sets}."
            )
        );
    }

    public static Finding MixedRanges(string widest) =>
        new(
            "mixed-ranges",
            Tr(
                $"The answers to {widest} run far higher than most items', yet they share one rating scale. "
                    + $"Leave it out if it is no item, or use partial credit."
            ),
            widest
        );

    public static Finding DisorderedThresholds(string[] items) =>
        new(
            "disordered-thresholds",
            Tr(
                $"The thresholds of {string.Join(", ", items)} are out of order: some category is never the "
                    + $"most likely answer."
            ),
            items is [var only] ? only : null
        );

    public static Finding BootstrapReplicatesLost(int count, int usable, bool hasLimits) =>
        ReplicatesLost("bootstrap-replicates-lost", "Bootstrap", count, usable, hasLimits);

    public static Finding CutOffReplicatesLost(int count, int usable, bool hasLimits) =>
        ReplicatesLost("cut-off-replicates-lost", Tr("Simulated cut-offs"), count, usable, hasLimits);

    public static Finding Synthetic() =>
        new(FindingCodes.Synthetic, Tr("These answers are synthetic: they were simulated from a Rasch model."));

    /// <summary>Ascending categories, with a run of four or more shortened: "0, 3 to 9".</summary>
    public static Phrase Listed(IEnumerable<double> values)
    {
        static IEnumerable<Phrase> Shortened(IEnumerable<double> run) =>
            run.Count() >= 4 ? [Tr($"{run.First()} to {run.Last()}")] : run.Select(value => Phrase.Of($"{value}"));
        var runs = values.Index().GroupBy(entry => entry.Item - entry.Index, entry => entry.Item);
        return Phrase.Join(", ", runs.SelectMany(Shortened));
    }

    private static Finding UnusedCategories(string[] items, IEnumerable<double> unused, Phrase outcome)
    {
        string names = string.Join(", ", items);
        return new(
            FindingCodes.UnusedCategory,
            Tr($"{names}: nobody with a score between the extremes chose category {Listed(unused)}. {outcome}"),
            items is [var only] ? only : null
        );
    }

    private static Finding ReplicatesLost(string code, Phrase task, int count, int usable, bool hasLimits)
    {
        Phrase outcome = hasLimits ? Tr("The limits rest on the others.") : Tr("Too few are left to give limits.");
        return new(
            code,
            Tr(
                $"{task}: {count - usable} of {count} replicates lost an item or an end category, or did not "
                    + $"converge. {outcome}"
            )
        );
    }
}
