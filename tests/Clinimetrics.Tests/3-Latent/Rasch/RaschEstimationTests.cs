using static Clinimetrics.Tests.RaschData;

namespace Clinimetrics.Tests;

public class RaschEstimationTests
{
    // The gaps of the R run: e[seq(1, 60, 5), 1] and e[seq(2, 60, 7), 3].
    private static readonly Responses WithGaps = Changed(Small, (row, j, value) =>
        (j == 0 && row % 5 == 0) || (j == 2 && row % 7 == 1) ? double.NaN : value
    );

    [Fact]
    public void Partial_credit_by_CML_gives_psychotools_numbers()
    {
        // psychotools: pcmodel(), with threshpar(), itempar() and their vcov(); and one pcmodel() for each group.
        var fit = Rasch.PartialCredit(Small, Cml, Alternating(60));
        Near(-111.408839, fit.LogLikelihood, 1e-6);
        AllNear(
            [-1.9766787, 0.0992640, -0.9294308, 0.5094080, 0.2462441, 1.2806259, -0.9775452, 1.7481127],
            fit.Items.SelectMany(item => item.Thresholds),
            1e-6
        );
        AllNear(
            [0.5120766, 0.2957159, 0.3707662, 0.3161520, 0.3136055, 0.3946389, 0.3301685, 0.3714350],
            fit.Items.SelectMany(item => item.ThresholdSes),
            1e-6
        );
        AllNear([0.2347941, 0.1863559, 0.1945676, 0.1989812], fit.Items.Select(item => item.Se), 1e-6);
        Near(7.737394, fit.Andersen!.ChiSquare, 1e-5);
        Assert.Equal(7, fit.Andersen.Df);
    }

    [Fact]
    public void The_rating_scale_model_by_CML_gives_psychotools_numbers_with_gaps()
    {
        // psychotools: rsmodel() and itempar().
        var fit = Fit(WithGaps, RaschModel.RatingScale, RaschEstimator.Cml);
        Near(-102.384385, fit.LogLikelihood, 1e-6);
        AllNear([-0.8548715, -0.1785014, 0.6450355, 0.3883374], fit.Items.Select(item => item.Measure), 1e-6);
    }

    [Fact]
    public void Two_binary_items_have_their_closed_forms()
    {
        // With 6 persons at 10 and 2 at 01, CML puts the items ln 3 apart, and JML twice as far (Andersen's
        // inconsistency).
        var answers = Typed("10 10 10 10 10 10 01 01 11 00");
        Near(Math.Log(3) / 2, Rasch.RatingScale(answers, Cml).Item("b").Measure, 1e-7);
        Near(Math.Log(3), Rasch.RatingScale(answers).Item("b").Measure, 1e-7);
        Near(Math.Log(3) / 2, Rasch.RatingScale(answers, new() { BiasCorrection = true }).Item("b").Measure, 1e-7);
    }

    [Fact]
    public void Persons_on_equal_binary_items_have_their_closed_forms()
    {
        // On L items at 0, maximum likelihood gives ln(r / (L − r)), and Warm's estimate ln((r + ½) / (L − r + ½)).
        var answers = Typed("100 010 001 110 011 101 000");
        AllNear(
            [Math.Log(0.3 / 2.7), Math.Log(0.5), Math.Log(2), Math.Log(2.7 / 0.3)],
            Rasch.RatingScale(answers).ScoreTable.Select(line => (double?)line.Measure),
            1e-7
        );
        AllNear(
            [Math.Log(0.5 / 3.5), Math.Log(1.5 / 2.5), Math.Log(2.5 / 1.5), Math.Log(7)],
            Rasch.RatingScale(answers, Cml).ScoreTable.Select(line => (double?)line.Measure),
            1e-7
        );
    }

