namespace Clinimetrics.Tests;

public class KnownGroupsTests
{
    private static readonly double[] Values =
    [
        12,
        15,
        15,
        18,
        20,
        22,
        22,
        25,
        15,
        20,
        24,
        25,
        25,
        28,
        31,
        22,
        25,
        30,
        31,
        35,
        35,
    ];
    private static readonly double[] Codes =
    [
        .. Enumerable.Repeat(1.0, 8),
        .. Enumerable.Repeat(2.0, 7),
        .. Enumerable.Repeat(3.0, 6),
    ];

    [Fact]
    public void TwoGroupsMatchR()
    {
        // R 4: t.test(var.equal = TRUE), t.test, wilcox.test(exact = FALSE, correct = FALSE).
        var result = KnownGroups.Compare(Values[..15], Grouping.Of("g", Codes[..15]));
        Near(-2.162361988, result.Student.T);
        Near(0.0498180862, result.Student.P);
        Near(-10.74504516153, result.Student.Difference.Lower, 1e-7);
        Near(11.85107423, result.Welch.Df, 1e-7);
        Near(0.0542352474, result.Welch.P);
        Near(11.5, result.MannWhitney.U);
        Near(0.0540064437, result.MannWhitney.P);
        Near(-1.11912865081, result.CohensD.Estimate);

        // The usual approximation to the correction, 1 − 3 / (4 df − 1).
        Near(-1.11912865081 * (1 - (3.0 / 51)), result.HedgesG.Estimate, 1e-3);
    }

    [Fact]
    public void ThreeGroupsMatchR()
    {
        // R 4: kruskal.test, anova(lm), chisq.test(x > median(x), g). Jonckheere's z is that of Kendall's S with the
        // group's number.
        var result = KnownGroups.Compare(Values, Grouping.Of("g", Codes));
        Near(9.626634064, result.KruskalWallis.H, 1e-8);
        Near(8.60505, result.Anova.F, 1e-5);
        Near(7.278409091, result.MedianTest.ChiSquare, 1e-8);
        Near(3.2211999, result.Jonckheere.Z, 1e-7);
        Assert.Null(result.Student);
        Assert.Empty(result.Findings);
    }

    [Fact]
    public void RankTestsAgreeForTwoGroupsAndIgnoreTheUnit()
    {
        var random = new SeededRandom(3);
        for (int trial = 0; trial < 50; trial++)
        {
            double[] sums = [.. Enumerable.Range(0, 40).Select(_ => (double)random.Below(8))];
            var groups = Grouping.Of("g", sums.Select((_, i) => (double)(i % 3 % 2)));
            var plain = KnownGroups.Compare(sums, groups);
            var noisy = KnownGroups.Compare(
                [.. sums.Select((sum, i) => i % 2 == 0 ? sum * 5 / 3 : sum * (5.0 / 3))],
                groups
            );
            Near(plain.KruskalWallis.P, plain.MannWhitney.P);
            Near(-plain.MannWhitney.Z, plain.Jonckheere.Z);
            Near(plain.KruskalWallis.H, noisy.KruskalWallis.H);
            Near(plain.MedianTest.ChiSquare, noisy.MedianTest.ChiSquare);
        }
    }

    [Fact]
    public void AnEmptyGroupIsShownAndLeftOutOfTheTests()
    {
        var result = KnownGroups.Compare(Values[..15], Grouping.Cut("g", Codes[..15], [2, 3]));
        Assert.Equal([8, 7, 0], result.Groups.Select(group => group.N));
        Near(-2.162361988, result.Student.T);
        HasFinding(result, FindingCodes.Undefined, "≥ 3");
    }

    [Theory]
    [InlineData(new[] { 1, 2, 3.0 }, new[] { 1, 1, 1.0 }, "fewer than two groups")]
    [InlineData(new double[0], new double[0], "fewer than two groups")]
    [InlineData(new[] { 4, 4, 4.0 }, new[] { 1, 1, 2.0 }, "every value is the same")]
    [InlineData(new[] { 4, 4, 5, 5.0 }, new[] { 1, 1, 2, 2.0 }, "do not vary within")]
    [InlineData(new[] { 4, 6, 5.0 }, new[] { 1, 1, 2.0 }, "a single value")]
    [InlineData(new[] { 4, 5, 5, 5.0 }, new[] { 1, 1, 2, 2.0 }, "no value lies above")]
    public void WhatCannotBeTestedSaysWhy(double[] values, double[] groups, string reason) =>
        HasFinding(KnownGroups.Compare(values, Grouping.Of("g", groups)), FindingCodes.Undefined, reason);

    [Fact]
    public void CountsMatchR()
    {
        // R 4: chisq.test(matrix(c(8, 2, 3, 9), 2), correct = FALSE) and fisher.test.
        int[] cells = [8, 2, 3, 9];
        int[] cellOf = [.. cells.SelectMany((count, cell) => Enumerable.Repeat(cell, count))];
        var test = KnownGroups
            .Compare(
                new Grouping("sex", ["f", "m", "x"], cellOf.Select(cell => cell % 2)),
                new Grouping("g", ["a", "b"], cellOf.Select(cell => cell / 2))
            )
            .ChiSquare;
        Near(6.6, test.ChiSquare);
        Near(0.0101978768, test.P);
        Near(0.0299731228524, test.FisherP);
        Near(Math.Sqrt(6.6 / 22), test.CramersV);
    }

    [Fact]
    public void ABaselineTableCountsAmongThoseWithAValue()
    {
        var table = Baseline.Table(
            [
                Characteristic.Mean("age", Values[..15]),
                Characteristic.Median("years", Values[..15]),
                Characteristic.Counts(Grouping.Of("sex", [null, "m", "m", .. Enumerable.Repeat("f", 12)])),
            ],
            Grouping.Of("g", Codes[..15])
        );
        Assert.Equal([15, 8, 7], table.Columns.Select(column => column.N));
        Near(0.0498180862, table["age"].P);
        Near(0.0540064437, table["years"].P);
        Near(19, table["years"].Summaries[1].Median);
        Assert.Equal(1, table["sex"].Missing);
        Assert.Equal([100.0 * 2 / 14, 100.0 * 2 / 7, 0], table["sex"].Categories[1].Percents);
    }

    [Fact]
    public void RowsMustLineUp() =>
        Refuses(() => KnownGroups.Compare([1, 2], Grouping.Of("sex", [1.0])), "2 rows", "sex has 1");
}
