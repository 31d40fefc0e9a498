namespace Clinimetrics;

/// <summary>A table from the score on one form to the sum that is expected on another.</summary>
/// <param name="From">The items of the form that was answered.</param>
/// <param name="To">The items of the other form.</param>
public sealed record RaschLink(
    IReadOnlyList<string> From,
    IReadOnlyList<string> To,
    IReadOnlyList<LinkedScore> Scores,
    IReadOnlyList<Finding> Findings
) : IResult;

/// <param name="Score">As in the fit's <see cref="RaschResult.ScoreTable"/>.</param>
/// <param name="Expected">The sum of the other form's expected answers at this measure.</param>
public sealed record LinkedScore(double Score, double Measure, double Se, double Expected);

public static class RaschLinking
{
    /// <summary>Leads from each score on this form, through its measure, to the expected sum on the other.</summary>
    /// <exception cref="InputException">
    /// This fit is not anchored at the other's values, so their scales differ.
    /// </exception>
    public static RaschLink LinkTo(this RaschResult form, RaschResult other)
    {
        bool IsShared(RaschItem item) =>
            item.IsAnchored
            && other.Items.Any(its => its.Name == item.Name && Math.Abs((its.Measure - item.Measure) ?? 1) < 1e-6);
        if (!form.Items.Any(IsShared))
        {
            throw new InputException(
                Tr("The two forms are not on one scale. Fit this one with the other's Anchors(…) in its options.")
            );
        }

        string[] target = Estimated(other);
        LinkedScore Linked(RaschScore row) =>
            new(row.Score, row.Measure, row.Se, target.Sum(item => other.Expected(item, row.Measure)));
        return new(
            Estimated(form),
            target,
            [.. form.ScoreTable.Select(Linked)],
            [.. form.Findings.Union(other.Findings)]
        );
    }

    private static string[] Estimated(RaschResult fit) =>
        [.. fit.Items.Where(item => !item.IsExtreme).Select(item => item.Name)];
}
