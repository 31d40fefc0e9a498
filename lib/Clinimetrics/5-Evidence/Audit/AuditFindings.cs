namespace Clinimetrics;

/// <summary>What the audit could not check, and its notes on how a flagged figure may have come about.</summary>
internal static class AuditFindings
{
    public static Finding NoValue(string label, string rule, Quantity derived) =>
        Finding.Undefined($"{label} ({rule})", Tr($"{derived.Text} has no value"));

    public static Finding NoRelations() =>
        new("no-relations", Tr("No relations are stated, so the figures were not checked against one another."));

    public static Phrase DigitsCutOff() => Tr("They agree if the digits were cut off instead of rounded.");

    public static Phrase CfiAndTliSwapped() => Tr("They agree if CFI and TLI are swapped.");

    public static Phrase LimitWithoutTies(Quantity untied) =>
        Tr($"That limit needs every change to be equal; without ties it is {untied.Value:F2}.");

    public static Phrase SemOfRawSum(Quantity sem, Quantity rawSpan, Quantity scoreSpan, double rescaled) =>
        Tr(
            $"The printed value is nearer to the SEM of the raw sum: {sem.Value:F2} × {rawSpan.Text} / "
                + $"{scoreSpan.Text} = {rescaled:F2}."
        );
}
