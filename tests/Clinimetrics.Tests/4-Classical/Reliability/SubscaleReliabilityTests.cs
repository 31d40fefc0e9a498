namespace Clinimetrics.Tests;

public class SubscaleReliabilityTests
{
    private static readonly Instrument Form = Instrument.Summed(
        "form",
        new(1, 4),
        [("x", ["a", "b"]), ("y", ["c", "d"])]
    );

    private static readonly Responses Answers = Responses.To(
        Form,
        [
            [1, 2, 1, 1],
            [2, 1, 3, 3],
            [3, 4, 2, 2],
            [4, 3, 4, 4],
        ]
    );

    /// <summary>
    /// By hand: each item's variance is 5/3. x is 3 3 7 7, of variance 16/3, so alpha is 2 (1 − 10/16). y is 2 6 4 8,
    /// of variance 20/3 and alpha 1. Their covariance is 8/3.
    /// </summary>
    [Fact]
    public void Alpha_the_error_and_the_corrected_correlation_are_those_worked_by_hand()
    {
        var result = SubscaleReliability.Of(Answers, "x", "y");
        Near(0.75, result["x"].Reliability.Alpha.Estimate);
        Near(Math.Sqrt(16.0 / 3 * 0.25), result["x"].Sem);
        var pair = Assert.Single(result.Pairs);
        Near(8 / Math.Sqrt(320), pair.Observed);
        Near(8 / Math.Sqrt(320 * 0.75), pair.Corrected);
    }

    [Fact]
    public void Scores_that_share_items_get_no_correction() =>
        Assert.Null(Assert.Single(SubscaleReliability.Of(Answers, "x", "total").Pairs).Corrected);
}
