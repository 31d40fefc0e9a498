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

    /// <summary>
    /// Whether a generator may aim at the figure. It takes figures at face value, so it passes over one that needs
    /// more than rounding to agree, however innocent the reason. The basis and the generator both ask here.
    /// </summary>
    public bool IsTarget(string id)
    {
        PublishedFigure figure = Published[id];
        bool isJudged = Published.Judgements.Any(judgement => judgement.Figures.Contains(id));
        bool isExact = checks[id].All(check => check.IsConsistent && !check.IsExplained);
        return !figure.HeldOut && (figure.IsTarget ?? (isExact && !isJudged));
    }

    /// <summary>
    /// A figure that was no target is never <see cref="Basis.Fitted"/>. Where the printed figures settle it, its
    /// verdict rests on them and not on the stand-in.
    /// </summary>
    public LedgerEntry FromStandIn(string id, double? value)
    {
        PublishedFigure figure = Published[id];
        bool isTarget = IsTarget(id);
        bool isSettled = Contradiction(id) is not null || (Explained(id) is not null && !figure.HeldOut);
        if (figure.Unavailable is not null || (isSettled && !isTarget))
        {
            return FromPrint(id) with { FromStandIn = value };
        }

        bool agrees = value is { } ours && StandInTolerance.Agrees(figure, ours);
        return Entry(figure, value, isTarget ? Basis.Fitted : Basis.HeldOut, agrees);
    }

    public LedgerEntry FromSupplied(string id, double? value) =>
        Entry(Published[id], value, Basis.Supplied, value is { } ours && Published[id].Admits(ours));

    /// <summary>
    /// A value that follows from printed figures, whose own rounding leaves it anywhere <paramref name="within"/> a
    /// range.
    /// </summary>
    public LedgerEntry Recomputed(string id, double? value, ValueRange within)
    {
        bool agrees = value is not null && PrintedNumber.Overlap(Published[id].Interval, within);
        bool auditKnowsWhy = !agrees && (Explained(id) ?? Failed(id)) is not null;
        return auditKnowsWhy || Contradiction(id) is not null
            ? FromPrint(id)
            : Entry(Published[id], value, Basis.Recomputed, agrees);
    }

    /// <summary>
    /// What the audit alone can say. A check that only bounds a figure, and passes, does not recompute it. Nor does one
    /// that fails and cannot tell which of its figures is wrong.
    /// </summary>
    public LedgerEntry FromPrint(string id)
    {
        PublishedFigure figure = Published[id];
        if (Contradiction(id) is not null)
        {
            return Entry(figure, Failed(id)?.Recomputed, Basis.Recomputed, false);
        }

        AuditCheck? check = Explained(id)
            ?? checks[id].FirstOrDefault(check => check.IsConsistent && check.Recomputed is not null);
        if (check is not null)
        {
            return Entry(figure, check.Recomputed, Basis.Recomputed, true) with { Reason = check.Arithmetic.English };
        }

        bool isInDoubt = Failed(id) is not null || Concerning(id) is not null;
        string reason = figure.Unavailable ?? (isInDoubt ? LedgerEntry.InDoubt : LedgerEntry.NotComputed);
        return Entry(figure, null, Basis.Unavailable, false) with { Verdict = null, Reason = reason };
    }

    private AuditCheck? Failed(string id) => checks[id].FirstOrDefault(check => !check.IsConsistent);

    private AuditCheck? Explained(string id) => checks[id].FirstOrDefault(check => check.IsExplained);

    private AuditDiscrepancy? Contradiction(string id) =>
        Audit.Discrepancies.FirstOrDefault(discrepancy => discrepancy.Contradicted.Contains(id));

    private AuditDiscrepancy? Concerning(string id) =>
        Contradiction(id) ?? Audit.Discrepancies.FirstOrDefault(discrepancy => discrepancy.Figures.Contains(id));

    /// <summary>A figure that its own paper contradicts never agrees, whatever value it is set beside.</summary>
    private LedgerEntry Entry(PublishedFigure figure, double? value, Basis basis, bool agrees)
    {
        AuditDiscrepancy? contradiction = Contradiction(figure.Id);
        Verdict verdict =
            contradiction is not null ? Verdict.SourceInconsistent
            : agrees ? Verdict.Agrees
            : Verdict.Differs;
        Phrase? arithmetic = contradiction is null ? null : Failed(figure.Id)?.Arithmetic ?? contradiction.Arithmetic;
        return new(figure.Id, Published.Study, figure.Printed, value, basis, verdict)
        {
            Kind = figure.Kind,
            Table = figure.Table,
            Row = figure.Row,
            Column = figure.Column,
            Reason = arithmetic?.English.TrimEnd('.'),
            Note = Explained(figure.Id)?.Note?.English,
            Discrepancy = Concerning(figure.Id)?.Id,
        };
    }
}
