namespace Clinimetrics.Tests;

public class PercentilesTests
{
    // By the rule itself: (999 + 1) × 0.025 = 25, and (9 + 1) × 0.25 = 2.5. Type 7 would give 25.95 and 3.
    [Theory]
    [InlineData(999, 0.95, 25, 975)]
    [InlineData(9, 0.5, 2.5, 7.5)]
    public void Limits_are_the_order_statistics_at_one_more_than_the_count(
        int count,
        double confidence,
        double lower,
        double upper
    )
    {
        Percentiles percentiles = new(Enumerable.Range(1, count).Reverse().Select(i => (double)i).Append(double.NaN));

        Assert.Equal(count, percentiles.Count);
        Assert.Equal(lower, percentiles.Central(confidence).Lower, 1e-9);
        Assert.Equal(upper, percentiles.Central(confidence).Upper, 1e-9);
    }
}
