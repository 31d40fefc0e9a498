namespace Clinimetrics.Tests;

// The tolerances are those of docs/ledger.md.
public class FigureJudgeTests
{
    private static FigureJudge Judge(string printed, FigureKind kind) => new(new("study", [new("x", printed, kind)]));

    [Theory]
    [InlineData(FigureKind.Count, "106", 106, 107)]
    [InlineData(FigureKind.Percent, "23", 24, 24.01)]
    [InlineData(FigureKind.Mean, "46.5", 46, 45.99)]
    [InlineData(FigureKind.Sd, "22.9", 23.4, 23.41)]
    [InlineData(FigureKind.Quantile, "45", 48, 48.01)]
    [InlineData(FigureKind.Coefficient, "0.91", 0.89, 0.889)]
    [InlineData(FigureKind.Coefficient, ">0.30", 0.9, 0.27)]
    [InlineData(FigureKind.EffectSize, "0.80", 0.83, 0.831)]
    [InlineData(FigureKind.Logit, "-1.50", -1.55, -1.551)]
    [InlineData(FigureKind.MeanSquare, "1.81", 1.91, 1.911)]
    [InlineData(FigureKind.FitIndex, "0.058", 0.068, 0.069)]
    [InlineData(FigureKind.Statistic, "60", 66, 66.1)]
    [InlineData(FigureKind.P, "0.052", 0.9, 0.049)]
    [InlineData(FigureKind.P, "<0.001", 0.049, 0.05)]
    [InlineData(FigureKind.P, ">0.900", 0.06, 0.04)]
    public void A_stand_in_agrees_within_the_fixed_tolerance_and_no_further(
        FigureKind kind,
        string printed,
        double inside,
        double outside
    )
    {
        Assert.Equal(Verdict.Agrees, Judge(printed, kind).FromStandIn("x", inside).Verdict);
        Assert.Equal(Verdict.Differs, Judge(printed, kind).FromStandIn("x", outside).Verdict);
    }

    [Fact]
    public void Supplied_data_must_round_to_the_printed_figure()
    {
        var judge = Judge("0.91", FigureKind.Coefficient);

        Assert.Equal((Basis.Supplied, Verdict.Agrees), Outcome(judge.FromSupplied("x", 0.914)));
        Assert.Equal((Basis.Supplied, Verdict.Differs), Outcome(judge.FromSupplied("x", 0.916)));
        Assert.Equal((Basis.Supplied, Verdict.Differs), Outcome(judge.FromSupplied("x", null)));
    }

    [Fact]
    public void Held_out_flagged_and_uncomputed_figures_keep_apart_from_fitted_ones()
    {
        FigureJudge judge = new(
            new(
                "study",
                [
                    new("secret", "0.5", FigureKind.Coefficient) { HeldOut = true },
                    new("share", "5", FigureKind.Percent),
                    new("lost", "180", FigureKind.Count) { Unavailable = "No rows." },
                ],
                [Relation.Of("percent", ("count", 5), ("total", 161), ("percent", "share"))]
            )
        );

        Assert.Equal((Basis.HeldOut, Verdict.Agrees), Outcome(judge.FromStandIn("secret", 0.5)));
        Assert.Equal((Basis.Recomputed, Verdict.SourceInconsistent), Outcome(judge.FromStandIn("share", 5)));
        Assert.Equal((Basis.Supplied, Verdict.SourceInconsistent), Outcome(judge.FromSupplied("share", 3.1)));
        Assert.Equal((Basis.Unavailable, null), Outcome(judge.FromPrint("lost")));
        Assert.Equal("No rows.", judge.FromPrint("lost").Reason);
    }

    // 149 of 289 is 51.56%.
    [Fact]
    public void A_figure_that_is_no_target_is_never_fitted()
    {
        FigureJudge judge = new(
            new(
                "study",
                [new("men", "51.5", FigureKind.Percent), new("floor", "0.0", FigureKind.Percent) { IsTarget = false }],
                [Relation.Of("percent", ("count", 149), ("total", 289), ("percent", "men"))]
            )
        );

        Assert.False(judge.IsTarget("men") || judge.IsTarget("floor"));
        Assert.Equal((Basis.Recomputed, Verdict.Agrees), Outcome(judge.FromStandIn("men", 40)));
        Assert.Contains("cut off", judge.FromPrint("men").Note, StringComparison.Ordinal);
        Assert.Equal((Basis.HeldOut, Verdict.Agrees), Outcome(judge.FromStandIn("floor", 0.3)));
    }

    [Fact]
    public void A_slip_that_only_a_reader_sees_never_agrees()
    {
        FigureJudge judge = new(
            new("study", [new("r", "0.52", FigureKind.Coefficient) { IsTarget = true }])
            {
                Judgements = [new("sign", "A sign") { Figures = ["r"], Arithmetic = "It fits as −0.52." }],
            }
        );

        Assert.Equal((Basis.Fitted, Verdict.SourceInconsistent), Outcome(judge.FromStandIn("r", 0.52)));
        Assert.Equal((Basis.Supplied, Verdict.SourceInconsistent), Outcome(judge.FromSupplied("r", 0.52)));
        Assert.Equal("sign", judge.FromPrint("r").Discrepancy);
    }

    [Fact]
    public void A_sum_that_cannot_tell_gives_its_figures_no_verdict()
    {
        FigureJudge judge = new(
            new(
                "study",
                [new("north", "230", FigureKind.Count), new("all", "289", FigureKind.Count)],
                [Relation.Of("sum", ("parts", new object[] { "north", 50 }), ("total", "all"))]
            )
        );

        Assert.Equal((Basis.Unavailable, null), Outcome(judge.FromPrint("all")));
        Assert.Equal((Basis.Fitted, Verdict.Agrees), Outcome(judge.FromStandIn("north", 230)));
    }

    private static (Basis, Verdict?) Outcome(LedgerEntry entry) => (entry.Basis, entry.Verdict);
}
