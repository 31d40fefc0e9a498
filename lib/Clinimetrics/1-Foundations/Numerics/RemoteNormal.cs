using MathNet.Numerics;
using MathNet.Numerics.Integration;

namespace Clinimetrics.Numerics;

/// <summary>
/// Logarithms of normal probabilities that are too small to be taken as a difference, or to be held at all.
/// </summary>
internal static class RemoteNormal
{
    /// <summary>No cut of a sample's margins is near this.</summary>
    private const double Far = 12;

    /// <summary>How far the logarithm of an integrand falls before the rest of it is negligible.</summary>
    private const double Negligible = 36;

    private const int Halvings = 20;

    private static readonly GaussLegendreRule Rule = new(0, 1, 32);

    public static double LogPdf(double x) => (-x * x / 2) - Constants.LogSqrt2Pi;

    /// <summary>log(Φ(upper) − Φ(lower)).</summary>
    public static double LogBetween(double lower, double upper)
    {
        (double near, double far) = lower > 0 ? (LogCdf(-lower), LogCdf(-upper)) : (LogCdf(upper), LogCdf(lower));
        return near + Math.Log(1 - Math.Exp(far - near));
    }

    /// <summary>
    /// The logarithm of the density of X at <paramref name="x"/> times the probability that Y then lies in a band.
    /// </summary>
    public static double LogSlice(double x, (double Lower, double Upper) band, double rho)
    {
        double spread = Math.Sqrt(1 - (rho * rho));
        return LogPdf(x) + LogBetween((band.Lower - (rho * x)) / spread, (band.Upper - (rho * x)) / spread);
    }

    /// <summary>
    /// The logarithm of a rectangle's probability, as the integral of its slices. Their logarithm is concave, so they
    /// fall steadily on either side of one peak.
    /// </summary>
    public static double LogRectangle((double Lower, double Upper) x, (double Lower, double Upper) y, double rho)
    {
        double Slice(double at) => LogSlice(at, y, rho);
        double left = Math.Max(x.Lower, -Far),
            right = Math.Min(x.Upper, Far);
        double peak = Boundary(left, right, at => Slice(at + 1e-6) > Slice(at));
        double height = Slice(peak);
        double Side(double end)
        {
            double reach = Boundary(peak, end, at => Slice(at) > height - Negligible) - peak;
            double sum = 0;
            for (int node = 0; node < Rule.Order; node++)
            {
                sum += Rule.GetWeight(node) * Math.Exp(Slice(peak + (reach * Rule.GetAbscissa(node))) - height);
            }

            return sum * Math.Abs(reach);
        }

        return height + Math.Log(Side(left) + Side(right));
    }

    /// <summary>
    /// Just past where a condition stops holding on the way to <paramref name="end"/>, or that end itself.
    /// </summary>
    private static double Boundary(double start, double end, Func<double, bool> holds)
    {
        for (int step = 0; step < Halvings; step++)
        {
            double middle = (start + end) / 2;
            (start, end) = holds(middle) ? (middle, end) : (start, middle);
        }

        return end;
    }

    /// <summary>Near the point where Φ underflows, the asymptotic series of Mills's ratio takes over.</summary>
    private static double LogCdf(double x)
    {
        if (x > -35)
        {
            return Math.Log(BivariateNormalGrid.Cdf(x));
        }

        double t = 1 / (x * x);
        double series = 1 - t + (3 * t * t) - (15 * t * t * t) + (105 * t * t * t * t);
        return LogPdf(x) + Math.Log(series / -x);
    }
}
