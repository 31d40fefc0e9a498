namespace Clinimetrics.Reporting;

internal sealed class StandInLayout : Layout<StandInResult>
{
    protected override Presentation Of(StandInResult result)
    {
        Table missed = Table.Of(
            T("Targets missed", "Objetivos no alcanzados"),
            result.Targets.Where(target => !target.Agrees),
            (T("Figure", "Cifra"), target => target.Name),
            (T("Printed", "Publicada"), target => new Cell(target.Printed) { IsNumeric = true }),
            (T("Reached", "Alcanzada"), target => Cell.Compact(target.Reached, 3)));
        (int met, string files) = (result.Targets.Count - missed.Rows.Count, string.Join(", ", result.Files));
        return new(T("Synthetic stand-in", "Datos sintéticos sustitutos"), missed.Rows.Count > 0 ? [missed] : [])
        {
            Basis = Phrase.Of(
                $"{result.People} people from seed {result.Seed}; {met} of {result.Targets.Count} targets met. Written: {files}.",
                $"{result.People} personas con la semilla {result.Seed}; {met} de {result.Targets.Count} objetivos alcanzados. Escritos: {files}."),
        };
    }
}
