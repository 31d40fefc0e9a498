namespace Clinimetrics;

/// <summary>Rules for filling gaps, and their comparison. Items must all point the same way.</summary>
public static class Imputation
{
    /// <summary>
    /// The answers with their gaps filled. Every result computed from them says so, since single imputation makes
    /// the items look more consistent, and the scores more certain, than they are.
    /// </summary>
    /// <exception cref="InputException">The Rasch model cannot be fitted to these answers.</exception>
    public static Responses Fill(Responses responses, ImputationRule rule, ImputationOptions? options = null)
    {
        options = Checked(options);
        responses = rule == ImputationRule.RaschExpectation || options.Round ? responses.InSteps() : responses;
        double[][] columns = GapFilling.Fill(responses, rule, options) ?? throw ImputationRefusals.NoRaschEstimates();
        int Gaps(IEnumerable<double> values) => values.Count(double.IsNaN);
        int left = columns.Sum(Gaps),
            filled = Enumerable.Range(0, columns.Length).Sum(j => Gaps(responses[j])) - left;
        if (filled == 0)
        {
            return responses;
        }

        // An unrounded guess falls between the categories, so its item no longer has any.
        Item AsFilled(Item item, int j) =>
            options.Round || Gaps(columns[j]) == Gaps(responses[j])
                ? item
                : item with
                {
                    IsContinuous = true,
                    Values = null,
                };
        return new(
            [.. responses.Items.Select(AsFilled)],
            columns,
            [.. responses.Findings, ImputationFindings.Imputed(rule, filled, left)],
            responses.Instrument,
            responses.Extras
        );
    }

    /// <summary>
    /// Compares the rules by masking. Each replicate hides one answer in a random <paramref name="share"/> of the
    /// complete rows, and each rule, its Rasch model refitted without those answers, puts them back.
    /// </summary>
    /// <param name="items">The items whose answers are hidden; by default, all.</param>
    /// <param name="replication">By default, 100 replicates.</param>
    public static ImputationComparison Compare(
        Responses responses,
        IReadOnlyList<string>? items = null,
        double share = 0.2,
        ImputationOptions? options = null,
        Replication? replication = null
    )
    {
        (options, replication) = (Checked(options), replication ?? new(100));
        responses = responses.InSteps();
        int[] masked = [.. (items ?? responses.Names).Select(responses.IndexOf).Distinct().Order()];
        responses.Usable(Deletion.Listwise, out int[] complete);
        int hidden = (int)Math.Round(share * complete.Length);
        if (!(share < 1) || hidden < 1 || masked.Length == 0 || responses.ItemCount < 2)
        {
            throw ImputationRefusals.NothingToMask(complete.Length);
        }

        ImputationAccuracy[] accuracy = new Masking(responses, complete, masked, hidden, options).Run(replication);
        int all = hidden * replication.Count;
        IEnumerable<Finding> unfilled = accuracy
            .Where(rule => rule.Count < all)
            .Select(rule => ImputationFindings.Unfilled(rule.Rule, all - rule.Count, all));
        return new(
            complete.Length,
            hidden,
            [.. masked.Select(j => responses.Names[j])],
            replication.Count,
            replication.Seed,
            options,
            accuracy,
            [.. responses.Findings, .. unfilled]
        );
    }

    private static ImputationOptions Checked(ImputationOptions? options) =>
        options is null or { LeastAnswered: >= 0 and <= 1 }
            ? options ?? new()
            : throw ImputationRefusals.LeastAnsweredOutOfRange();
}
