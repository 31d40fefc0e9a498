using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The exact F test, in the one-way model, that an ICC exceeds a design's minimum.</summary>
internal sealed class IccTest(IccDesign design)
{
    private readonly double k = design.Measurements;
    private readonly double alpha = design.TwoSided ? design.Alpha / 2 : design.Alpha;

    /// <summary>The ratio of mean squares under the null hypothesis, as a share of the expected one.</summary>
    private double Shrink => Ratio(design.Minimum) / Ratio(design.Expected);

    public double PowerAt(int n) => Tails.FUpper(Shrink * FQuantile(1 - alpha, n), n - 1, n * (k - 1));

    /// <summary>The patients needed by the closed formula of Walter, Eliasziw and Donner.</summary>
    public double ApproximateSize()
    {
        double z = Tails.NormalQuantile(1 - alpha) + Tails.NormalQuantile(design.Power);
        return 1 + (2 * k * Math.Pow(z / Math.Log(Shrink), 2) / (k - 1));
    }

    /// <summary>The fewest patients who give the power, by bisection from a number that is surely enough.</summary>
    public int ExactSize(int enough)
    {
        int tooFew = 1;
        while (enough - tooFew > 1)
        {
            int middle = (tooFew + enough) / 2;
            (tooFew, enough) = PowerAt(middle) >= design.Power ? (tooFew, middle) : (middle, enough);
        }

        return enough;
    }

    /// <summary>The 95% interval that n patients would give if the ICC came out as expected.</summary>
    public IntervalEstimate ExpectedInterval(int n)
    {
        double Limit(double p)
        {
            double f = Ratio(design.Expected) / FQuantile(p, n);
            return (f - 1) / (f + k - 1);
        }

        return IntervalEstimate.Of(design.Expected, Limit(0.975), Limit(0.025));
    }

    private double Ratio(double icc) => (1 + ((k - 1) * icc)) / (1 - icc);

    private double FQuantile(double p, int n) => Tails.FQuantile(p, n - 1, n * (k - 1));
}
