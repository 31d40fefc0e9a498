namespace Clinimetrics.Tests;

public class ItemWeightsTests
{
    private static readonly Responses Answers = WithLoadings(0.8, 0.6, 0.6, 0.5);

    [Fact]
    public void Factor_weights_are_those_of_the_population()
    {
        // λ / (1 − λ²) is 2.222, 0.9375, 0.9375 and 0.667, of 4.764 in all.
        var items = ItemWeights.Compare(Answers).Items;
        Assert.All(items.Zip([46.6, 19.7, 19.7, 14.0]), pair => Assert.Equal(pair.Second, pair.First.Factor, 2.0));
        Assert.All(items, item => Assert.Equal((null, 25), (item.Current, item.Rasch)));
        Assert.Equal("x0", items.MaxBy(item => item.Mca)!.Name);
    }

    [Fact]
    public void All_the_weight_on_one_item_scores_that_item_alone()
    {
        var result = ItemWeights.Compare(Answers, [2, 0, 0, 0]);
        Assert.Equal(100, result.Items[0].Current);
        Assert.Equal(
            Correlation.Spearman(Answers["x0"], Answers.Sums()).Estimate!.Value,
            result.Correlations["current", "rasch"]!.Value,
            9
        );
    }

    [Fact]
    public void Too_few_weights_and_an_item_that_runs_backwards_are_refused()
    {
        Assert.Throws<InputException>(() => ItemWeights.Compare(Answers, [1, 1]));
        var refusal = Assert.Throws<InputException>(() => ItemWeights.Compare(Answers.Reverse("x3")));
        Assert.StartsWith("x3 ", refusal.Message, StringComparison.Ordinal);
    }

    private static Responses WithLoadings(params double[] loadings)
    {
        SeededRandom random = new(1);
        var factor = SimulatedTrait.Normal(random, 20_000);
        double[] Answered(double loading)
        {
            var response =
                (loading * factor)
                + SimulatedTrait.Normal(random, factor.Count, sd: Math.Sqrt(1 - (loading * loading)));
            return [.. response.Select(value => Math.Clamp(Math.Floor(value + 2), 0, 3))];
        }

        return Responses.FromColumns(
            [.. loadings.Select((_, j) => $"x{j}")],
            [.. loadings.Select(Answered)],
            new(0, 3)
        );
    }
}
