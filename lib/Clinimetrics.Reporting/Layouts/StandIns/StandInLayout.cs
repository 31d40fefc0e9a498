namespace Clinimetrics.Reporting;

internal sealed class StandInLayout : Layout<StandInResult>
{
    protected override Presentation Of(StandInResult result)
    {
        Table missed = Table.Of(
            Tr("Targets missed"),
            result.Targets.Where(target => !target.Agrees),
            (Tr("Figure"), target => target.Name),
            (Tr("Printed"), target => new Cell(target.Printed) { IsNumeric = true }),
            (Tr("Reached"), target => Cell.Compact(target.Reached, 3))
        );
        (int met, string files) = (result.Targets.Count - missed.Rows.Count, string.Join(", ", result.Files));
        return new(Tr("Synthetic stand-in"), missed.Rows.Count > 0 ? [missed] : [])
        {
            Basis = Tr(
                $"{result.People} people from seed {result.Seed}; {met} of {result.Targets.Count} targets met. "
                    + $"Written: {files}."
            ),
        };
    }
}
