namespace Clinimetrics.Reporting.Tests;

public class ScoreProfileTests
{
    [Fact]
    public void A_profile_has_a_bar_for_each_score_of_one_person()
    {
        var form = Instrument.Summed("form", new(1, 4), [("x", ["a", "b"]), ("y", ["c", "d"])]);
        var scores = Scoring
            .Score(
                Responses.To(
                    form,
                    [
                        [1, 1, 1, 1],
                        [2, 3, 4, 4],
                    ]
                )
            )
            .AsResponses("x", "y");
        var bars = Assert.IsType<Bars>(Assert.Single(scores.Profile("Second", row: 1).Series));
        Assert.Equal([5.0, 8], bars.Lengths);
        Refuses(() => scores.Profile("Third", row: 2), "no row 2");
    }
}
