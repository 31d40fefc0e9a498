using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace Clinimetrics.Numerics;

/// <summary>
/// The noncentral χ² distribution, on which RMSEA's interval and the test of close fit rest. An undefined argument
/// gives NaN.
/// </summary>
internal static class NoncentralChiSquare
{
    /// <summary>
    /// P(X &gt; statistic): a Poisson mixture of central tails, summed over all the terms that carry weight.
    /// </summary>
    public static double Upper(double statistic, double df, double noncentrality)
    {
        if (!double.IsFinite(statistic + df + noncentrality) || df <= 0 || noncentrality < 0)
        {
            return double.NaN;
        }

        if (statistic <= 0 || noncentrality == 0)
        {
            return Tails.ChiSquareUpper(statistic, df);
        }

        double mean = noncentrality / 2,
            x = statistic / 2,
            reach = 40 + (9 * Math.Sqrt(mean));
        double first = Math.Max(0, Math.Floor(mean - reach)),
            shape = (df / 2) + first;
        double tail = SpecialFunctions.GammaUpperRegularized(shape, x);

        // Weights and steps stay logarithms, since either may start far below the smallest double.
        double logWeight = (first * Math.Log(mean)) - mean - SpecialFunctions.GammaLn(first + 1);
        double logStep = (shape * Math.Log(x)) - x - SpecialFunctions.GammaLn(shape + 1);
        double sum = 0,
            weights = 0;
        for (double j = first; j <= mean + reach; j++)
        {
            double weight = Math.Exp(logWeight);
            sum += weight * tail;
            weights += weight;
            tail += Math.Exp(logStep);
            logStep += Math.Log(x / (shape + 1));
            logWeight += Math.Log(mean / (j + 1));
            shape++;
        }

        return Math.Min(1, sum / weights);
    }

    /// <summary>
    /// The noncentrality that puts <paramref name="upperTail"/> above the statistic; 0 when the central distribution
    /// already puts more there.
    /// </summary>
    public static double Noncentrality(double statistic, double df, double upperTail)
    {
        double central = Upper(statistic, df, 0);
        if (double.IsNaN(central) || central >= upperTail)
        {
            return double.IsNaN(central) ? double.NaN : 0;
        }

        double spread = 20 * Math.Sqrt(statistic + df + 4);
        double from = Math.Max(0, statistic - df - spread),
            to = statistic + spread;
        return Brent.TryFindRoot(
            lambda => Upper(statistic, df, lambda) - upperTail,
            from,
            to,
            1e-10 * (1 + Math.Sqrt(statistic)),
            200,
            out double root
        )
            ? root
            : double.NaN;
    }
}
