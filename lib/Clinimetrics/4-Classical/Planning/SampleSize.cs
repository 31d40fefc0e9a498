namespace Clinimetrics;

/// <summary>How many patients a validation needs.</summary>
public static class SampleSize
{
    private const int Most = 100_000;

    /// <summary>
    /// The rule of thumb for factor analysis: items × subjects per item, divided by the share expected to complete.
    /// </summary>
    public static SubjectsPerItemPlan PerItem(int items, double perItem = 10, double attrition = 0)
    {
        if (!(items >= 1 && perItem > 0 && items * perItem <= Most))
        {
            throw SampleSizeRefusals.SubjectsOutOfRange(items, perItem, Most);
        }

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
        Check(design);
        IccTest test = new(design);
        double approximation = test.ApproximateSize();
        if (!(approximation <= Most))
        {
            throw SampleSizeRefusals.TooManyPatients(design, Most);
        }

        int complete = test.ExactSize(enough: (2 * Up(approximation)) + 10);
        return new(
            design,
            complete,
            Recruit(complete, design.Attrition),
            test.PowerAt(complete),
            Up(approximation),
            test.ExpectedInterval(complete),
            PowerCurve(test, complete)
        );
    }

    private static void Check(IccDesign design)
    {
        if (!(design.Minimum >= 0 && design.Minimum < design.Expected && design.Expected < 1))
        {
            throw SampleSizeRefusals.IccsOutOfOrder(design);
        }

        if (design.Measurements is not (>= 2 and <= 1000))
        {
            throw SampleSizeRefusals.MeasurementsOutOfRange(design.Measurements);
        }

        if (!(design.Alpha > 0 && design.Alpha < design.Power && design.Power < 1))
        {
            throw SampleSizeRefusals.AlphaOrPowerOutOfRange(design);
        }
    }

    /// <summary>Up to twice the patients needed, in forty steps.</summary>
    private static PowerPoint[] PowerCurve(IccTest test, int needed)
    {
        IEnumerable<int> sizes = Enumerable.Range(1, 40).Select(step => Math.Max(2, needed * step / 20)).Distinct();
        return [.. sizes.Select(n => new PowerPoint(n, test.PowerAt(n)))];
    }

    private static int Recruit(int complete, double attrition) =>
        attrition is >= 0 and <= 0.99
            ? Up(complete / (1 - attrition))
            : throw SampleSizeRefusals.AttritionOutOfRange(attrition);

    private static int Up(double patients) => (int)Math.Ceiling(Math.Round(patients, 7));
}