    [Theory]
    [ClassData(typeof(EveryRaschFit))]
    public void The_derivatives_match_differences(RaschModel model, RaschEstimator estimator)
    {
        const double h = 1e-5;
        var sample = new RaschSample(CodedAnswers.Of(WithGaps), model, new() { Estimator = estimator });
        var parameters = new RaschParameters(sample);
        RaschLikelihood likelihood =
            estimator == RaschEstimator.Cml
                ? new ConditionalLikelihood(sample, false)
                : new JointLikelihood(sample, false);
        LikelihoodAt At(int moved, double by) =>
            likelihood.At(
                parameters.Curves([.. parameters.Start().Select((value, p) => p == moved ? value + by : value)]),
                true
            );
        var here = At(0, 0);
        for (var p = 0; p < parameters.Count; p++)
        {
            var (up, down) = (At(p, h), At(p, -h));
            Near((up.Value - down.Value) / (2 * h), parameters.Gradient(here.Gradient)[p], 1e-5);
            var bend = parameters
                .Gradient(down.Gradient)
                .Zip(parameters.Gradient(up.Gradient), (a, b) => (a - b) / (2 * h));
            AllNear(bend, parameters.Information(here.Information!)[p].Cast<double?>(), 1e-4);
        }
    }

    [Theory]
    [ClassData(typeof(EveryRaschFit))]
    public void Known_thresholds_are_recovered(RaschModel model, RaschEstimator estimator)
    {
        var random = new SeededRandom(3);
        var answers = Changed(Simulated(20, 3000, 1), (_, j, value) =>
            j < 5 && random.Uniform() < 0.1 ? double.NaN : value
        );
        var options = new RaschOptions
        {
            Estimator = estimator,
            Deletion = Deletion.Pairwise,
            BiasCorrection = estimator == RaschEstimator.Jml,
        };
        var fit =
            model == RaschModel.RatingScale
                ? Rasch.RatingScale(answers, options)
                : Rasch.PartialCredit(answers, options);
        static IEnumerable<(double Size, double Se)> Errors(RaschAnchor truth, RaschItem item) =>
            truth.Thresholds!.Select((value, k) => (item.Thresholds[k]!.Value - value, item.ThresholdSes[k]!.Value));
        var errors = Items(20).Zip(fit.Items, Errors).SelectMany(ofItem => ofItem).ToArray();
        Assert.InRange(Math.Sqrt(errors.Average(error => error.Size * error.Size)), 0, 0.1);

        // Only CML is consistent, so only its errors should be as large as its standard errors say.
        Assert.True(
            estimator == RaschEstimator.Jml
                || Math.Sqrt(errors.Average(error => Math.Pow(error.Size / error.Se, 2))) is > 0.6 and < 1.4
        );
        Assert.All(fit.Items, item => Assert.InRange(item.Infit!.Value, 0.85, 1.1));
    }

    [Theory]
    [ClassData(typeof(EveryRaschFit))]
    public void Order_coding_and_direction_do_not_change_the_result(RaschModel model, RaschEstimator estimator)
    {
        static double[] Figures(RaschResult fit, int sign = 1) =>
            [
                fit.LogLikelihood,
                fit.VarianceExplained!.Value,
                fit.ResidualContrasts[0].Eigenvalue,
                fit.Q3.Mean!.Value,
                fit.PersonSeparation.Real.Separation!.Value,
                .. fit
                    .Items.OrderBy(item => item.Name)
                    .SelectMany(item =>
                        new[] { sign * item.Measure, item.Se, item.Infit, item.OutfitZ, item.PointMeasure }
                    )
                    .Cast<double>(),
            ];
        var fit = Fit(WithGaps, model, estimator);
        var shuffled = Fit(
            WithGaps.Select("c", "a", "d", "b").Rows([.. Enumerable.Range(0, 60).Reverse()]),
            model,
            estimator
        );
        AllNear(Figures(fit), Figures(shuffled).Cast<double?>(), 1e-6);
        AllNear(
            fit.Persons.Select(person => person.Measure!.Value),
            shuffled.Persons.Reverse().Select(person => person.Measure),
            1e-6
        );
        Assert.Equal(
            fit.Item("a").ClassMeans.Select(mean => mean.N),
            shuffled.Item("a").ClassMeans.Select(mean => mean.N)
        );
        AllNear(
            Figures(fit),
            Figures(Fit(WithGaps.Reverse(WithGaps.Names), model, estimator), -1).Cast<double?>(),
            1e-6
        );

        var fromOne = Fit(Changed(WithGaps, (_, _, value) => value + 1), model, estimator);
        AllNear(Figures(fit), Figures(fromOne).Cast<double?>(), 1e-6);
        Near(fit.Expected("a", 0.3) + 1, fromOne.Expected("a", 0.3), 1e-6);
        Assert.Equal((4, 12), (fromOne.ScoreTable[0].Score, fromOne.ScoreTable[^1].Score));
    }

