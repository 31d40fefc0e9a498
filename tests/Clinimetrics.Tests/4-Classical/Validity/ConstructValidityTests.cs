namespace Clinimetrics.Tests;

public class ConstructValidityTests
{
    private static readonly Responses Items = Responses.FromColumns(
        ["p", "q", "r", "s", "t"],
        [
            [1, 2, 2, 3, 4, 4, 5, 3],
            [1, 1, 3, 3, 3, 5, 4, 2],
            [2, 1, 2, 4, 5, 4, 5, 5],
            [5, 3, 4, 1, 2, 2, 3, 1],
            [4, 4, 5, 2, 1, 3, 3, 2],
        ]
    );

    // By hand, from 1 − 6Σd² / (n(n² − 1)): r(a, b) = 0.8 and r(a, c) = −0.5. Groups of g: means 1.5 and 4, pooled SD
    // √(2.5 / 3), so d = −2.74.
    private static readonly Responses Scores = Responses.FromColumns(
        ["a", "b", "c", "g", "flat"],
        [
            [1, 2, 3, 4, 5],
            [2, 1, 4, 3, 5],
            [4, 5, 1, 2, 3],
            [0, 0, 1, 1, 1],
            [2, 2, 2, 2, 2],
        ]
    );

    [Theory]
    [InlineData("r(a, b) >= 0.8", true)]
    [InlineData("r(a, b) > 0.8", false)]
    [InlineData("r(a, c) > 0.3", false)]
    [InlineData("|r(a, c)| > .3", true)]
    [InlineData("-0.7 ≤ r(a,c) < −0.3", true)]
    [InlineData("0.3 <= r(a, b) < 0.5", false)]
    [InlineData("Higher: r(a, b) > |r(a, c)| + 0.1", true)]
    [InlineData("r(a, b) > |r(a, c)| + 0.35", false)]
    [InlineData("-2.75 < d(a, g) < -2.73", true)]
    [InlineData("trend(a, g) > 0", true)]
    [InlineData("ses(g, a) > srm(g, a) > 0", true)]
    [InlineData("0.49 < r(a, b, g = 1) < 0.51", true)]
    [InlineData("r(a, b, g = 7) > 0", null)]
    [InlineData("r(a, flat) < 0.3", null)]
    public void AHypothesisIsJudgedByDirectionAndSize(string hypothesis, bool? confirmed) =>
        Assert.Equal(confirmed, ConstructValidity.Test(Scores, [hypothesis]).Hypotheses[0].Confirmed);

    [Fact]
    public void AnUndefinedHypothesisCountsNeitherWay()
    {
        var result = ConstructValidity.Test(Scores, ["r(a, b) > 0.5", "r(a, c) > 0.5", "Flat: r(a, flat) < 0.3"]);
        Assert.Equal((2, 1, 50.0), (result.Tested, result.Confirmed, result.ConfirmedPercent));
        HasFinding(result, FindingCodes.Undefined, "Flat");
    }

    [Fact]
    public void NamesCanHoldPunctuation() =>
        Assert.Equal(
            ["pain: day", "age>60", "PCS (v2)"],
            Hypothesis.Parse("H 1: r(pain: day, age>60) > r(\"PCS (v2)\", age>60)").Variables
        );

    [Theory]
    [InlineData("r(a, b)", "must compare")]
    [InlineData("0.3 < 0.5", "must compare")]
    [InlineData("r(a, b) > 0,5", "'0,5'")]
    [InlineData("|r(a, b) > 0.5", "'|r(a, b)'")]
    [InlineData("r(a, z) > 0.5", "z")]
    [InlineData("d(a, b) > 0.5", "two groups")]
    public void AFaultyHypothesisIsRefused(string hypothesis, string naming) =>
        Refuses(() => ConstructValidity.Test(Scores, [hypothesis]), naming);

    [Fact]
    public void TheCorrelationTableIsReadByScoreAndMeasure()
    {
        var table = ConstructValidity.Correlations(Scores.Select("a", "g"), Scores.Select("b", "c", "flat"));
        Near(-0.5, table["a", "c"].Estimate);
        HasFinding(table, FindingCodes.Undefined, "r(a, flat)");
    }

    [Fact]
    public void ItemScaleCorrelationsMatchR()
    {
        // R 4: cor(p, rowMeans(…), method = "spearman").
        var result = Multitrait.Of(Items, [new("first", ["p", "q", "r"]), new("second", ["s", "t"])]);
        Near(0.975478480328, result["p"].WithScale);
        Near(0.938667971636, result["p"].WithRest);
        Near(-0.593796392155, result["p"].Correlations[1]);
        Assert.Equal(
            (2, 2, 0),
            (result.Scales[1].Convergent, result.Scales[1].Comparisons, result.Scales[1].DefiniteSuccesses)
        );
    }

    [Fact]
    public void AnItemAloneHasNoRestAndAnItemTwiceIsRefused()
    {
        HasFinding(
            Multitrait.Of(Items, [new("first", ["p", "q"]), new("alone", ["s"])]),
            FindingCodes.Undefined,
            "of s"
        );
        Refuses(
            () => Multitrait.Of(Items, [new("first", ["p", "q"]), new("second", ["q", "s"])]),
            "q",
            "first and second"
        );
    }
}
