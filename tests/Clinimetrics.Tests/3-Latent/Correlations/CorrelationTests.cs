namespace Clinimetrics.Tests;

public class CorrelationTests
{
    private static readonly Responses Mixed = FactorData.Mixed;

    [Fact]
    public void Pearson_matches_R()
    {
        // R 4.2: cor.test(a1, b2).
        var pair = Correlation.Pearson(Mixed["a1"], Mixed["b2"]);
        Assert.Equal(270, pair.N);
        Near(0.2179342, pair.Estimate, 1e-7);
        Near(0.1011909, pair.Lower, 1e-7);
        Near(0.3287571, pair.Upper, 1e-7);
        Near(0.0003087186, pair.P, 1e-10);
        HasFinding(pair, FindingCodes.RowsDropped);
    }

    [Fact]
    public void Spearman_matches_R_alone_and_in_a_pairwise_matrix()
    {
        // psych 2.2.9: corr.test(a2, b2, method = "spearman").
        foreach (
            var pair in new[]
            {
                Correlation.Spearman(Mixed["a2"], Mixed["b2"]),
                Correlation.Matrix(Mixed, CorrelationMethod.Spearman, Deletion.Pairwise).Pair("b2", "a2"),
            }
        )
        {
            Assert.Equal(273, pair.N);
            Near(0.1214399, pair.Estimate, 1e-7);
            Near(0.002762634, pair.Lower, 1e-7);
            Near(0.04499131, pair.P, 1e-8);
        }
    }

    [Theory]
    [InlineData(SpearmanInterval.Fieller, 1.06)]
    [InlineData(SpearmanInterval.BonettWright, 1.32)]
    public void Spearmans_interval_takes_the_named_variance(SpearmanInterval interval, double variance)
    {
        // By hand: Σd² = 4 among 5 gives 0.8, and 1 + 0.8²/2 = 1.32.
        var pair = Correlation.Spearman([1, 2, 3, 4, 5], [2, 1, 4, 3, 5], interval: interval);
        Near(Math.Tanh(Math.Atanh(0.8) - (1.959964 * Math.Sqrt(variance / 2))), pair.Lower, 1e-6);
    }

    [Fact]
    public void A_listwise_matrix_agrees_with_its_pairs()
    {
        var complete = Mixed.Complete();
        Near(
            Correlation.Spearman(complete["a1"], complete["b3"]).Estimate!.Value,
            Correlation.Matrix(Mixed, CorrelationMethod.Spearman).Matrix["a1", "b3"],
            1e-12
        );
    }

    [Theory]
    [InlineData(CorrelationMethod.Pearson)]
    [InlineData(CorrelationMethod.Spearman)]
    [InlineData(CorrelationMethod.Polychoric)]
    public void A_constant_item_is_named_and_spoils_only_its_own_pairs(CorrelationMethod method)
    {
        var result = Correlation.Matrix(FactorData.Reference.Recoded("a3", _ => 2), method);
        HasFinding(result, FindingCodes.ConstantItem, "a3");
        Assert.Null(result.Matrix["a3", "b1"]);
        Assert.Equal(21, result.Pairs.Count(pair => pair.Estimate is not null && pair.P is not null));
    }

    [Theory]
    [InlineData(CorrelationMethod.Pearson)]
    [InlineData(CorrelationMethod.Polychoric)]
    public void Items_that_nobody_answered_together_have_no_correlation(CorrelationMethod method)
    {
        const double gap = double.NaN;
        var result = Correlation.Matrix(
            Responses.FromColumns(
                ["x", "y"],
                [
                    [0, 1, 2, gap, gap, gap],
                    [gap, gap, gap, 0, 1, 2],
                ]
            ),
            method,
            Deletion.Pairwise
        );
        Assert.Null(result.Matrix["x", "y"]);
        HasFinding(result, FindingCodes.Undefined, "x and y");
    }

    [Fact]
    public void Tiny_and_bad_input_is_explained()
    {
        HasFinding(Correlation.Pearson([1, 2, 3], [1, 3, 2]), FindingCodes.Undefined, "interval");
        Assert.All(
            [
                Correlation.Pearson([], []),
                Correlation.Polychoric([], []),
                Correlation.Polyserial([], []),
                Correlation.Polyserial([1.5, 1.5], [0, 1]),
            ],
            pair => HasFinding(pair, FindingCodes.Undefined)
        );
        Refuses(() => Correlation.Pearson([1, 2], [1]), "equally many");
        Refuses(() => Correlation.Pearson([1, double.PositiveInfinity], [1, 2]), "infinite");
        Refuses(() => Correlation.Pearson([1, 2], [1, 2], 95), "0.95");
        Refuses(() => Correlation.Matrix(Mixed.Select("a1")), "two items");
    }
}