    [Fact]
    public void Fit_statistics_and_Q3_follow_from_the_residuals()
    {
        var fit = Rasch.RatingScale(WithGaps);
        var rows = Enumerable
            .Range(0, 60)
            .Where(row => !fit.Persons[row].IsExtreme && !double.IsNaN(WithGaps["a"][row]))
            .ToArray();
        double Residual(string item, int row) =>
            WithGaps[item][row] - fit.Expected(item, fit.Persons[row].Measure!.Value);
        double Variance(int row) =>
            fit.Probabilities("a", fit.Persons[row].Measure!.Value)
                .Select((p, k) => p * Math.Pow(k - fit.Expected("a", fit.Persons[row].Measure!.Value), 2))
                .Sum();
        Near(0, rows.Sum(row => Residual("a", row)), 1e-6);
        Near(1 / Math.Sqrt(rows.Sum(Variance)), fit.Item("a").Se);
        Near(rows.Sum(row => Math.Pow(Residual("a", row), 2)) / rows.Sum(Variance), fit.Item("a").Infit);
        Near(rows.Average(row => Math.Pow(Residual("a", row), 2) / Variance(row)), fit.Item("a").Outfit);

        var both = rows.Where(row => !double.IsNaN(WithGaps["c"][row])).ToArray();
        Near(
            MathNet.Numerics.Statistics.Correlation.Pearson(
                both.Select(row => Residual("a", row)),
                both.Select(row => Residual("c", row))
            ),
            fit.Q3.Correlations["a", "c"]
        );
    }

    [Fact]
    public void A_long_test_with_remote_scores_does_not_underflow()
    {
        // On 80 items, a score near either end is less likely than 1e-150 at the middle of the scale.
        RaschAnchor[] items = [.. Enumerable.Range(0, 80).Select(i => new RaschAnchor($"i{i}", [-5, 5]))];
        var answers = Rasch.Simulate(items, [.. Enumerable.Range(0, 200).Select(i => -8 + (16.0 * i / 199))]);
        var fit = Rasch.RatingScale(answers, Cml);
        Assert.True(fit.Convergence.Converged);
        Near(5, fit.AndrichThresholds![1], 0.4);
    }

    [Theory]
    [ClassData(typeof(EveryRaschFit))]
    public void Anchors_carry_a_scale_over(RaschModel model, RaschEstimator estimator)
    {
        RaschResult Anchored(Responses answers, params IReadOnlyList<RaschAnchor> anchors) =>
            model == RaschModel.RatingScale
                ? Rasch.RatingScale(answers, new() { Estimator = estimator, Anchors = anchors })
                : Rasch.PartialCredit(answers, new() { Estimator = estimator, Anchors = anchors });
        var free = Fit(Small, model, estimator);
        var moved = Anchored(Small, new RaschAnchor("b", free.Item("b").Measure!.Value + 2));
        AllNear(
            free.Items.SelectMany(item => item.Thresholds).Select(threshold => threshold!.Value + 2),
            moved.Items.SelectMany(item => item.Thresholds),
            1e-6
        );
        AllNear(
            free.Items.Select(item => item.Measure!.Value),
            Anchored(Small, free.Anchors("a", "c")).Items.Select(item => item.Measure),
            1e-6
        );

        // With every item held, one person alone can be measured, even with an extreme score.
        Assert.All([0, 43], row =>
            Near(free.Persons[row].Measure!.Value, Anchored(Small.Rows([row]), free.Anchors()).Persons[0].Measure, 1e-6)
        );

        var strained = Anchored(
            Small,
            new RaschAnchor("a", free.Item("a").Measure!.Value + 1),
            new RaschAnchor("b", free.Item("b").Measure!.Value)
        );
        Assert.True(strained.Item("a").Displacement < -0.2 && strained.Item("b").Displacement > 0.2);
    }
}
