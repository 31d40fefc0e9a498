namespace Clinimetrics;

/// <summary>Printed figures that disagree for one cause.</summary>
/// <param name="Id">The one that a judgement gives it, or else its first figure's. Unique in its study.</param>
/// <param name="Figures">
/// The ids of the figures in doubt. Sound ones that only enter the arithmetic are left out.
/// </param>
/// <param name="Contradicted">
/// Those of them that the others contradict. Empty when nothing tells which is wrong.
/// </param>
/// <param name="Checks">The checks that fail for this cause. Empty when only a reader could see it.</param>
public sealed record AuditDiscrepancy(
    string Id,
    string Study,
    Phrase Title,
    IReadOnlyList<string> Figures,
    IReadOnlyList<string> Contradicted,
    Phrase Arithmetic,
    IReadOnlyList<AuditCheck> Checks
)
{
    /// <summary>Whether one of the paper's conclusions changes; null when nobody has judged that.</summary>
    public bool? ChangesConclusion { get; init; }

    /// <summary>Why a conclusion changes, or why none does.</summary>
    public Phrase? Consequence { get; init; }

    /// <summary>Who judged its cause and its consequence; null when the rules alone found it.</summary>
    public Phrase? JudgedBy { get; init; }
}
