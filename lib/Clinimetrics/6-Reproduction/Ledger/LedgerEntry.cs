namespace Clinimetrics;

/// <summary>What the comparison of a printed figure with ours rests on.</summary>
public enum Basis
{
    /// <summary>It follows from other printed figures or printed data.</summary>
    Recomputed,

    /// <summary>It is computed from a stand-in whose generator aimed at it, so agreement is no evidence.</summary>
    Fitted,

    /// <summary>It is computed from a stand-in whose generator never saw it.</summary>
    HeldOut,

    /// <summary>It is computed from the user's data.</summary>
    Supplied,

    Unavailable,
}

public enum Verdict
{
    Agrees,
    Differs,

    /// <summary>The source's other figures contradict it.</summary>
    SourceInconsistent,
}

/// <summary>One printed figure beside ours.</summary>
/// <param name="Printed">As in the source, with its precision.</param>
/// <param name="Verdict">Null when the figure is unavailable.</param>
public sealed record LedgerEntry(
    string Id,
    string Study,
    string Printed,
    double? Computed,
    Basis Basis,
    Verdict? Verdict
)
{
    /// <summary>The <see cref="Reason"/> of an unavailable figure that gives none of its own.</summary>
    internal const string NotComputed = "No notebook of this run computed it.";

    /// <summary>The <see cref="Reason"/> of a figure that a failed check can neither confirm nor contradict.</summary>
    internal const string InDoubt = "Only a discrepancy bears on it, and that does not tell which figure is wrong.";

    public FigureKind Kind { get; init; }

    public string? Table { get; init; }

    public string? Row { get; init; }

    public string? Column { get; init; }

    /// <summary>
    /// The stand-in's value of a figure that was no target, where <see cref="Computed"/> is the audit's.
    /// </summary>
    public double? FromStandIn { get; init; }

    /// <summary>Why it is unavailable, or the audit's arithmetic.</summary>
    public string? Reason { get; init; }

    /// <summary>The innocent reading on which the printed figure agrees with its paper's others.</summary>
    public string? Note { get; init; }

    /// <summary>
    /// The id of the study's discrepancy that concerns it, whether or not it is the figure contradicted.
    /// </summary>
    public string? Discrepancy { get; init; }

    public string? Notebook { get; init; }

    /// <summary>The cell that shows it, counting all the notebook's cells from 1.</summary>
    public int? Cell { get; init; }
}
