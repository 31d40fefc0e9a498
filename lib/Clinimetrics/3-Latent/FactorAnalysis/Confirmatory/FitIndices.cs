using Clinimetrics.Numerics;

namespace Clinimetrics;

internal static class FitIndices
{
    public static double[,] Residuals(double[][] sample, ImpliedMoments implied)
    {
        double[,] residuals = new double[sample.Length, sample.Length];
        for (int a = 0; a < sample.Length; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                residuals[a, b] = residuals[b, a] =
                    (sample[a][b] - implied.Covariances[a][b]) / Math.Sqrt(sample[a][a] * sample[b][b]);
            }
        }

        return residuals;
    }

    /// <param name="inference">Null when the fit gave no test.</param>
    /// <param name="withIntervals">
    /// False leaves out RMSEA's interval and the test of close fit, which replicates do not need.
    /// </param>
    public static CfaFit Of(Solution solution, Estimation estimation, Inference? inference, bool withIntervals)
    {
        int df = solution.Model.Df,
            p = solution.Model.ItemCount,
            n = estimation.N;
        CfaFit none = new(null, df, null, IntervalEstimate.Undefined, null, null, null, null)
        {
            BaselineDf = p * (p - 1) / 2,
        };
        if (!solution.Convergence.Converged || df == 0)
        {
            return solution.Convergence.Converged
                ? none with
                {
                    ChiSquare = n * solution.Discrepancy.Value < 1e-8 ? 0 : null,
                }
                : none;
        }

        double[,] residuals = Residuals(estimation.Sample, solution.Implied);
        double squares = 0;
        for (int a = 0; a < p; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                squares += residuals[a, b] * residuals[a, b];
            }
        }

        double srmr = Math.Sqrt(squares / (p * (p + 1) / 2));
        if (inference is not ({ }, { ScalingFactor: > 0 } test, { } baseline))
        {
            return none with { Srmr = srmr };
        }

        // A shift can take an almost perfect fit below zero.
        double chiSquare = Math.Max(0, test.ChiSquare),
            excess = Math.Max(chiSquare - df, 0),
            baselineRatio = baseline.ChiSquare / baseline.Df;

        // Where χ² is scaled but not shifted, lavaan scales the degrees of freedom of RMSEA's distribution in its
        // place.
        (double statistic, double freedom) =
            test.Shift == 0 ? (test.Unscaled, df * test.ScalingFactor) : (chiSquare, df);
        double rmsea = RmseaFormulas.Estimate(chiSquare, df, n);
        return none with
        {
            ChiSquare = chiSquare,
            P = Tails.ChiSquareUpper(chiSquare, df).Defined(),
            Rmsea = withIntervals
                ? IntervalEstimate.Of(
                    rmsea,
                    RmseaFormulas.Lower(statistic, freedom, n),
                    RmseaFormulas.Upper(statistic, freedom, n)
                )
                : new(rmsea, null, null),
            PClose = withIntervals ? RmseaFormulas.CloseFitP(statistic, freedom, n).Defined() : null,
            Cfi = excess == 0 ? 1 : (1 - (excess / Math.Max(excess, baseline.ChiSquare - baseline.Df))).Defined(),
            Tli = ((baselineRatio - (chiSquare / df)) / (baselineRatio - 1)).Defined(),
            Srmr = srmr,
            UnscaledChiSquare = test.Unscaled,
            ScalingFactor = test.ScalingFactor,
            Shift = test.Shift,
            BaselineChiSquare = baseline.ChiSquare.Defined(),
        };
    }
}
