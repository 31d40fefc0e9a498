namespace Clinimetrics;

/// <summary>Looks for what a reader must know of a Rasch fit.</summary>
internal static class RaschChecks
{
    private const int FewPersons = 30;

    public static IEnumerable<Finding> Of(RaschResult result) =>
        [
            .. Search(result),
            .. Persons(result),
            .. SampleSize(result),
            .. Items(result),
            .. UnusedCategories(result.Calibration.Sample),
            .. SeveralScales(result),
            .. MixedRanges(result.Calibration.Sample),
            .. DisorderedThresholds(result),
        ];

    private static IEnumerable<Finding> Search(RaschResult result) =>
        result.Convergence.Converged
            ? []
            : [RaschFindings.NotConverged(result.Convergence.Iterations, MovedMost(result.Calibration))];

    /// <summary>
    /// The items whose thresholds the last step took at least half as far from the typical move as any.
    /// </summary>
    private static IEnumerable<string> MovedMost(Calibration calibration)
    {
        RaschSample sample = calibration.Sample;
        ItemCurves step = new(sample.FirstCell, calibration.Search.LastStep);
        int[] all = [.. Enumerable.Range(0, sample.ItemCount)];
        double typical = all.Select(step.Measure).Order().ElementAt(all.Length / 2);
        double[] moves = Array.ConvertAll(all, i =>
            Enumerable.Range(1, sample.Steps[i]).Max(k => Math.Abs(step.Threshold(i, k) - typical))
        );
        return all.Where(i => moves[i] >= 0.5 * moves.Max()).Select(sample.Name);
    }

    private static IEnumerable<Finding> Persons(RaschResult result)
    {
        if (result.LowestScorers + result.HighestScorers > 0)
        {
            yield return RaschFindings.ExtremePersons(result);
        }

        int measured = result.Calibration.Sample.Classes.Sum(scored => scored.Rows.Count);
        if (measured < result.N)
        {
            yield return RaschFindings.Unmeasured(result.N - measured);
        }
    }

    private static IEnumerable<Finding> SampleSize(RaschResult result)
    {
        RaschSample sample = result.Calibration.Sample;
        int informative = sample.Screening.KeepsRow.Count(kept => kept);
        if (informative < 3)
        {
            yield return RaschFindings.TooFewForResiduals();
        }
        else if (result.Q3.Pairs.Count < sample.ItemCount * (sample.ItemCount - 1) / 2)
        {
            yield return RaschFindings.PairsWithoutQ3();
        }

        if (result.ParameterCount > 0 && informative < Math.Max(FewPersons, sample.ItemCount))
        {
            yield return RaschFindings.SmallSample(informative, sample.ItemCount);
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
                yield return RaschFindings.ExtremeItem(item);
            }
            else if (item.PointMeasure < 0)
            {
                yield return RaschFindings.FallsWithTheMeasure(item);
            }
        }
    }

    private static IEnumerable<Finding> UnusedCategories(RaschSample sample) =>
        Enumerable
            .Range(0, sample.Sets.Length)
            .Where(set => sample.Sets[set].Held is null)
            .SelectMany(set => UnusedCategories(sample, set));

    private static IEnumerable<Finding> UnusedCategories(RaschSample sample, int set)
    {
        int[] items = sample.ItemsOf(set);
        string[] names = Array.ConvertAll(items, sample.Name);
        double[] categories = sample.Answers.Categories[sample.Sets[set].Columns[0]];
        int lowest = sample.Lowest(items[0]),
            highest = lowest + sample.Steps[items[0]];
        bool IsUnused(int k) => items.All(i => sample.Screening.Counts[sample.Columns[i]][k] == 0);
        IEnumerable<int> unused = Enumerable.Range(0, categories.Length).Where(IsUnused);
        foreach (IGrouping<bool, double> values in unused.GroupBy(k => k > lowest && k < highest, k => categories[k]))
        {
            bool areInner = values.Key;
            yield return areInner
                ? RaschFindings.UnusedInnerCategories(names, values)
                : RaschFindings.UnusedEndCategories(names, values, new(categories[lowest], categories[highest]));
        }
    }

    private static IEnumerable<Finding> SeveralScales(RaschResult result) =>
        result.Model == RaschModel.RatingScale && result.Scales.Count > 1
            ? [RaschFindings.SeveralRatingScales(result.Scales)]
            : [];

    /// <summary>
    /// An item of undeclared range whose answers reach over twice as high as those of most of its set.
    /// </summary>
    private static IEnumerable<Finding> MixedRanges(RaschSample sample)
    {
        for (int set = 0; set < sample.Sets.Length; set++)
        {
            (int[] peers, int widest) = (sample.ItemsOf(set), sample.Widest(set));
            int narrow = peers.Count(i => 2 * sample.Reach(i) < sample.Reach(widest));
            if (!sample.Answers.Items[sample.Columns[widest]].RangeIsDeclared && 2 * narrow > peers.Length)
            {
                yield return RaschFindings.MixedRanges(sample.Name(widest));
            }
        }
    }

    private static IEnumerable<Finding> DisorderedThresholds(RaschResult result)
    {
        string[] items = [.. result.Scales.Where(scale => scale.IsDisordered).SelectMany(scale => scale.Items)];
        return items.Length > 0 ? [RaschFindings.DisorderedThresholds(items)] : [];
    }
}
