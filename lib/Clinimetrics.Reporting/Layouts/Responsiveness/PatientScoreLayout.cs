namespace Clinimetrics.Reporting;

internal sealed class PatientScoreLayout : Layout<PatientScore>
{
    private static readonly Phrase MarginsTitle = Tr("Margins of error"),
        Interval = Tr("Interval");

    protected override Presentation Of(PatientScore result)
    {
        Table margins = Table.Of(
            MarginsTitle,
            Margins(result),
            (Interval, margin => margin.Label),
            (GroupViews.Score, margin => Cell.Span(margin.Value.Lower, margin.Value.Upper))
        );
        return new(Tr("One patient"), result.Change is { } change ? [margins, Verdict(change, result.Sdc)] : [margins])
        {
            Basis = Tr($"Score {result.Score:0.##}; SEM {result.Options.Sem:0.##}."),
            Plots = [Chart(result)],
        };
    }

    private static (Phrase Label, IntervalEstimate Value)[] Margins(PatientScore result)
    {
        IntervalEstimate Around(ValueRange range) => new(result.Score, range.Minimum, range.Maximum);
        return
        [
            (Tr("True score, 68%"), Around(result.Within68)),
            (Tr("True score, 95%"), Around(result.Within95)),
            (Tr("Retest without change, 68%"), Around(result.Retest68)),
            (Tr("Retest without change, 95%"), Around(result.Retest95)),
        ];
    }

    private static Plot Chart(PatientScore result) =>
        GroupViews.Forest(MarginsTitle, GroupViews.Score, Interval, Margins(result)) with
        {
            Guides = result.Change is { } later ? [new(later.After, Tr("Second score"), Vertical: true)] : [],
        };

    private static Table Verdict(PatientChange change, double sdc)
    {
        Phrase reading = change.Verdict switch
        {
            ReliableChange.Improved => Tr("reliably improved"),
            ReliableChange.Worsened => Tr("reliably worse"),
            _ => Tr("within measurement error"),
        };
        Phrase isImportant = change.IsImportant switch
        {
            true => Tr("yes"),
            false => "no",
            null => Tr("no MIC given"),
        };
        return Table.OfValues(
            Tr("Reliable change"),
            (ChangeViews.Change, Cell.Number(change.Change)),
            (Tr("Smallest detectable change"), Cell.Number(sdc)),
            (Tr("Reliable change index"), Cell.Number(change.ReliableChangeIndex)),
            (Tr("Reading"), reading),
            (Tr("Reaches the minimal important change"), isImportant)
        );
    }
}
