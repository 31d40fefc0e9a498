namespace Clinimetrics;

/// <summary>
/// Rasch models. For a person with measure θ and an item with thresholds δ₁ … δₘ, the log odds of category k against
/// category k − 1 are θ − δₖ. An item's measure is the mean of its thresholds; higher means harder to score high on.
/// </summary>
public static class Rasch
{
    /// <summary>Andrich's rating scale model. JML is compared with Winsteps, and CML with R's psychotools.</summary>
    /// <param name="group">Adds Andersen's test that the items work alike in these groups.</param>
    /// <exception cref="InputException">
    /// An item is continuous, an anchor does not suit its item, or the answers cannot place the items on one scale.
    /// </exception>
    public static RaschResult RatingScale(Responses responses, RaschOptions? options = null, Grouping? group = null) =>
        Fit(responses, RaschModel.RatingScale, options, group);

    /// <summary>Masters's partial credit model. CML is compared with R's psychotools.</summary>
    /// <inheritdoc cref="RatingScale"/>
    public static RaschResult PartialCredit(
        Responses responses,
        RaschOptions? options = null,
        Grouping? group = null
    ) => Fit(responses, RaschModel.PartialCredit, options, group);

    /// <summary>
    /// Synthetic answers, coded from 0, of persons with these measures to items with these thresholds.
    /// </summary>
    public static Responses Simulate(IReadOnlyList<RaschAnchor> items, IReadOnlyList<double> measures, long seed = 1)
    {
        double[][] thresholds = [.. items.Select(item => (item.Thresholds ?? [item.Measure]).ToArray())];
        if (items.FirstOrDefault(item => !double.IsFinite(item.Measure)) is { } faulty)
        {
            throw RaschRefusals.ThresholdsNotFinite(faulty.Item);
        }

        Item Declared(RaschAnchor item, int i)
        {
            double lowest = item.LowestCategory ?? 0;
            return new(item.Item, new(lowest, lowest + thresholds[i].Length));
        }

        Item[] declared = [.. items.Select(Declared)];
        return RaschSimulation.Draw(
            ItemCurves.FromThresholds(thresholds),
            declared,
            new int[items.Count],
            measures,
            RaschSimulation.Random(seed)
        );
    }

    private static RaschResult Fit(Responses responses, RaschModel model, RaschOptions? options, Grouping? group)
    {
        options ??= new();
        options = options with
        {
            Deletion = options.Deletion
                ?? (options.Estimator == RaschEstimator.Jml ? Deletion.Pairwise : Deletion.Listwise),
        };
        Check(options, responses, group);
        responses = responses.InSteps();
        Responses usable = responses.Usable(options.Deletion.Value, out int[] rows);
        Phrase whyNoRows = usable.WhyNoRows();
        if (whyNoRows.English.Length > 0)
        {
            throw RaschRefusals.NoCompleteRows(whyNoRows);
        }

        Calibration calibration = Calibration.Of(CodedAnswers.Of(usable), model, options, allCores: true);
        RaschResult result = RaschReport.Of(calibration, responses, rows, usable.Findings);
        if (group is null)
        {
            return result;
        }

        List<Finding> findings = [.. result.Findings.Union(group.Doubts())];
        return result with
        {
            Andersen = AndersenTesting.Of(calibration, group.Rows(rows), findings),
            Findings = findings,
        };
    }

    private static void Check(RaschOptions options, Responses responses, Grouping? group)
    {
        if (!(options.ExtremeScore > 0 && options.ExtremeScore <= 0.5))
        {
            throw RaschRefusals.ExtremeScoreOutOfRange();
        }

        if (options.MaxIterations < 1)
        {
            throw RaschRefusals.NoIterations();
        }

        if (options.BiasCorrection && options.Estimator == RaschEstimator.Cml)
        {
            throw RaschRefusals.BiasCorrectionOfCml();
        }

        if (options.BiasCorrection && options.Anchors.Count > 0)
        {
            throw AnchorRefusals.WithBiasCorrection();
        }

        if (group is not null && group.Codes.Count != responses.RowCount)
        {
            throw RaschRefusals.GroupOfOtherLength(group, responses);
        }
    }
}
