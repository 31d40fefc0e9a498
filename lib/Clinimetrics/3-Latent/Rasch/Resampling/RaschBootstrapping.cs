namespace Clinimetrics;

/// <summary>Percentile intervals from refits to persons drawn with replacement.</summary>
internal static class RaschBootstrapping
{
    public static RaschResult Add(RaschResult fit, Replication replication, double confidence)
    {
        RaschReplicates.Check(fit, replication, confidence);
        RaschSample sample = fit.Calibration.Sample;
        CodedAnswers answers = sample.Answers.InFixedOrder();
        Refit[] refits = [.. replication.Run(random => Replicate(fit.Calibration, answers, random)).OfType<Refit>()];
        IntervalEstimate Interval(double? estimate, Func<Refit, double> statistic) =>
            estimate is not null && RaschReplicates.Central(refits.Select(statistic), confidence) is { } range
                ? new(estimate, range.Minimum, range.Maximum)
                : new(estimate, null, null);

        RaschItemIntervals[] items =
        [
            .. sample
                .Columns.Select(column => fit.Items[column])
                .Select(
                    (item, i) =>
                        new RaschItemIntervals(
                            item.Name,
                            Interval(item.Measure, refit => refit.Curves.Measure(i)),
                            [
                                .. item.Thresholds.Select(
                                    (threshold, k) => Interval(threshold, refit => refit.Curves.Threshold(i, k + 1))
                                ),
                            ],
                            Interval(item.Infit, refit => refit.Items[i].Infit),
                            Interval(item.Outfit, refit => refit.Items[i].Outfit)
                        )
                ),
        ];
        return fit with
        {
            Bootstrap = new(
                replication.Count,
                refits.Length,
                replication.Seed,
                confidence,
                items,
                Interval(fit.PersonSeparation.Real.Reliability, refit => refit.Reliability)
            ),
            Findings = RaschReplicates.Findings(
                fit,
                "bootstrap-replicates-lost",
                "Bootstrap",
                replication.Count,
                refits.Length
            ),
        };
    }

    /// <summary>
    /// Null when the replicate's measures would mean something else: they average other thresholds, or are centred on
    /// other items.
    /// </summary>
    private static Refit? Replicate(Calibration original, CodedAnswers answers, SeededRandom random)
    {
        if (
            Calibration.IfEstimable(answers.Rows(random.Resample(answers.RowCount)), original.Model, original.Options)
                is not { } refit
            || !refit.Sample.Columns.SequenceEqual(original.Sample.Columns)
            || !refit.Sample.Steps.SequenceEqual(original.Sample.Steps)
        )
        {
            return null;
        }

        RaschResiduals residuals = new(refit, withCorrelations: false);
        return new(
            refit.Curves,
            residuals.Items,
            RaschReport.Separation(residuals.PersonEstimates(withExtremes: false)).Real.Reliability ?? double.NaN
        );
    }

    private sealed record Refit(ItemCurves Curves, FitSums[] Items, double Reliability);
}
