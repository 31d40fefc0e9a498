namespace Clinimetrics;

/// <summary>How often a study would find an item's DIF.</summary>
/// <param name="Logits">How much harder the item is for the second group.</param>
/// <param name="FirstGroup">The size of the group that is held fixed.</param>
public sealed record DifPowerResult(
    string Item,
    Phrase? Label,
    double Logits,
    int FirstGroup,
    int Replicates,
    long Seed,
    IReadOnlyList<DifPowerPoint> Points,
    IReadOnlyList<Finding> Findings
) : IResult;

/// <param name="Power">The share of simulated studies, from 0 to 1, that found it.</param>
public sealed record DifPowerPoint(int SecondGroup, double Power);

/// <summary>The sample that a test of differential item functioning needs.</summary>
public static class DifPower
{
    private const double Significance = 0.05;

    /// <summary>
    /// Draws two equally able groups from a fitted model, makes one item harder for the second, and counts how often
    /// its test of uniform DIF gives an unadjusted p below 0.05. A test that is undefined finds nothing.
    /// </summary>
    /// <param name="secondGroup">The sizes to try.</param>
    /// <param name="replication">By default, 100 studies at each size.</param>
    public static DifPowerResult Of(
        RaschResult fit,
        string item,
        double logits,
        int firstGroup,
        IReadOnlyList<int> secondGroup,
        Replication? replication = null
    )
    {
        replication ??= new(100);
        RaschItem biased = fit.Item(item);
        if (firstGroup < 1 || secondGroup.Count == 0 || secondGroup.Min() < 1 || !double.IsFinite(logits))
        {
            throw new InputException(
                Tr("Each group needs one or more people, and the DIF must be a finite number of logits.")
            );
        }

        if (fit.PersonSeparationWithExtremes is not { Mean: { } mean, Sd: { } sd, Model.Reliability: { } reliability })
        {
            throw RaschRefusals.NoPersonsToSimulate();
        }

        bool IsFound(int size, SeededRandom random)
        {
            SimulatedTrait levels = SimulatedTrait.Normal(random, firstGroup + size, mean, sd * Math.Sqrt(reliability));
            Grouping group = new("group", ["first", "second"], levels.Select((_, row) => row < firstGroup ? 0 : 1));
            double[] lowered = [.. levels.Select((level, row) => level - (logits * group.Codes[row]))];
            Responses others = RaschSimulation.Draw(fit.Calibration, levels, random).Drop(biased.Name);
            Responses own = RaschSimulation.Draw(fit.Calibration, lowered, random).Select(biased.Name);
            return Dif.Of(own.Join(others), group).Item(biased.Name).Uniform.P < Significance;
        }

        DifPowerPoint At(int size) => new(size, replication.Run(random => IsFound(size, random) ? 1.0 : 0).Average());
        return new(
            biased.Name,
            biased.Label,
            logits,
            firstGroup,
            replication.Count,
            replication.Seed,
            [.. secondGroup.Order().Select(At)],
            fit.Findings
        );
    }
}
