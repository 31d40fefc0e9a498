namespace Clinimetrics;

/// <summary>
/// Gives each of a study's printed figures its basis and verdict. It judges values, and never helps to compute one.
/// </summary>
internal sealed class FigureJudge
{
    private readonly ILookup<string?, AuditCheck> checks;

    public FigureJudge(PublishedFigures published)
    {
        (Published, Audit) = (published, Clinimetrics.Audit.Of(published));
        checks = Audit.Checks.ToLookup(check => check.Figure);
    }

    public PublishedFigures Published { get; }

    public AuditResult Audit { get; }

    /// <summary>The check that the figure fails, if any.</summary>
    public AuditCheck? Flag(string id) => checks[id].FirstOrDefault(check => !check.IsConsistent);

    /// <summary>
    /// A figure that the audit flags was no target, so its verdict rests on the printed figures and not on the
    /// stand-in.
    /// </summary>
    public LedgerEntry FromStandIn(string id, double? value)
    {
        PublishedFigure figure = Published[id];
        if (Flag(id) is not null || figure.Unavailable is not null)
        {
            return FromPrint(id) with { FromStandIn = value };
        }

        bool agrees = value is { } ours && StandInTolerance.Agrees(figure, ours);
        return Entry(figure, value, figure.HeldOut ? Basis.HeldOut : Basis.Fitted, agrees);
    }

    public LedgerEntry FromSupplied(string id, double? value) =>
        Entry(Published[id], value, Basis.Supplied, value is { } ours && Published[id].Admits(ours));

    /// <summary>
    /// A value that follows from printed figures, whose own rounding leaves it anywhere <paramref name="within"/> a
    /// range.
    /// </summary>
    public LedgerEntry Recomputed(string id, double? value, ValueRange within) =>
        Flag(id) is not null
            ? FromPrint(id)
            : Entry(
                Published[id],
                value,
                Basis.Recomputed,
                value is not null && PrintedNumber.Overlap(Published[id].Interval, within)
            );

    /// <summary>
    /// What the audit alone can say. A check that only bounds a figure, and passes, does not recompute it.
    /// </summary>
    public LedgerEntry FromPrint(string id)
    {
        PublishedFigure figure = Published[id];
        AuditCheck? check = Flag(id) ?? checks[id].FirstOrDefault(check => check.Recomputed is not null);
        if (check is null)
        {
            LedgerEntry unavailable = Entry(figure, null, Basis.Unavailable, false);
            return unavailable with { Verdict = null, Reason = figure.Unavailable ?? LedgerEntry.NotComputed };
        }

        LedgerEntry recomputed = Entry(figure, check.Recomputed, Basis.Recomputed, check.IsConsistent);
        return recomputed with { Reason = check.Arithmetic.English };
    }

    private LedgerEntry Entry(PublishedFigure figure, double? value, Basis basis, bool agrees)
    {
        AuditCheck? flag = agrees ? null : Flag(figure.Id);
        Verdict verdict =
            agrees ? Verdict.Agrees
            : flag is null ? Verdict.Differs
            : Verdict.SourceInconsistent;
        return new(figure.Id, Published.Study, figure.Printed, value, basis, verdict)
        {
            Kind = figure.Kind,
            Table = figure.Table,
            Row = figure.Row,
            Column = figure.Column,
            Reason = flag?.Arithmetic.English,
        };
    }
}
