using static Clinimetrics.Tests.RaschData;

namespace Clinimetrics.Tests;

public class RaschAwkwardDataTests
{
    private static readonly Responses Sound = Simulated(5, 300, 2);

    [Theory]
    [InlineData(0, 1, new[] { 1.0, 2, 3 })]
    [InlineData(3, 2, new[] { 0.0, 1, 2 })]
    [InlineData(1, 2, new[] { 0.0, 1, 2, 3 })]
    public void An_unused_category_is_named_and_the_rest_is_estimated(
        double unused,
        double instead,
        double[] categories
    )
    {
        foreach (var estimator in Enum.GetValues<RaschEstimator>())
        {
            var fit = Fit(
                Changed(Sound, (_, j, value) => j == 2 && value == unused ? instead : value),
                RaschModel.PartialCredit,
                estimator
            );
            Assert.Equal("i2", HasFinding(fit, "unused-category", $"category {unused}").Item);
            Assert.True(fit.Convergence.Converged);
            Assert.Equal(categories, fit.Item("i2").Categories);
            Assert.Equal(unused == 1 ? 2 : 0, fit.Item("i2").Thresholds.Count(threshold => threshold is null));
            Near(0, fit.Items.Sum(item => item.Measure));
        }
    }

    [Fact]
    public void A_category_that_only_extreme_persons_used_has_no_threshold()
    {
        var fit = Rasch.PartialCredit(Typed("222 000 110 101 011 100 010 001 102 012 021 120"));
        HasFinding(fit, "unused-category", "a: nobody with a score between the extremes chose category 2");
        Assert.True(fit.Persons[0] is { IsExtreme: true, Measure: > 1 });
    }

    [Fact]
    public void A_category_unused_in_one_group_costs_Andersens_test_a_degree_of_freedom()
    {
        var answers = Changed(Sound, (row, j, value) => j == 2 && value == 3 && row % 2 == 0 ? 2 : value);
        var fit = Rasch.PartialCredit(answers, Cml, Alternating(300));
        Assert.Equal(13, fit.Andersen!.Df);
        Assert.Equal("i2", HasFinding(fit, "unused-category", "In g = 0").Item);
        HasFinding(
            Rasch.PartialCredit(Sound, Cml, Grouping.Of("g", new double[300])),
            "undefined",
            "fewer than two groups"
        );
    }

    [Theory]
    [ClassData(typeof(EveryRaschFit))]
    public void A_constant_item_and_extreme_persons_leave_the_others_as_they_were(
        RaschModel model,
        RaschEstimator estimator
    )
    {
        var plain = Fit(Small, model, estimator);
        var fit = Fit(
            Small
                .Join(Responses.FromColumns(["same"], [new double[60]], new(0, 2)))
                .Rows([.. Enumerable.Range(0, 60), 26, 43]),
            model,
            estimator
        );
        HasFinding(fit, "constant-item", "same");
        HasFinding(fit, "extreme-persons", "2 had the lowest possible score and 3 the highest");
        AllNear(plain.Items.Select(item => item.Measure!.Value), fit.Items.Take(4).Select(item => item.Measure), 1e-7);
        Assert.Equal(model == RaschModel.RatingScale && estimator == RaschEstimator.Jml, fit.Item("same").Measure > 4);
    }

    [Fact]
    public void A_reversed_item_is_named_and_not_flipped()
    {
        var fit = Rasch.RatingScale(Simulated(8, 300, 2).Reverse("i3"));
        HasFinding(fit, "negative-item", "i3");
        Assert.True(fit.Item("i3").Outfit > 2);
    }

    [Theory]
    [InlineData(RaschEstimator.Jml)]
    [InlineData(RaschEstimator.Cml)]
    public void Items_that_nobody_crosses_do_not_converge_and_say_so(RaschEstimator estimator)
    {
        // Whoever passes c or d passes both a and b, so the two pairs are infinitely far apart.
        var fit = Fit(Typed("1000 0100 1100 1110 1101 1000 1110"), RaschModel.RatingScale, estimator);
        Assert.False(fit.Convergence.Converged);
        HasFinding(fit, "not-converged", "a, b");
        Refuses(() => fit.WithBootstrap(), "did not converge");
    }

