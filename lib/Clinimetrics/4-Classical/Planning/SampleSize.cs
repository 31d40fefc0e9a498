using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>How many patients to recruit for a number of complete answers for each item.</summary>
/// <param name="Attrition">The share of those recruited, from 0 to 1, expected to give no complete answer.</param>
public sealed record SubjectsPerItemPlan(int Items, double PerItem, double Attrition, int Complete, int Recruit)
    : IResult
{
    public IReadOnlyList<Finding> Findings => [];
}

/// <summary>The design of a reliability study.</summary>
/// <param name="Expected">The ICC that the study should be able to detect.</param>
public sealed record IccDesign(double Expected)
{
    /// <summary>The ICC of the null hypothesis: 0 to show any reliability, 0.70 to show enough.</summary>
    public double Minimum { get; init; }

    /// <summary>Occasions or raters for each patient.</summary>
    public int Measurements { get; init; } = 2;

    public double Power { get; init; } = 0.90;

    public double Alpha { get; init; } = 0.05;

    public bool TwoSided { get; init; }

    /// <summary>The share of those recruited, from 0 to 1, expected not to complete.</summary>
    public double Attrition { get; init; }
}

/// <param name="Complete">The fewest patients with every measurement who give the power asked for.</param>
/// <param name="Approximation">
/// The same by the closed formula of Walter, Eliasziw and Donner, which many calculators use.
/// </param>
/// <param name="ExpectedInterval">
/// The 95% interval that this many patients would give if the ICC came out as expected.
/// </param>
public sealed record IccPlan(
    IccDesign Design,
    int Complete,
    int Recruit,
    double Power,
    int Approximation,
    IntervalEstimate ExpectedInterval,
    IReadOnlyList<PowerPoint> Curve
) : IResult
{
    public IReadOnlyList<Finding> Findings => [];
}

public sealed record PowerPoint(int N, double Power);

/// <summary>How many patients a validation needs.</summary>
public static class SampleSize
{
    private const int Most = 100_000;

    /// <summary>
    /// The rule of thumb for factor analysis: items × subjects per item, divided by the share expected to complete.
    /// </summary>
    public static SubjectsPerItemPlan PerItem(int items, double perItem = 10, double attrition = 0)
    {
        Require(
            items >= 1 && perItem > 0 && items * perItem <= Most,
            $"Items × subjects per item must be above 0 and at most {Most}, not {items} × {perItem}."
        );
        int complete = Up(items * perItem);
        return new(items, perItem, attrition, complete, Recruit(complete, attrition));
    }

    /// <summary>
    /// The patients needed to show that an ICC exceeds a minimum, by the exact F test of the one-way model: with k
    /// measurements, the ratio of mean squares is (1 + (k − 1)ρ)/(1 − ρ) times an F on n − 1 and n(k − 1) degrees of
    /// freedom. Compared with R's <c>pf</c> and <c>qf</c>.
    /// </summary>
    public static IccPlan ForIcc(IccDesign design)
    {
        Require(
            design.Minimum >= 0 && design.Minimum < design.Expected && design.Expected < 1,
            $"The expected ICC ({design.Expected}) must be below 1 and above the minimum ({design.Minimum}), which must be at least 0."
        );
        Require(
            design.Measurements is >= 2 and <= 1000,
            $"An ICC needs from 2 to 1000 measurements of each patient, not {design.Measurements}."
        );
        Require(
            design.Alpha > 0 && design.Alpha < design.Power && design.Power < 1,
            $"Alpha ({design.Alpha}) and power ({design.Power}) must lie between 0 and 1, with power the larger, such as 0.05 and 0.90."
        );
        double k = design.Measurements,
            alpha = design.TwoSided ? design.Alpha / 2 : design.Alpha;
        double Ratio(double icc) => (1 + ((k - 1) * icc)) / (1 - icc);
        double shrink = Ratio(design.Minimum) / Ratio(design.Expected);
        double PowerAt(int n) =>
            Tails.FUpper(shrink * Tails.FQuantile(1 - alpha, n - 1, n * (k - 1)), n - 1, n * (k - 1));

        double approximation =
            1
            + (
                2
                * k
                * Math.Pow((Tails.NormalQuantile(1 - alpha) + Tails.NormalQuantile(design.Power)) / Math.Log(shrink), 2)
                / (k - 1)
            );
        Require(
            approximation <= Most,
            $"Telling an ICC of {design.Expected} from {design.Minimum} takes more than {Most} patients."
        );
        int tooFew = 1,
            enough = (2 * Up(approximation)) + 10;
        while (enough - tooFew > 1)
        {
            int middle = (tooFew + enough) / 2;
            (tooFew, enough) = PowerAt(middle) >= design.Power ? (tooFew, middle) : (middle, enough);
        }

        double Limit(double p) =>
            Ratio(design.Expected) / Tails.FQuantile(p, enough - 1, enough * (k - 1)) is var f
                ? (f - 1) / (f + k - 1)
                : double.NaN;
        PowerPoint[] curve =
        [
            .. Enumerable
                .Range(1, 40)
                .Select(step => Math.Max(2, enough * step / 20))
                .Distinct()
                .Select(n => new PowerPoint(n, PowerAt(n))),
        ];
        return new(
            design,
            enough,
            Recruit(enough, design.Attrition),
            PowerAt(enough),
            Up(approximation),
            IntervalEstimate.Of(design.Expected, Limit(0.975), Limit(0.025)),
            curve
        );
    }

    private static int Recruit(int complete, double attrition)
    {
        Require(attrition is >= 0 and <= 0.99, $"Attrition is a share from 0 to 0.99, such as 0.3, not {attrition}.");
        return Up(complete / (1 - attrition));
    }

    private static int Up(double patients) => (int)Math.Ceiling(Math.Round(patients, 7));

    private static void Require(bool holds, FormattableString message)
    {
        if (!holds)
        {
            throw new InputException(FormattableString.Invariant(message));
        }
    }
}
