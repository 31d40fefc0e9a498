namespace Clinimetrics.Tests;

public class DifPowerTests
{
    private static readonly RaschResult Fit = Rasch.RatingScale(
        new ImaginaryScale(4).Ask(SimulatedTrait.Normal(new(1), 300))
    );

    [Fact]
    public void Without_DIF_the_power_is_the_significance_level()
    {
        // 0.05 within three binomial standard errors of 400 studies.
        Assert.InRange(DifPower.Of(Fit, "q2", 0, 60, [60], new(400)).Points[0].Power, 0.017, 0.083);
    }

    [Fact]
    public void Large_DIF_is_found_in_a_large_group_and_often_missed_in_a_tiny_one()
    {
        var points = DifPower.Of(Fit, "q2", 1.5, 150, [150, 2], new(40)).Points;
        Assert.InRange(points[0].Power, 0, 0.6);
        Assert.Equal((150, 1), (points[1].SecondGroup, points[1].Power));
        Assert.Throws<InputException>(() => DifPower.Of(Fit, "q2", 1, 150, [0]));
    }
}
