namespace Clinimetrics;

/// <summary>What the audit could not check, and its notes on how a flagged figure may have come about.</summary>
internal static class AuditFindings
{
    private const int MostChecksQuoted = 2;

    public static Finding NoValue(string label, string rule, Quantity derived) =>
        Finding.Undefined($"{label} ({rule})", Tr($"{derived.Text} has no value"));

    public static Finding NoRelations() =>
        new("no-relations", Tr("No relations are stated, so the figures were not checked against one another."));

    public static Phrase DigitsCutOff() => Tr("They agree if the digits were cut off instead of rounded.");

    public static Phrase OtherDenominator(double people, Quantity stated) =>
        Tr($"They agree if this figure rests on {people:0} people instead of {stated.Text}.");

    public static Phrase BesideAFlaggedFigure(IEnumerable<Quantity> recomputed) =>
        Tr(
            $"It agrees once the flagged figures in its arithmetic are recomputed: "
                + $"{Phrase.Join("; ", recomputed.Select(value => value.Text))}."
        );

    public static Finding NothingToJudge(string id) =>
        new(
            "idle-judgement",
            Tr(
                $"The discrepancy '{id}' is left out: no check of its figures fails, and it gives no "
                    + $"arithmetic of its own."
            )
        );

    public static Phrase UnnamedReader() => Tr("the file does not say whose");

    /// <summary>The arithmetic of checks that fail for one cause. A few speak for the rest.</summary>
    public static Phrase Arithmetic(IReadOnlyList<AuditCheck> checks)
    {
        if (checks is [var only])
        {
            return only.WithItsNote;
        }

        Phrase quoted = Phrase.Join(" | ", checks.Take(MostChecksQuoted).Select(check => check.Arithmetic));
        Phrase all =
            checks.Count > MostChecksQuoted ? Tr($"{quoted} | {checks.Count - MostChecksQuoted} more") : quoted;
        return checks[0].Note is { } note ? Phrase.Of($"{all}. {note}") : all;
    }

    public static Phrase CfiAndTliSwapped() => Tr("They agree if CFI and TLI are swapped.");

    public static Phrase LimitWithoutTies(Quantity untied) =>
        Tr($"That limit needs every change to be equal; without ties it is {untied.Value:F2}.");

    public static Phrase SemOfRawSum(Quantity sem, Quantity rawSpan, Quantity scoreSpan, double rescaled) =>
        Tr(
            $"The printed value is nearer to the SEM of the raw sum: {sem.Value:F2} × {rawSpan.Text} / "
                + $"{scoreSpan.Text} = {rescaled:F2}."
        );
}
