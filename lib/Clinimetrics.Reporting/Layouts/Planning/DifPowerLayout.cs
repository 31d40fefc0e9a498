namespace Clinimetrics.Reporting;

internal sealed class DifPowerLayout : Layout<DifPowerResult>
{
    protected override Presentation Of(DifPowerResult result)
    {
        (Phrase size, Phrase power) = (Tr("People in the second group"), Tr("Power, %"));
        Table table = Table.Of(
            Tr("Power by group size"),
            result.Points,
            (size, point => point.SecondGroup),
            (power, point => Cell.Number(100 * point.Power, 0))
        );
        Line curve = Line.Through(result.Points, point => point.SecondGroup, point => 100 * point.Power) with
        {
            Markers = true,
        };
        Plot chart = new(Tr("Power curve"), size, new Axis(power) { Range = new(0, 105) }, [curve])
        {
            Guides = [new(80, "80%")],
        };
        return new(Tr($"Power to detect DIF: {result.Label ?? result.Item}"), [table])
        {
            Basis = Tr(
                $"{result.Replicates} simulated studies at each size (seed {result.Seed}), with "
                    + $"{result.FirstGroup} people in the first group. The item is {result.Logits:0.##} logits "
                    + $"harder for the second."
            ),
            Plots = [chart],
        };
    }
}
