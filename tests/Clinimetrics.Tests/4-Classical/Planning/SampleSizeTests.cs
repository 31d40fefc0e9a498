namespace Clinimetrics.Tests;

public class SampleSizeTests
{
    [Theory]
    [InlineData(11, 0.3, 158)]
    [InlineData(7, 0.3, 100)]
    [InlineData(38, 0, 380)]
    public void RecruitmentAllowsForAttrition(int items, double attrition, int recruit) =>
        Assert.Equal(recruit, SampleSize.PerItem(items, 10, attrition).Recruit);

    [Fact]
    public void TheColombianStudyNeedsFifty()
    {
        // Llinás et al. 2022: 50 patients for 90% power at an ICC of 0.4. R's pf and qf give 0.89962 at 49 and 0.90486
        // at 50.
        var plan = SampleSize.ForIcc(new(0.4));
        Assert.Equal(50, plan.Complete);
        Near(0.904859838881, plan.Power, 1e-8);
    }

    [Fact]
    public void AMinimumAndThreeRatersMatchR() =>
        Assert.Equal(
            36,
            SampleSize
                .ForIcc(
                    new(0.85)
                    {
                        Minimum = 0.7,
                        Measurements = 3,
                        Power = 0.8,
                        TwoSided = true,
                    }
                )
                .Complete
        );

    [Fact]
    public void AnImpossibleDesignIsRefused()
    {
        Refuses(() => SampleSize.ForIcc(new(0.6) { Minimum = 0.7 }), "0.6", "0.7");
        Refuses(() => SampleSize.ForIcc(new(0.4) { Power = 90 }), "90");
        Refuses(() => SampleSize.ForIcc(new(0.0001)), "more than");
        Refuses(() => SampleSize.PerItem(11, attrition: 30), "30");
    }
}
