namespace Clinimetrics;

/// <summary>What a reader must know of a Rasch fit.</summary>
internal static class RaschFindings
{
    private const int FewPersons = 30;

    public static IEnumerable<Finding> Of(RaschResult result) =>
        [
            .. Search(result),
            .. Persons(result),
            .. Items(result),
            .. UnusedCategories(result.Calibration.Sample),
            .. Scales(result),
        ];

    /// <summary>Ascending categories, with a run of four or more shortened: "0, 3 to 9".</summary>
    public static Phrase Listed(IEnumerable<double> values) =>
        Phrase.Join(
            ", ",
            values
                .Index()
                .GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
                .SelectMany(run =>
                    run.Count() >= 4
                        ? [Tr($"{run.First()} to {run.Last()}")]
                        : run.Select(value => Phrase.Of($"{value}"))
                )
        );

    private static IEnumerable<Finding> Search(RaschResult result)
    {
        if (result.Convergence.Converged)
        {
            yield break;
        }

        RaschSample sample = result.Calibration.Sample;
        ItemCurves step = new(sample.FirstCell, result.Calibration.Search.LastStep);
        int[] all = [.. Enumerable.Range(0, sample.ItemCount)];
        double typical = all.Select(step.Measure).Order().ElementAt(all.Length / 2);
        double[] moves = Array.ConvertAll(all, i =>
            Enumerable.Range(1, sample.Steps[i]).Max(k => Math.Abs(step.Threshold(i, k) - typical))
        );
        string names = string.Join(", ", all.Where(i => moves[i] >= 0.5 * moves.Max()).Select(sample.Name));
        yield return new(
            FindingCodes.NotConverged,
            Tr(
                $"The estimates had not settled after {result.Convergence.Iterations} iterations; those of "
                    + $"{names} moved most. When no answer ever crosses the order of some items or categories, their "
                    + $"distance is infinite. Do not rely on these figures."
            )
        );
    }

    private static IEnumerable<Finding> Persons(RaschResult result)
    {
        RaschSample sample = result.Calibration.Sample;
        if (result.LowestScorers + result.HighestScorers > 0)
        {
            Phrase how =
                result.Options.Estimator == RaschEstimator.Cml
                    ? Tr("by Warm's estimate")
                    : Tr($"at a score moved {result.Options.ExtremeScore} inward");
            yield return new(
                "extreme-persons",
                Tr(
                    $"Of {result.N} people, {result.LowestScorers} had the lowest possible score and "
                        + $"{result.HighestScorers} the highest. They are left out of the item estimates and fit "
                        + $"statistics, and measured {how}."
                )
            );
        }

        if (result.N - sample.Classes.Sum(scored => scored.Rows.Count) is > 0 and int unmeasured)
        {
            yield return Finding.Undefined(
                Tr($"The measures of {unmeasured} people"),
                Tr("they answered no estimated item")
            );
        }

        int informative = sample.Screening.KeepsRow.Count(kept => kept);
        if (informative < 3)
        {
            yield return Finding.Undefined(
                Tr("Some fit statistics and the residual correlations"),
                Tr("fewer than three people have a score between the extremes")
            );
        }
        else if (result.Q3.Pairs.Count < sample.ItemCount * (sample.ItemCount - 1) / 2)
        {
            yield return Finding.Undefined(
                Tr("Q3 of some pairs of items"),
                Tr("fewer than three people answered both, or the residuals do not vary")
            );
        }

        if (result.ParameterCount > 0 && informative < Math.Max(FewPersons, sample.ItemCount))
        {
            yield return new(
                "small-sample",
                Tr(
                    $"Only {informative} people inform the estimates of {sample.ItemCount} items, which are "
                        + $"therefore very uncertain."
                )
            );
        }
    }

