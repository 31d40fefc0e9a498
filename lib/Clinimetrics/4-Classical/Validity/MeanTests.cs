using Clinimetrics.Numerics;
using MathNet.Numerics;

namespace Clinimetrics;

/// <summary>Tests of means, on samples without gaps. Each is null when its standard error is zero or unknown.</summary>
internal static class MeanTests
{
    public static TTest? Student(double[] first, double[] second, double confidence) =>
        Test(
            Moments.Mean(first) - Moments.Mean(second),
            PooledSd(first, second) * Math.Sqrt((1.0 / first.Length) + (1.0 / second.Length)),
            first.Length + second.Length - 2,
            confidence
        );

    public static TTest? Welch(double[] first, double[] second, double confidence)
    {
        double a = Moments.Variance(first) / first.Length,
            b = Moments.Variance(second) / second.Length;
        double df = (a + b) * (a + b) / ((a * a / (first.Length - 1)) + (b * b / (second.Length - 1)));
        return Test(Moments.Mean(first) - Moments.Mean(second), Math.Sqrt(a + b), df, confidence);
    }

    public static TTest? Test(double difference, double standardError, double df, double confidence) =>
        standardError > 0 && df > 0
            ? new(
                difference / standardError,
                df,
                Tails.StudentTwoSided(difference / standardError, df),
                IntervalEstimate.Around(difference, Tails.StudentCritical(confidence, df) * standardError)
            )
            : null;

    public static OneWayAnova? Anova(double[][] samples)
    {
        int n = samples.Sum(sample => sample.Length),
            dfBetween = samples.Length - 1,
            dfWithin = n - samples.Length;
        double mean = samples.Sum(sample => sample.Sum()) / n;
        double between = samples.Sum(sample => sample.Length * Math.Pow(Moments.Mean(sample) - mean, 2)),
            within = samples.Sum(SumOfSquares);
        double f = between / dfBetween / (within / dfWithin);
        return within > 0
            ? new(f, dfBetween, dfWithin, Tails.FUpper(f, dfBetween, dfWithin), between / (between + within))
            : null;
    }

    /// <summary>
    /// Cohen's d with SE² = (n₁ + n₂)/(n₁n₂) + d²/(2(n₁ + n₂)), and Hedges' g by the exact gamma correction.
    /// </summary>
    public static (IntervalEstimate D, IntervalEstimate G) StandardisedDifference(
        double[] first,
        double[] second,
        double confidence
    )
    {
        double n = first.Length + second.Length,
            df = n - 2;
        double d = (Moments.Mean(first) - Moments.Mean(second)) / PooledSd(first, second);
        double margin =
            Tails.NormalCritical(confidence) * Math.Sqrt((n / first.Length / second.Length) + (d * d / (2 * n)));
        double shrink =
            df > 1
                ? Math.Exp(SpecialFunctions.GammaLn(df / 2) - SpecialFunctions.GammaLn((df - 1) / 2))
                    / Math.Sqrt(df / 2)
                : double.NaN;
        return (IntervalEstimate.Around(d, margin), IntervalEstimate.Around(shrink * d, shrink * margin));
    }

    private static double PooledSd(double[] first, double[] second) =>
        Math.Sqrt((SumOfSquares(first) + SumOfSquares(second)) / (first.Length + second.Length - 2));

    private static double SumOfSquares(double[] sample) =>
        sample.Length < 2 ? 0 : Moments.Variance(sample) * (sample.Length - 1);
}
