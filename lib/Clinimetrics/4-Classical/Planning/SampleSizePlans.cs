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
