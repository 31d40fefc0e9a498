namespace Clinimetrics;

/// <summary>
/// The distribution of the fit statistics when the model is true, by a parametric bootstrap that keeps each person's
/// score.
/// </summary>
internal static class RaschCutOffSimulation
{
    public static RaschResult Add(RaschResult fit, Replication replication, double confidence)
    {
        RaschReplicates.Check(fit, replication, confidence);
        Calibration source = Source(fit);
        double[] measures = ClassMeasures(source);
        CodedAnswers Draw(SeededRandom random) => RaschSimulation.GivenScores(source, measures, random);
        Refit[] refits = [.. replication.Run(random => Replicate(Draw(random), fit)).OfType<Refit>()];
        (int count, int usable) = (replication.Count, refits.Length);
        Finding lost = RaschFindings.CutOffReplicatesLost(count, usable, RaschReplicates.GiveLimits(usable));
        return fit with
        {
            CutOffs = Summarise(fit.Calibration.Sample, refits, replication, confidence),
            Findings = RaschReplicates.Findings(fit, lost, anyLost: usable < count),
        };
    }

    /// <summary>
    /// The model to draw from, by CML if possible: JML spreads the thresholds too widely, and answers drawn from them
    /// would be more orderly than real ones.
    /// </summary>
    private static Calibration Source(RaschResult fit)
    {
        CodedAnswers answers = fit.Calibration.Sample.Answers.InFixedOrder();
        RaschOptions conditional = new() { Estimator = RaschEstimator.Cml, Anchors = fit.Options.Anchors };
        return Calibration.IfEstimable(answers, fit.Model, conditional)
            ?? Calibration.IfEstimable(answers, fit.Model, fit.Options)
            ?? fit.Calibration;
    }

    private static double[] ClassMeasures(Calibration source)
    {
        double[] cells = new double[source.Curves.Sums.Length];
        double Measure(ScoreClass scored) =>
            scored.Calibrates ? source.Curves.MeasureOf(scored.Pattern.Items, scored.Score, 0, cells) : 0;
        return [.. source.Sample.Classes.Select(Measure)];
    }

    private static RaschCutOffs Summarise(
        RaschSample sample,
        Refit[] refits,
        Replication replication,
        double confidence
    )
    {
        ValueRange? Range(Func<Refit, double> statistic) =>
            RaschReplicates.Central(refits.Select(statistic), confidence);
        double? Limit(Func<Refit, double?> statistic) =>
            RaschReplicates.Quantile(refits.Select(refit => statistic(refit) ?? double.NaN), confidence);
        RaschItemCutOffs OfItem(int i) =>
            new(sample.Name(i), Range(refit => refit.Items[i].Infit), Range(refit => refit.Items[i].Outfit));
        return new(
            replication.Count,
            refits.Length,
            replication.Seed,
            confidence,
            [.. Enumerable.Range(0, sample.ItemCount).Select(OfItem)],
            Limit(refit => refit.Highest?.Q3),
            Limit(refit => refit.Highest?.AboveMean),
            Limit(refit => refit.FirstContrast)
        );
    }

    private static Refit? Replicate(CodedAnswers answers, RaschResult fit)
    {
        if (
            Calibration.IfEstimable(answers, fit.Model, fit.Options) is not { } refit
            || !refit.Sample.Columns.SequenceEqual(fit.Calibration.Sample.Columns)
        )
        {
            return null;
        }

        RaschResiduals residuals = new(refit);
        IReadOnlyList<ResidualPair> pairs = RaschReport.Dependence(refit.Sample, residuals.Correlations!.Q3()).Pairs;
        return new(
            residuals.Items,
            pairs.Count > 0 ? pairs[0] : null,
            residuals.Correlations.Contrasts().FirstOrDefault()?.Eigenvalue
        );
    }

    private sealed record Refit(FitSums[] Items, ResidualPair? Highest, double? FirstContrast);
}
