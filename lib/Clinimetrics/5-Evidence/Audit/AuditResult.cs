namespace Clinimetrics;

/// <summary>A paper's figures, checked against one another.</summary>
/// <param name="FigureCount">How many figures the file lists, whether a relation uses them or not.</param>
public sealed record AuditResult(
    string Study,
    string? Title,
    int FigureCount,
    IReadOnlyList<AuditCheck> Checks,
    IReadOnlyList<Finding> Findings
) : IResult
{
    /// <summary>The flags, gathered by cause. Those that change a conclusion come first.</summary>
    public IReadOnlyList<AuditDiscrepancy> Discrepancies { get; init; } = [];

    /// <summary>The checks that agree on an innocent reading, and not by rounding alone.</summary>
    public IReadOnlyList<AuditCheck> Notes => [.. Checks.Where(check => check.IsExplained)];

    /// <summary>The checks that neither rounding nor an innocent reading explains.</summary>
    public IReadOnlyList<AuditCheck> Flags => [.. Checks.Where(check => !check.IsConsistent)];

    /// <summary>The audit of those figures alone whose ids start in one of these ways, such as "t6.5.".</summary>
    public AuditResult About(params IReadOnlyList<string> idPrefixes)
    {
        bool Wanted(string id) => idPrefixes.Any(prefix => id.StartsWith(prefix, StringComparison.Ordinal));
        bool Tests(AuditCheck check) => check.Figure is { } tested ? Wanted(tested) : check.Figures.Any(Wanted);
        return this with
        {
            Checks = [.. Checks.Where(Tests)],
            Discrepancies = [.. Discrepancies.Where(each => each.Figures.Any(Wanted) || each.Checks.Any(Tests))],
        };
    }
}

/// <summary>One printed figure beside what other figures make of it.</summary>
/// <param name="Label">Where the figure under test stands, or the relation's own label.</param>
/// <param name="Figure">The id of the figure under test; null when the relation gives it inline.</param>
/// <param name="Printed">The figure under test, as printed.</param>
/// <param name="Recomputed">Its value from the other figures as printed; null when they only bound it.</param>
/// <param name="Lower">
/// The least that the other figures allow, given their rounding; null when there is no such limit.
/// </param>
/// <param name="Upper">The most that they allow.</param>
/// <param name="IsConsistent">
/// False when no value that prints as the figure does lies within those limits, and no innocent reading explains that.
/// </param>
/// <param name="Arithmetic">The sum that was done, with the paper's numbers in it.</param>
/// <param name="Figures">The ids of all the figures involved, the one under test first.</param>
public sealed record AuditCheck(
    string Rule,
    string Label,
    string? Figure,
    string Printed,
    double? Recomputed,
    double? Lower,
    double? Upper,
    bool IsConsistent,
    Phrase Arithmetic,
    IReadOnlyList<string> Figures
)
{
    /// <summary>True when it takes the innocent reading in <see cref="Note"/> to make the figures agree.</summary>
    public bool IsExplained { get; init; }

    /// <summary>
    /// A reading under which the figures would agree: an innocent one, or one such as two figures having changed
    /// places.
    /// </summary>
    public Phrase? Note { get; init; }

    internal Phrase WithItsNote => Note is null ? Arithmetic : Phrase.Of($"{Arithmetic}. {Note}");
}
