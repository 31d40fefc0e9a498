namespace Clinimetrics.Numerics;

/// <summary>
/// The root mean square error of approximation from χ². The multiplier is N in Mplus and lavaan, and N − 1 in some
/// other programs.
/// </summary>
internal static class RmseaFormulas
{
    private const double CloseFit = 0.05;

    public static double Estimate(double chiSquare, double df, double multiplier) =>
        Math.Sqrt(Math.Max(0, chiSquare - df) / (df * multiplier));

    public static double Lower(double chiSquare, double df, double multiplier, double confidence = 0.90) =>
        Math.Sqrt(NoncentralChiSquare.Noncentrality(chiSquare, df, (1 - confidence) / 2) / (df * multiplier));

    public static double Upper(double chiSquare, double df, double multiplier, double confidence = 0.90) =>
        Math.Sqrt(NoncentralChiSquare.Noncentrality(chiSquare, df, (1 + confidence) / 2) / (df * multiplier));

    /// <summary>The p value of the hypothesis that the population's RMSEA is at most 0.05.</summary>
    public static double CloseFitP(double chiSquare, double df, double multiplier) =>
        NoncentralChiSquare.Upper(chiSquare, df, CloseFit * CloseFit * df * multiplier);
}
