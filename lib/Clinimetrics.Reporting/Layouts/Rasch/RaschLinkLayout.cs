namespace Clinimetrics.Reporting;

internal sealed class RaschLinkLayout : Layout<RaschLink>
{
    protected override Presentation Of(RaschLink result)
    {
        Phrase from = Tr($"Score on the form of {result.From.Count} items");
        Phrase to = Tr($"Expected sum on the form of {result.To.Count} items");
        Table table = Table.Of(
            Tr("Conversion table"),
            result.Scores,
            (from, row => Cell.Compact(row.Score)),
            (Tr("Measure"), row => Cell.Number(row.Measure)),
            (Tr("SE"), row => Cell.Number(row.Se)),
            (to, row => Cell.Number(row.Expected, 1))
        );
        return new(Tr("Two forms on one scale"), [table]);
    }
}
