namespace Clinimetrics.Tests;

// Made-up answers. Expected values are from R 4.2: alpha of psych 2.2.9, cor and factanal.
public class ReliabilityTests
{
    private static readonly double[] A = [0, 1, 1, 2, 2, 3, 3, 4, 2, 1, 4, 3];
    private static readonly double[] B = [1, 0, 2, 2, 3, 2, 4, 4, 1, 1, 3, 3];
    private static readonly double[] C = [0, 2, 1, 1, 3, 3, 2, 4, 2, 0, 4, 2];
    private static readonly double[] D = [2, 0, 1, 3, 1, 4, 3, 3, 2, 2, 2, 4];

    private static Responses Answers(params double[][] columns) =>
        Responses.FromColumns([.. "abcd"[..columns.Length].Select(name => $"{name}")], columns, new(0, 4));

    [Fact]
    public void Alpha_and_its_item_statistics_match_psych()
    {
        var result = Reliability.Of(Answers(A, B, C, D));

        Near(0.84366538407, result.Alpha.Estimate);
        Near(0.62287949275, result.Alpha.Lower);
        Near(0.94952576799, result.Alpha.Upper);
        Near(0.84302316092, result.StandardizedAlpha);
        Near(0.5731223542, result.MeanInterItemCorrelation);
        Near(0.68239258635, result["a"].AlphaIfDeleted);
        Near(0.89268292683, result["d"].AlphaIfDeleted);
        Near(0.74924889975, result["b"].RestPearson);
        Near(0.62715021935, result["c"].RestSpearman);
        Near(4 * 1.0523692606 * Math.Sqrt(1 - 0.84366538407), result.Sem);
    }

    [Fact]
    public void Omega_matches_factanal_and_names_a_Heywood_item()
    {
        var result = Reliability.Of(Answers(A, B, C, D));

        Near(0.88435701443, result.Omega, 1e-6);
        Assert.Equal("a", HasFinding(result, FindingCodes.Heywood).Item);
    }

    [Fact]
    public void Pairwise_alpha_matches_psych_and_listwise_says_what_it_dropped()
    {
        var answers = Answers([double.NaN, .. A[1..]], B, [.. C[..4], double.NaN, .. C[5..]], D);

        Near(0.85066580567, Reliability.Of(answers, new() { Deletion = Deletion.Pairwise }).Alpha.Estimate);
        HasFinding(Reliability.Of(answers), FindingCodes.RowsDropped, "2 of 12");
    }

    [Fact]
    public void An_opposed_item_is_reported_and_only_reversed_on_request()
    {
        var answers = Answers(A, B, C, [.. D.Select(value => 4 - value)]);

        Assert.Equal("d", HasFinding(Reliability.Of(answers), FindingCodes.NegativeItem).Item);
        Near(0.84366538407, Reliability.Of(answers.Reverse("d")).Alpha.Estimate);
    }

    [Fact]
    public void The_error_is_in_a_scores_units_only_when_the_items_are_turned_as_it_turns_them()
    {
        var instrument = Instrument.Summed("four", new(0, 4), [("total", ["a", "b", "c", "d"])], reverse: ["d"]);
        var answers = Responses.To(instrument, [.. A.Select((_, i) => new[] { A[i], B[i], C[i], 4 - D[i] })]);

        Assert.Equal("total", Reliability.Of(answers.Subscale("total")).Score);
        Near(4 * 1.0523692606, Reliability.Of(answers.Subscale("total")).Sd);
        Assert.Null(Reliability.Of(answers).Score);
        Near(Descriptives.Of(answers.Sums()).Sd!.Value, Reliability.Of(answers).Sd);
    }

    [Fact]
    public void A_constant_item_leaves_alpha_and_undefines_what_needs_correlations()
    {
        var result = Reliability.Of(Answers(A, B, C, [.. D.Select(_ => 2.0)]));

        // The three varying items have alpha 0.8927; a fourth without variance changes k/(k − 1) from 3/2 to 4/3.
        Near(0.89268292683 * (4.0 / 3) / 1.5, result.Alpha.Estimate);
        Assert.Null(result.StandardizedAlpha);
        Assert.Null(result.Omega);
        HasFinding(result, FindingCodes.ConstantItem, "to d,");
    }

    [Fact]
    public void Alpha_is_undefined_with_a_reason_when_the_sum_is_constant_or_nobody_is_complete()
    {
        HasFinding(
            Reliability.Of(Answers(A, [.. A.Select(value => 4 - value)])),
            FindingCodes.Undefined,
            "no variance"
        );
        HasFinding(Reliability.Of(Answers([1, double.NaN], [double.NaN, 2])), FindingCodes.Undefined, "fewer than two");
        Refuses(() => Reliability.Of(Answers(A)), "two items");
    }

    [Fact]
    public void Alpha_is_the_average_consistency_ICC_in_any_order_of_rows_and_items()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var random = new SeededRandom(seed);
            var trait = Enumerable.Range(0, 8 + random.Below(40)).Select(_ => random.Normal(2)).ToArray();
            var answers = Answers([
                .. Enumerable
                    .Range(0, 4)
                    .Select(_ => trait.Select(t => Math.Clamp(Math.Round(t + random.Normal()), 0, 4)).ToArray()),
            ]);
            var order = Enumerable.Range(0, trait.Length).ToArray();
            random.Shuffle(order);

            var alpha = Reliability.Of(answers.Rows(order).Select("c", "a", "d", "b")).Alpha;
            var icc = Agreement.Of(answers).Icc.ConsistencyAverage;

            Near(icc.Estimate!.Value, alpha.Estimate);
            Near(icc.Lower!.Value, alpha.Lower, 1e-8);
        }
    }
}
