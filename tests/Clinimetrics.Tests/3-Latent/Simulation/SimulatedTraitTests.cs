namespace Clinimetrics.Tests;

public class SimulatedTraitTests
{
    [Fact]
    public void Independent_traits_add_their_means_and_variances()
    {
        SeededRandom random = new(1);
        var sum =
            (2 * SimulatedTrait.Normal(random, 20_000, 1, 1.5)) + SimulatedTrait.Normal(random, 20_000, sd: 4) + 3;

        // The mean is 2 + 3 and the SD √(3² + 4²). The limits are four standard errors.
        Assert.Equal(5, sum.Average(), 0.14);
        Assert.Equal(5, Descriptives.Of(sum).Sd!.Value, 0.1);
        Assert.Throws<InputException>(() => sum + SimulatedTrait.Normal(random, 3));
        Assert.Throws<InputException>(() => SimulatedTrait.Normal(random, 3, sd: -1));
    }

    [Fact]
    public void Each_person_takes_their_groups_level()
    {
        var groups = Grouping.Of("arm", [2, 1, double.NaN]);
        Assert.Equal([7, 5, double.NaN], SimulatedTrait.ByGroup(groups, [5, 7]));
        Assert.Throws<InputException>(() => SimulatedTrait.ByGroup(groups, [5]));
    }
}
