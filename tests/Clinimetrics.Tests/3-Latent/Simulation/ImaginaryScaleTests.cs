namespace Clinimetrics.Tests;

public class ImaginaryScaleTests
{
    [Fact]
    public void One_yes_or_no_item_has_the_logistic_curve()
    {
        double[] scores = new ImaginaryScale(1, highestAnswer: 1).TrueScores([0, Math.Log(3), 1000]);
        Assert.Equal([0.5, 0.75, 1], scores.Select(score => Math.Round(score, 12)));
    }

    [Fact]
    public void The_true_score_is_the_mean_of_many_days()
    {
        ImaginaryScale scale = new(10);
        var days = scale.Ask([.. Enumerable.Repeat(0.7, 10_000)]);

        // One day's sum has an SD below 2.5, so this is four standard errors.
        Assert.Equal(days.Sums().Average(), scale.TrueScores([0.7])[0], 0.1);
        Assert.True(days["q1"].Average() > days["q10"].Average());
        Assert.Throws<InputException>(() => new ImaginaryScale(0));
    }
}
