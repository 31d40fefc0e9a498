namespace Clinimetrics.Tests;

public class ItemReductionTests
{
    // Two planted factors, with one item for each way of failing.
    private static readonly Responses Draft = Plant(
        ("a1", 0.9, 0),
        ("a2", 0.9, 0),
        ("a3", -0.9, 0),
        ("weak", 0.58, 0),
        ("b1", 0, 0.75),
        ("b2", 0, 0.75),
        ("b3", 0, 0.75),
        ("both", 0.6, 0.65),
        ("noise", 0.1, 0.1),
        ("blank", 0.8, 0),
        ("flat", 0, 0)
    );

    private static readonly ReductionCriteria TwoFactors = new() { Factors = [2], LeastLead = 0.2 };

    [Fact]
    public void EachPlantedFaultLeavesAtItsOwnStep()
    {
        var result = ItemReduction.Run(Draft, criteria: TwoFactors);
        Assert.Equal(
            [
                ("blank", ReductionStep.Gaps),
                ("flat", ReductionStep.Variance),
                ("both", ReductionStep.CrossLoading),
                ("noise", ReductionStep.Loading),
                ("weak", ReductionStep.Alpha),
            ],
            result.Trail.Select(decision => (decision.Item, decision.Step))
        );
        Assert.Equal(["a1", "a2", "a3", "b1", "b2", "b3"], result.Retained);
        Assert.Equal(["a3"], result.Scales[0].Reversed);

        // Spearman–Brown for three items that correlate 0.81.
        Near(3 * 0.81 / (1 + (2 * 0.81)), result.Scales[0].Reliability.Alpha.Estimate, 0.01);
    }

    [Fact]
    public void JudgementKeepsAnItemAndTheTrailSaysSo()
    {
        var result = ItemReduction.Run(Draft, criteria: TwoFactors with { Keep = ["weak", "blank"] });
        Assert.Equal(["a1", "a2", "a3", "weak", "blank"], result.Scales[0].Items);
        Assert.All(result.Trail.Where(decision => decision.Item is "weak" or "blank"), decision =>
            Assert.True(decision.Kept)
        );
        Assert.Contains(result.Trail, decision => decision is { Item: "blank", Value: 20 });
    }

    [Fact]
    public void AnItemExactlyAtTheLimitOfGapsStays() =>
        Assert.Contains(
            "blank",
            ItemReduction.Run(Draft, criteria: TwoFactors with { MostMissingPercent = 20, AlphaGain = 0.05 }).Retained
        );

    [Fact]
    public void AnAreaThatCannotBeFactoredLeavesTheOthersWhole()
    {
        var result = ItemReduction.Run(Draft, [new("first", ["a1", "flat"]), new("second", ["b1", "b2", "b3"])]);
        HasFinding(result, FindingCodes.Undefined, "factors of first");
        Assert.Equal(["a1", "b1", "b2", "b3"], result.Retained);
        Refuses(() => ItemReduction.Run(Draft, criteria: new() { Factors = [2, 2] }), "1 area");
    }

    private static Responses Plant(params (string Name, double A, double B)[] items)
    {
        var random = new SeededRandom(11);
        double[] Answers(int row)
        {
            double a = random.Normal(),
                b = random.Normal();
            double Noise(double onA, double onB) => random.Normal(0, Math.Sqrt(1 - (onA * onA) - (onB * onB)));
            double Answer((string Name, double A, double B) item) =>
                item.Name switch
                {
                    "flat" => 1,
                    "blank" when row % 5 == 0 => double.NaN,
                    _ => (item.A * a) + (item.B * b) + Noise(item.A, item.B),
                };
            return [.. items.Select(Answer)];
        }

        return Responses.FromRows([.. items.Select(item => item.Name)], [.. Enumerable.Range(0, 1500).Select(Answers)]);
    }
}
