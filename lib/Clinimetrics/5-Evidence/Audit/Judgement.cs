namespace Clinimetrics;

/// <summary>
/// What a reader of the paper knows of one discrepancy, and no rule can: its cause and what follows from it.
/// </summary>
public sealed record Judgement(string Id, Phrase Title)
{
    /// <summary>The ids of the figures that the rest of the paper contradicts for this cause.</summary>
    public IReadOnlyList<string> Figures { get; init; } = [];

    /// <summary>The ids of figures that it concerns, none of which can be called the wrong one.</summary>
    public IReadOnlyList<string> Among { get; init; } = [];

    /// <summary>In place of the failed checks' own. It is needed where no check fails.</summary>
    public Phrase? Arithmetic { get; init; }

    public bool? ChangesConclusion { get; init; }

    /// <summary>Why a conclusion changes, or why none does.</summary>
    public Phrase? Consequence { get; init; }
}
