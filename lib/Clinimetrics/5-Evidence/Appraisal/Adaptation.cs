using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>The records of a questionnaire's translation and cross-cultural adaptation.</summary>
public static class Adaptation
{
    private const double Appropriate = 7;

    /// <summary>
    /// Sets what was done beside a protocol's stages. A stage without an entry counts as not reported.
    /// </summary>
    /// <exception cref="InputException">An entry's stage is not in the protocol, or is given twice.</exception>
    public static AdaptationRecord Record(
        string name,
        AdaptationProtocol protocol,
        params IReadOnlyList<AdaptationEntry> entries
    )
    {
        IReadOnlyList<(Phrase Name, int? FewestPeople)> plan = protocol.Stages();
        bool IsRepeated(AdaptationEntry entry) => entries.Count(other => other.Stage == entry.Stage) > 1;
        bool IsFaulty(AdaptationEntry entry) =>
            entry.Stage < 1 || entry.Stage > plan.Count || entry.People < 0 || IsRepeated(entry);
        if (entries.FirstOrDefault(IsFaulty) is { } faulty)
        {
            throw AdaptationRefusals.FaultyEntry(name, faulty, plan.Count);
        }

        AdaptationStage Stage(int number)
        {
            (Phrase title, int? fewestPeople) = plan[number - 1];
            AdaptationEntry entry = entries.FirstOrDefault(entry => entry.Stage == number)
                ?? new(number, StageStatus.NotReported);
            return new(number, title, fewestPeople, entry.Status, entry.People, entry.Note);
        }

        AdaptationStage[] stages = [.. Enumerable.Range(1, plan.Count).Select(Stage)];
        return new(name, protocol, stages, [.. stages.Select(Departure).OfType<Finding>()]);
    }

    /// <summary>
    /// A translation is agreed when at least 70% of the panel rate it 7 or more, from 1 to 10. NaN is a missing rating.
    /// </summary>
    public static ConsensusResult Consensus(IReadOnlyList<(string Item, double[] Ratings)> items, double required = 0.7)
    {
        AdaptationItem[] rated = [.. items.Select(item => TallyRatings(item.Item, item.Ratings, required))];
        IEnumerable<AdaptationItem> failed = rated.Where(item => !item.Passes);
        return new(required, rated, [.. failed.Select(item => AdaptationFindings.NoConsensus(item, required))]);
    }

    /// <summary>
    /// An item passes when at least 80% of those interviewed understand it. The rule is also worded as "review what 20%
    /// or more find unclear", so an item exactly on the line passes with a finding.
    /// </summary>
    public static ComprehensionResult Comprehension(
        IReadOnlyList<(string Item, int Understood, int Asked)> items,
        double required = 0.8
    )
    {
        AdaptationItem[] asked = [.. items.Select(item => Tally(item.Item, item.Understood, item.Asked, required))];
        bool NeedsReview(AdaptationItem item) => item.Count <= (required * item.N) + 1e-9 && item.Count < item.N;
        Finding Review(AdaptationItem item) =>
            item.Passes
                ? AdaptationFindings.OnTheLine(item, required)
                : AdaptationFindings.NotUnderstood(item, required);
        return new(required, asked, [.. asked.Where(NeedsReview).Select(Review)]);
    }

    private static AdaptationItem TallyRatings(string name, double[] ratings, double required)
    {
        double[] sorted = [.. Moments.Present(ratings).Order()];
        if (!sorted.All(rating => rating is >= 1 and <= 10))
        {
            throw AdaptationRefusals.RatingOutOfRange(name);
        }

        AdaptationItem tally = Tally(name, sorted.Count(rating => rating >= Appropriate), sorted.Length, required);
        return tally with { Median = Quantiles.OfSorted(sorted, 0.5) };
    }

    private static AdaptationItem Tally(string name, int count, int n, double required)
    {
        if (required is not (> 0 and <= 1))
        {
            throw AdaptationRefusals.RequiredShareOutOfRange();
        }

        if (n < 1 || count < 0 || count > n)
        {
            throw AdaptationRefusals.NotAShare(name, count, n);
        }

        // The exact lower limit for k of n, from the F distribution; the upper limit is its mirror image.
        double Lower(int k) => k == 0 ? 0 : k / (k + ((n - k + 1) * Tails.FQuantile(0.975, 2 * (n - k + 1), 2 * k)));
        IntervalEstimate share = new((double)count / n, Lower(count), 1 - Lower(n - count));
        return new(name, count, n, share, Passes: count >= (required * n) - 1e-9, Median: null);
    }

    private static Finding? Departure(AdaptationStage stage) =>
        stage switch
        {
            { Status: StageStatus.NotReported } => AdaptationFindings.StageNotReported(stage),
            { Status: StageStatus.Omitted } => AdaptationFindings.StageOmitted(stage),
            _ when stage.People < stage.FewestPeople => AdaptationFindings.TooFewPeople(stage),
            _ => null,
        };
}
