namespace Clinimetrics.Data.Tests;

public class SubscaleEvidenceTests
{
    /// <summary>
    /// One of five skips an item of y. By hand, x's items are the same (alpha 1), and y's are unrelated (alpha 0).
    /// </summary>
    [Fact]
    public void A_subscale_answers_for_its_own_items_and_the_total_for_all()
    {
        var form = Instrument.Summed("form", new(1, 4), [("x", ["a", "b"]), ("y", ["c", "d"])]);
        var answers = Responses.To(
            form,
            [
                [1, 1, 1, 1],
                [2, 2, 1, 4],
                [3, 3, 4, 1],
                [4, 4, 4, 4],
                [2, 2, 3, double.NaN],
            ]
        );
        var evidence = SubscaleEvidence.Of(
            form,
            ["x", "y", "total"],
            Descriptives.Of(answers),
            SubscaleReliability.Of(answers, "x", "y")
        );
        var ratings = CriteriaSets.Load("stroke-thesis").Rate(evidence);

        Assert.Equal(Sufficiency.Sufficient, ratings["x", "completeness"].Rating);
        Assert.Equal(Sufficiency.Insufficient, ratings["y", "completeness"].Rating);
        Assert.Equal(Sufficiency.Insufficient, ratings["total", "completeness"].Rating);
        Assert.Equal(Sufficiency.Sufficient, ratings["x", "internal-consistency"].Rating);
        Assert.Equal(Sufficiency.Insufficient, ratings["y", "internal-consistency"].Rating);
        Assert.Equal(Sufficiency.Indeterminate, ratings["total", "internal-consistency"].Rating);
    }
}
