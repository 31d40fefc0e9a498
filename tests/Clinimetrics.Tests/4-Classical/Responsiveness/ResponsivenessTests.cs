namespace Clinimetrics.Tests;

public class ResponsivenessTests
{
    private static readonly double[] Before = [40, 35, 52, 60, 28, 45, 33, 50, 41, 38, 55, 47],
        After = [55, 35, 60, 58, 48, 60, 41, 52, 61, 34, 70, 52];
    private static readonly double[] Improved = [1, 0, 1, 0, 1, 0, 0, 1, 1, 0, 1, 1];

    [Fact]
    public void TestsAndEffectSizesMatchR()
    {
        // R 4: t.test(paired = TRUE), wilcox.test(paired = TRUE, exact = FALSE, correct = FALSE), and the three
        // formulas.
        var result = Responsiveness.Of(Before, After);
        Near(3.485547961, result.PairedT.T, 1e-8);
        Near(3.13258745196, result.PairedT.Difference.Lower, 1e-7);
        Assert.Equal((11, 61.5), (result.Wilcoxon.N, result.Wilcoxon.PositiveRankSum));
        Near(0.0109978068, result.Wilcoxon.P);
        Near(0.889414635679, result.Ses);
        Near(1.006191026677, result.Srm);
        Near(1.015980592036, result.SrmAdjusted);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void ImportantChangeMatchesRInEitherDirection(int sign)
    {
        // R 4: glm(binomial), and DeLong's variance from the matrix of all pairs. The cut, by hand: above 1 lie 7 of 7
        // and 2 of 5.
        var anchor = Responsiveness
            .Of(
                [.. Before.Select(x => sign * x)],
                [.. After.Select(x => sign * x)],
                new() { Anchor = AnchorOf(Improved), LowerIsBetter = sign < 0 }
            )
            .Anchor;
        Near(0.814285714286, anchor.Auc.Estimate);
        Near(0.547187645969, anchor.Auc.Lower);
        Near(sign * 12.142857142857, anchor.MicMeanChange.Estimate);
        Assert.Equal(new RocPoint(sign, 1, 0.6), anchor.BestCut);
        Near(sign * 7.671343624874, anchor.MicPredictive.Estimate, 1e-7);
        Near(sign * 7.259503756750, anchor.MicAdjusted.Estimate, 1e-7);
    }

    [Fact]
    public void AnAnswerInNeitherListLeavesTheAnchorOnly()
    {
        var rating = Grouping.Of("rating", [1, 3, 2, 3, 1, 3, 9, 2, 1, 3, 1, double.NaN]);
        var result = Responsiveness.Of(
            Before,
            After,
            new() { Anchor = Anchor.Of(rating, ["1", "2"], ["3", "4"], ["2"]), Subgroups = rating }
        );
        Assert.Equal((12, 10), (result.N, result.Anchor.N));
        Near((8 + 2) / 2.0, result.Anchor.MicMeanChange.Estimate);
        Near((15 + 20 + 20 + 15) / 4.0, result.Subgroups[0].MeanChange);
        HasFinding(result, FindingCodes.UnusedCategory, "answer 4");
    }

    [Fact]
    public void BootstrapIntervalsCoverTheTrueEffect()
    {
        int covered = Enumerable
            .Range(0, 200)
            .Count(study =>
            {
                var random = new SeededRandom(5, study);
                double[] before = [.. Enumerable.Range(0, 80).Select(_ => random.Normal(50, 10))];
                var srm = Responsiveness
                    .Of(
                        before,
                        [.. before.Select(x => x + random.Normal(4, 8))],
                        new() { Bootstrap = new(200, study) { Threads = 1 } }
                    )
                    .Intervals.Srm;
                return srm.Lower < 0.5 && srm.Upper > 0.5;
            });
        Assert.InRange(covered, 180, 198);
    }

    [Theory]
    [InlineData(new[] { 1, double.NaN }, new[] { double.NaN, 2 }, "nobody has both")]
    [InlineData(new[] { 1.0 }, new[] { 2.0 }, "only one patient")]
    [InlineData(new[] { 3, 3, 3.0 }, new[] { 4, 5, 7.0 }, "baseline scores do not vary")]
    [InlineData(new[] { 0.1, 0.2, 0.7 }, new[] { 0.4, 0.5, 1.0 }, "same amount")]
    [InlineData(new[] { 1, 2, 3.0 }, new[] { 1, 2, 3.0 }, "nobody changed")]
    public void WhatIsUndefinedSaysWhy(double[] before, double[] after, string reason) =>
        HasFinding(Responsiveness.Of(before, after), FindingCodes.Undefined, reason);

    [Fact]
    public void AnAnchorThatCannotGiveACutSaysWhy()
    {
        ChangeResult With(Func<int, bool> improved) =>
            Responsiveness.Of(
                Before,
                After,
                new() { Anchor = AnchorOf(Before.Select((_, i) => improved(i) ? 1.0 : 0)) }
            );
        HasFinding(With(_ => true), FindingCodes.Undefined, "both improved and unimproved");
        Assert.Null(With(_ => false).Anchor.Auc.Estimate);
        HasFinding(With(i => After[i] - Before[i] > 6), FindingCodes.Undefined, "do not overlap");
        HasFinding(With(i => Improved[i] == 0), "anchor-direction");
    }

    [Fact]
    public void ReliableChangeIsBeyondTheSmallestDetectable()
    {
        // 1.96 · √2 · 3 = 8.32; five changes are 15 or 20.
        var result = Responsiveness.Of(Before, After, new() { Sem = 3, Anchor = AnchorOf(Improved) });
        Near(8.315575747, result.Detectable.Sdc);
        Assert.Equal((5, 7, 0), (result.Detectable.Improved, result.Detectable.Unchanged, result.Detectable.Worsened));
        HasFinding(result, "sdc-above-mic");
        Refuses(() => Responsiveness.Of(Before, After, new() { Reliability = 85 }), "reliability", "85");
    }

    [Fact]
    public void OnePatientFollowsTheStrokeThesisExample()
    {
        // Fernández Concepción 2009, chapter IV: 37 points with a SEM of 1.28 reach 38.28 at 68%.
        var patient = Responsiveness.OnePatient(37, new(1.28) { LowerIsBetter = true, Mic = 10 }, after: 30);
        Near(38.28, patient.Within68.Maximum);
        Near(-7 / (1.28 * Math.Sqrt(2)), patient.Change.ReliableChangeIndex);
        Assert.Equal((ReliableChange.Improved, false), (patient.Change.Verdict, patient.Change.IsImportant));
        Near(0, Responsiveness.OnePatient(2, new(5) { Range = new(0, 100) }).Within95.Minimum);
        Refuses(() => Responsiveness.OnePatient(2, new(5) { Range = new(0, 100) }, 120), "120", "0 to 100");
    }

    private static Anchor AnchorOf(IEnumerable<double> improved) => Anchor.Of(Grouping.Of("better", improved), ["1"]);
}
