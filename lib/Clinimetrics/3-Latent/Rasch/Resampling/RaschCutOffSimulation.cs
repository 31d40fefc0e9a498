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

        // JML spreads the thresholds too widely, and answers drawn from them would be more orderly than real ones.
        RaschSample sample = fit.Calibration.Sample;
        CodedAnswers answers = sample.Answers.InFixedOrder();
        Calibration source = Calibration.IfEstimable(
            answers,
            fit.Model,
            new() { Estimator = RaschEstimator.Cml, Anchors = fit.Options.Anchors }
        )
            ?? Calibration.IfEstimable(answers, fit.Model, fit.Options)
            ?? fit.Calibration;
        double[] cells = new double[source.Curves.Sums.Length];
        double[] measures =
        [
            .. source.Sample.Classes.Select(scored =>
                scored.Calibrates ? source.Curves.MeasureOf(scored.Pattern.Items, scored.Score, 0, cells) : 0
            ),
        ];
        Refit[] refits =
        [
            .. replication
                .Run(random => Replicate(RaschSimulation.GivenScores(source, measures, random), fit))
                .OfType<Refit>(),
        ];
        RaschItemCutOffs[] items =
        [
            .. Enumerable
                .Range(0, sample.ItemCount)
                .Select(i => new RaschItemCutOffs(
                    sample.Name(i),
                    RaschReplicates.Central(refits.Select(refit => refit.Items[i].Infit), confidence),
                    RaschReplicates.Central(refits.Select(refit => refit.Items[i].Outfit), confidence)
                )),
        ];
        double? Limit(Func<Refit, double?> statistic) =>
            RaschReplicates.Quantile(refits.Select(refit => statistic(refit) ?? double.NaN), confidence);
        return fit with
        {
            CutOffs = new(
                replication.Count,
                refits.Length,
                replication.Seed,
                confidence,
                items,
                Limit(refit => refit.Highest?.Q3),
                Limit(refit => refit.Highest?.AboveMean),
                Limit(refit => refit.FirstContrast)
            ),
            Findings = RaschReplicates.Findings(
                fit,
                "cut-off-replicates-lost",
                Tr("Simulated cut-offs"),
                replication.Count,
                refits.Length
            ),
        };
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
