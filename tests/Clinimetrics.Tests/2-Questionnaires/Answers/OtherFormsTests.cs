namespace Clinimetrics.Tests;

public class OtherFormsTests
{
    private static readonly Instrument Whole = Instrument.Summed("whole", new(1, 5), [("sum", ["a", "b", "c"])]);

    [Fact]
    public void A_short_form_scores_its_own_items_and_keeps_what_is_known_of_the_answers()
    {
        Finding synthetic = new(FindingCodes.Synthetic, "made up");
        Dataset data = new("made up", [new("a", [1.0, 5]), new("b", [2.0, 4]), new("c", [3.0, 3])])
        {
            Findings = [synthetic],
        };
        var scores = Scoring.Score(
            data.Responses(Whole).AsForm(Instrument.Summed("short", new(1, 5), [("sum", ["a", "c"])]))
        );
        Assert.Equal([4.0, 8], scores["sum"].ToArray());
        Assert.Contains(synthetic, scores.Findings);
    }

    [Fact]
    public void A_form_with_an_item_that_was_not_asked_is_refused()
    {
        var other = Instrument.Summed("other", new(1, 5), [("sum", ["a", "unasked"])]);
        Refuses(
            () =>
                Responses
                    .To(
                        Whole,
                        [
                            [1, 2, 3],
                        ]
                    )
                    .AsForm(other),
            "unasked"
        );
    }
}
