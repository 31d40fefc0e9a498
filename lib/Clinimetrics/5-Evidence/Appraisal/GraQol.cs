namespace Clinimetrics;

/// <summary>The eleven kinds of study that the GraQol index counts.</summary>
public enum GraQolCriterion
{
    Translation,
    PilotTest,
    Weights,
    Structure,
    ConvergentValidity,
    CutOffPoints,
    DiscriminantValidity,
    InternalConsistency,
    TestRetest,
    InterRater,
    Responsiveness,
}

/// <summary>How far an instrument has been developed: below 50%, from 50% to 70%, or above.</summary>
public enum GraQolBand
{
    Poor,
    Acceptable,
    Satisfactory,
}

/// <param name="Points">
/// 2 for a study that was done, 0 for one that was not or is unknown, and null for one that does not apply.
/// </param>
public sealed record GraQolEntry(GraQolCriterion Criterion, int? Points);

/// <param name="Index">The points as a percentage of the most possible.</param>
public sealed record GraQolResult(
    string Name,
    IReadOnlyList<GraQolEntry> Criteria,
    double Index,
    GraQolBand Band,
    IReadOnlyList<Finding> Findings
) : IResult;

/// <summary>
/// Badia and Baró's index of how much of an instrument's validation has been done, as table 3.2 of the shoulder thesis
/// gives it.
/// </summary>
public static class GraQol
{
    /// <summary>100 × the points earned / the points possible. It counts studies, whatever they found.</summary>
    /// <exception cref="InputException">A criterion is in both lists, or none applies.</exception>
    public static GraQolResult Of(
        string name,
        IReadOnlyList<GraQolCriterion> done,
        IReadOnlyList<GraQolCriterion>? notApplicable = null
    )
    {
        notApplicable ??= [];
        if (done.Intersect(notApplicable).ToArray() is [var both, ..])
        {
            throw GraQolRefusals.DoneAndNotApplicable(name, both);
        }

        int? Points(GraQolCriterion criterion) =>
            notApplicable.Contains(criterion) ? null
            : done.Contains(criterion) ? 2
            : 0;
        GraQolEntry[] criteria =
        [
            .. Enum.GetValues<GraQolCriterion>().Select(criterion => new GraQolEntry(criterion, Points(criterion))),
        ];
        int possible = 2 * criteria.Count(entry => entry.Points is not null);
        if (possible == 0)
        {
            throw GraQolRefusals.NothingApplies(name);
        }

        double index = 100.0 * criteria.Sum(entry => entry.Points ?? 0) / possible;
        return new(name, criteria, index, Band(index), []);
    }

    private static GraQolBand Band(double index) =>
        index switch
        {
            < 50 => GraQolBand.Poor,
            <= 70 => GraQolBand.Acceptable,
            _ => GraQolBand.Satisfactory,
        };
}
