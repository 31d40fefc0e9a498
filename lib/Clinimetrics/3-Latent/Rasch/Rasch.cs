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
            throw new InputException(Tr($"{faulty.Item} needs one or more thresholds, all finite."));
        }

        Item[] declared =
        [
            .. items.Select(
                (item, i) =>
                    new Item(
                        item.Item,
                        new(item.LowestCategory ?? 0, (item.LowestCategory ?? 0) + thresholds[i].Length)
                    )
            ),
        ];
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
        Responses usable = responses.Usable(options.Deletion.Value, out int[] rows);
        if (usable.WhyNoRows().English is { Length: > 0 } cause)
        {
            throw new InputException(Tr($"A Rasch model with listwise deletion needs complete rows.{cause}"));
        }

        Calibration calibration = Calibration.Of(CodedAnswers.Of(usable), model, options, allCores: true);
        RaschResult result = RaschReport.Of(calibration, responses, rows, usable.Findings);
        if (group is null)
        {
            return result;
        }

        List<Finding> findings = [.. result.Findings];
        return result with
        {
            Andersen = AndersenTesting.Of(calibration, group.Rows(rows), findings),
            Findings = findings,
        };
    }

    private static void Check(RaschOptions options, Responses responses, Grouping? group)
    {
        string? fault =
            !(options.ExtremeScore > 0 && options.ExtremeScore <= 0.5)
                ? "The move of an extreme score must be above 0 and at most 0.5."
            : options.MaxIterations < 1 ? "The number of iterations must be at least 1."
            : options.BiasCorrection && options.Estimator == RaschEstimator.Cml
                ? "The bias correction is for JML; CML has no such bias."
            : options.BiasCorrection && options.Anchors.Count > 0
                ? "The bias correction would move the anchored items. Use one or the other."
            : group is not null && group.Codes.Count != responses.RowCount
                ? $"{group.Name} has {group.Codes.Count} rows, but the answers have {responses.RowCount}."
            : null;
        if (fault is not null)
        {
            throw new InputException(fault);
        }
    }
}
