namespace Clinimetrics;

/// <summary>
/// A check with where it came from, so that it can be tried again under another reading of its figures.
/// </summary>
/// <param name="Relation">The relation's place in the file. A figure's own limits count as further relations.</param>
/// <param name="Retry">The claim when every printed number is read as given; null when it then has no value.</param>
internal sealed record Trial(int Relation, Claim Claim, AuditCheck Check, Func<Func<Quantity, Quantity>, Claim?> Retry)
{
    /// <summary>An innocent reading that the file gives for the relation.</summary>
    public Phrase? Reading { get; init; }

    public IEnumerable<string> Inputs => Check.Figures.Where(id => id != Check.Figure);
}
