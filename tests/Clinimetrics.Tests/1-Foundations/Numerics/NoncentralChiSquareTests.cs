using Clinimetrics.Numerics;

namespace Clinimetrics.Tests;

public class NoncentralChiSquareTests
{
    // R: pchisq(statistic, df, ncp, lower.tail = FALSE)
    [Theory]
    [InlineData(59.476, 44, 11.66, 0.348707003548)]
    [InlineData(3, 2, 0.5, 0.304093969956)]
    [InlineData(900, 377, 722, 0.999737719603)]
    [InlineData(12000, 54, 11500, 0.0196056868311)]
    public void The_upper_tail_is_Rs_and_can_be_inverted(
        double statistic,
        double df,
        double noncentrality,
        double expected
    )
    {
        Near(expected, NoncentralChiSquare.Upper(statistic, df, noncentrality), 1e-9);
        Near(noncentrality, NoncentralChiSquare.Noncentrality(statistic, df, expected), 1e-4);
    }
}
