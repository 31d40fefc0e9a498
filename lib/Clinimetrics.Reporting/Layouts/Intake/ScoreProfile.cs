namespace Clinimetrics.Reporting;

/// <summary>One person's scores as a chart.</summary>
public static class ScoreProfile
{
    /// <summary>A bar for each score, on an axis that spans their declared ranges.</summary>
    /// <param name="scores">Such as <c>scores.AsResponses()</c>.</param>
    /// <param name="row">The person's place, counted from 0.</param>
    public static Plot Profile(this Responses scores, string title, int row = 0)
    {
        if (row < 0 || row >= scores.RowCount)
        {
            throw new InputException(Tr($"There is no row {row}. Rows are counted from 0 to {scores.RowCount - 1}."));
        }

        ValueRange span = new(
            scores.Items.Min(score => score.Range.Minimum),
            scores.Items.Max(score => score.Range.Maximum)
        );
        Axis labels = Axis.TopDown(Tr("Scale"), scores.Items.Select(score => score.Label ?? score.Name));
        Bars bars = Bars.InOrder(scores.Names.Select(score => scores[score][row])) with { Horizontal = true };
        return new(title, new Axis(Tr("Score")) { Range = span }, labels, [bars])
        {
            IsSynthetic = scores.Findings.Any(finding => finding.Code == FindingCodes.Synthetic),
        };
    }
}
