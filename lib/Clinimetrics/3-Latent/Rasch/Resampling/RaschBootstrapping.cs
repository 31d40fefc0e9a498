namespace Clinimetrics;

/// <summary>Percentile intervals from refits to persons drawn with replacement.</summary>
internal static class RaschBootstrapping
{
    public static RaschResult Add(RaschResult fit, Replication replication, double confidence)
    {
        RaschReplicates.Check(fit, replication, confidence);
        CodedAnswers answers = fit.Calibration.Sample.Answers.InFixedOrder();
        Refit[] refits = [.. replication.Run(random => Replicate(fit.Calibration, answers, random)).OfType<Refit>()];
        (int count, int usable) = (replication.Count, refits.Length);
        Finding lost = RaschFindings.BootstrapReplicatesLost(count, usable, RaschReplicates.GiveLimits(usable));
        return fit with
        {
            Bootstrap = Summarise(fit, refits, replication, confidence),
            Findings = RaschReplicates.Findings(fit, lost, anyLost: usable < count),
        };
    }

    private static RaschBootstrap Summarise(RaschResult fit, Refit[] refits, Replication replication, double confidence)
    {
        IntervalEstimate Interval(double? estimate, Func<Refit, double> statistic) =>
            estimate is not null && RaschReplicates.Central(refits.Select(statistic), confidence) is { } range
                ? new(estimate, range.Minimum, range.Maximum)
                : new(estimate, null, null);
        RaschItemIntervals OfItem(RaschItem item, int i) =>
            new(
                item.Name,
                Interval(item.Measure, refit => refit.Curves.Measure(i)),
                [.. item.Thresholds.Select((value, k) => Interval(value, refit => refit.Curves.Threshold(i, k + 1)))],
                Interval(item.Infit, refit => refit.Items[i].Infit),
                Interval(item.Outfit, refit => refit.Items[i].Outfit)
            );

        RaschItemIntervals[] items = [.. fit.Calibration.Sample.Columns.Select(j => fit.Items[j]).Select(OfItem)];
        IntervalEstimate reliability = Interval(fit.PersonSeparation.Real.Reliability, refit => refit.Reliability);
        return new(replication.Count, refits.Length, replication.Seed, confidence, items, reliability);
    }

    /// <summary>
    /// Null when the replicate's measures would mean something else: they average other thresholds, or are centred on
    /// other items.
    /// </summary>
    private static Refit? Replicate(Calibration original, CodedAnswers answers, SeededRandom random)
    {
        CodedAnswers resampled = answers.Rows(random.Resample(answers.RowCount));
        if (
            Calibration.IfEstimable(resampled, original.Model, original.Options) is not { } refit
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