    private static IEnumerable<Finding> Items(RaschResult result)
    {
        foreach ((int column, RaschItem item) in result.Items.Index())
        {
            if (result.N > 1 && result.Calibration.Sample.Screening.AllCounts[column].Count(count => count > 0) == 1)
            {
                yield return Finding.ConstantItem(item.Name);
            }

            if (item.IsExtreme)
            {
                Phrase measured = item.Measure is null
                    ? Tr("It has no measure.")
                    : Tr("Its measure is an extrapolation.");
                yield return new(
                    "extreme-item",
                    Tr(
                        $"{item.Name} was set aside: among the people whose score is not extreme, its answers "
                            + $"are absent or all alike. It does not count in anyone's score. {measured}"
                    ),
                    item.Name
                );
            }
            else if (item.PointMeasure < 0)
            {
                yield return new(
                    FindingCodes.NegativeItem,
                    Tr(
                        $"{item.Name} falls as the measure rises (point-measure correlation "
                            + $"{item.PointMeasure:F2}). Check whether it should be reversed; it was left as it is."
                    ),
                    item.Name
                );
            }
        }
    }

    private static IEnumerable<Finding> UnusedCategories(RaschSample sample)
    {
        foreach ((int place, ThresholdSet set) in sample.Sets.Index().Where(entry => entry.Item.Held is null))
        {
            int[] items = sample.ItemsOf(place);
            double[] categories = sample.Answers.Categories[set.Columns[0]];
            int lowest = sample.Lowest(items[0]),
                highest = lowest + sample.Steps[items[0]];
            string names = string.Join(", ", items.Select(sample.Name));
            foreach (
                var unused in Enumerable
                    .Range(0, categories.Length)
                    .Where(k => items.All(i => sample.Screening.Counts[sample.Columns[i]][k] == 0))
                    .GroupBy(k => k > lowest && k < highest)
            )
            {
                Phrase values = Listed(unused.Select(k => categories[k]));
                Phrase outcome = unused.Key
                    ? Tr(
                        "It keeps its place in the score, with probability 0, and the thresholds beside it "
                            + "are undefined. Consider merging it with a neighbour."
                    )
                    : Tr(
                        $"The model spans {categories[lowest]} to {categories[highest]} only, and so do the "
                            + $"thresholds that the measure averages."
                    );
                yield return new(
                    FindingCodes.UnusedCategory,
                    Tr($"{names}: nobody with a score between the extremes chose category {values}. {outcome}"),
                    items.Length == 1 ? names : null
                );
            }
        }
    }

    private static IEnumerable<Finding> Scales(RaschResult result)
    {
        if (result.Model == RaschModel.RatingScale && result.Scales.Count > 1)
        {
            string sets = string.Join(" | ", result.Scales.Select(scale => string.Join(", ", scale.Items)));
            yield return new(
                "several-rating-scales",
                Tr(
                    $"The items do not all have the same categories, so each of these sets has thresholds of "
                        + $"its own: {sets}."
                )
            );
        }

        RaschSample sample = result.Calibration.Sample;
        foreach (int widest in Enumerable.Range(0, sample.Sets.Length).Select(sample.Widest))
        {
            int[] peers = sample.ItemsOf(sample.SetOf[widest]);
            if (
                !sample.Answers.Items[sample.Columns[widest]].RangeIsDeclared
                && 2 * peers.Count(i => 2 * sample.Reach(i) < sample.Reach(widest)) > peers.Length
            )
            {
                yield return new(
                    "mixed-ranges",
                    Tr(
                        $"The answers to {sample.Name(widest)} run far higher than most items', yet they share "
                            + $"one rating scale. Leave it out if it is no item, or use partial credit."
                    ),
                    sample.Name(widest)
                );
            }
        }

        string[] disordered = [.. result.Scales.Where(scale => scale.IsDisordered).SelectMany(scale => scale.Items)];
        if (disordered.Length > 0)
        {
            string names = string.Join(", ", disordered);
            yield return new(
                "disordered-thresholds",
                Tr($"The thresholds of {names} are out of order: some category is never the most likely answer."),
                disordered.Length == 1 ? names : null
            );
        }
    }
}
