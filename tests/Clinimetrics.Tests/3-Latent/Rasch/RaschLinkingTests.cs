namespace Clinimetrics.Tests;

public class RaschLinkingTests
{
    private static readonly Responses Answers = new ImaginaryScale(6).Ask(SimulatedTrait.Normal(new(1), 300));
    private static readonly RaschResult Full = Rasch.RatingScale(Answers);

    [Fact]
    public void The_other_form_adds_what_is_expected_of_its_extra_item()
    {
        var five = Answers.Drop("q6");
        var link = Rasch.RatingScale(five, new() { Anchors = Full.Anchors(five.Names) }).LinkTo(Full);

        // At a maximum likelihood measure, the expected score on the items answered is the score itself.
        Assert.Equal(16, link.Scores.Count);
        Assert.All(link.Scores.Skip(1).SkipLast(1), row =>
            Assert.Equal(row.Score + Full.Expected("q6", row.Measure), row.Expected, 1e-4)
        );
    }

    [Fact]
    public void Forms_on_scales_of_their_own_are_refused() =>
        Assert.Throws<InputException>(() => Rasch.RatingScale(Answers.Drop("q6")).LinkTo(Full));
}
