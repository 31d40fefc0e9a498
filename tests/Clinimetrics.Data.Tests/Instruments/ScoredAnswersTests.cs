namespace Clinimetrics.Data.Tests;

public class ScoredAnswersTests
{
    [Fact]
    public void Scores_stand_beside_their_items()
    {
        // By hand: 5 × (10 − 4) for pain, and 5/3 × 18 for function.
        var both = Responses
            .To(
                Instruments.AsesP,
                [
                    [4, 2, 1, 1, 3, 3, 2, 1, 1, 2, 2],
                ]
            )
            .WithScores();
        Assert.Equal(4, both["ases_pain"][0]);
        Assert.Equal(60, both["total"][0], 9);
    }
}