    [Fact]
    public void More_items_than_people_give_a_result_with_a_warning() =>
        HasFinding(Rasch.RatingScale(Simulated(30, 8, 5)), "small-sample", "30 items");

    [Fact]
    public void Items_with_other_categories_get_thresholds_of_their_own()
    {
        var fit = Rasch.RatingScale(Sound.Collapse(0, 1, "i0", "i1"));
        HasFinding(fit, "several-rating-scales", "i0, i1 | i2, i3, i4");
        Assert.Null(fit.AndrichThresholds);
    }

    [Fact]
    public void A_column_that_is_no_item_is_named()
    {
        Refuses(
            () => Rasch.RatingScale(Changed(Sound, (row, j, value) => j == 1 ? row : value)),
            "i1 makes a scale of 300 categories"
        );
        var fit = Rasch.RatingScale(Changed(Sound, (_, j, value) => j == 1 ? 9 + value : value));
        HasFinding(fit, "mixed-ranges", "i1");
        HasFinding(fit, "unused-category", "category 4 to 8");
    }

    [Fact]
    public void Persons_keep_their_rows_when_some_are_left_out()
    {
        var fit = Rasch.RatingScale(Typed("10. ... 101 011 110 100"), Cml);
        Assert.Equal([null, null, 2, 2, 2, 1], fit.Persons.Select(person => person.Score));
        HasFinding(fit, "rows-dropped", "1 of 5");
    }

    [Fact]
    public void What_cannot_be_fitted_is_refused_with_its_cause()
    {
        Refuses(() => Rasch.RatingScale(Typed("11 00 11")), "two or more items");
        Refuses(() => Rasch.RatingScale(Typed("10.. 01.. ..10 ..01")), "a, b", "no common scale");
        Refuses(
            () => Rasch.RatingScale(Changed(Small, (_, j, value) => j == 1 ? value / 4 : value)),
            "b is continuous"
        );
        Refuses(() => Rasch.RatingScale(Small, new() { Anchors = [new("e", 0)] }), "no item 'e'");
        Refuses(
            () => Rasch.RatingScale(Small, new() { Anchors = [new("a", [0, 1, 2])] }),
            "a is anchored at 3 thresholds"
        );
        Refuses(() => Rasch.RatingScale(Small, new() { Anchors = [new("a", [0.0], 0)] }), "beyond the categories");
        Refuses(
            () => Rasch.RatingScale(Small, new() { Anchors = [new("a", [0, 1]), new("b", [0, 2])] }),
            "a and b are spaced differently"
        );
        Refuses(() => Rasch.RatingScale(Small, Cml with { BiasCorrection = true }), "JML");
    }

    [Theory]
    [ClassData(typeof(EveryRaschFit))]
    public void Tiny_random_tables_give_finite_figures_or_a_refusal(RaschModel model, RaschEstimator estimator)
    {
        var converged = 0;
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new SeededRandom(seed);
            var (items, categories) = (2 + random.Below(4), 2 + random.Below(4));
            string Answer(int _) => random.Uniform() < 0.15 ? "." : $"{random.Below(categories)}";
            string Row(int _) => string.Concat(Enumerable.Range(0, items).Select(Answer));
            var rows = Enumerable.Range(0, 1 + random.Below(14)).Select(Row);
            RaschResult? fit = null;
            var fault = Record.Exception(() =>
                fit = Fit(Typed(string.Join(' ', rows), new(0, categories - 1)), model, estimator)
            );
            Assert.True(fault is null or InputException, $"seed {seed}: {fault}");
            if (fit is not null)
            {
                // The serialiser refuses NaN and infinities.
                System.Text.Json.JsonSerializer.Serialize(fit);
                Assert.Equal(!fit.Convergence.Converged, fit.Findings.Any(finding => finding.Code == "not-converged"));
                var runsAway = fit.Items.SelectMany(item => item.Thresholds).Any(value => Math.Abs(value ?? 0) > 15);
                Assert.False(fit.Convergence.Converged && runsAway, $"seed {seed}");
                converged += fit.Convergence.Converged ? 1 : 0;
            }
        }

        Assert.InRange(converged, 100, 299);
    }
}
