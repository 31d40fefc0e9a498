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

    private static (Basis, Verdict?) Outcome(LedgerEntry entry) => (entry.Basis, entry.Verdict);
}
