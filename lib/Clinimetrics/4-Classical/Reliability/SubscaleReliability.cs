namespace Clinimetrics;

/// <summary>The internal consistency of each subscale of an instrument, side by side.</summary>
public static class SubscaleReliability
{
    /// <summary>
    /// Alpha of each subscale, from those who answered all of its items; its SEM; and Pearson's correlation of each
    /// pair, also corrected for attenuation: r / √(alpha₁ · alpha₂).
    /// </summary>
    /// <param name="subscales">By default, every score that is made of several items.</param>
    public static SubscaleReliabilities Of(Responses answers, params IReadOnlyList<string> subscales)
    {
        Scores scores = Scoring.Score(answers);
        ScoreDefinition[] chosen =
            subscales.Count > 0
                ? [.. subscales.Select(name => scores.Instrument[name]).Distinct()]
                : [.. scores.Definitions.Where(score => score.Parts.Count == 0 && score.Items.Count > 1)];
        if (chosen.Length == 0)
        {
            throw ValidityRefusals.NoScales();
        }

        SubscaleConsistency[] scales = [.. chosen.Select(score => Consistency(score, answers, scores))];
        IEnumerable<SubscalePair> WithLater(SubscaleConsistency first, int place) =>
            scales.Skip(place + 1).Select(second => Pair(first, second, scores));
        Responses scored = scores.AsResponses([.. chosen.Select(score => score.Name)]);
        IEnumerable<Finding> own = scales.SelectMany(scale => OwnFindings(scale, scored.Findings));
        return new(scales, [.. scales.SelectMany(WithLater)], [.. scored.Findings, .. own]);
    }

    private static SubscaleConsistency Consistency(ScoreDefinition score, Responses answers, Scores scores)
    {
        ReliabilityResult reliability = Reliability.Of(answers.Subscale(score.Name));
        double? sd = Descriptives.Of(scores[score.Name]).Sd;
        return new(score.Name, score.Label, reliability, sd, MeasurementError.Sem(sd, reliability.Alpha.Estimate));
    }

    private static SubscalePair Pair(SubscaleConsistency first, SubscaleConsistency second, Scores scores)
    {
        double? observed = Correlation.Pearson(scores[first.Name], scores[second.Name]).Estimate;
        (ReliabilityResult a, ReliabilityResult b) = (first.Reliability, second.Reliability);

        // Scales with an item in common share its error, which the correction takes to be unrelated.
        bool overlap = a.Items.IntersectBy(b.Items.Select(item => item.Name), item => item.Name).Any();
        double? corrected =
            !overlap && a.Alpha.Estimate is > 0 and { } alphaA && b.Alpha.Estimate is > 0 and { } alphaB
                ? observed / Math.Sqrt(alphaA * alphaB)
                : null;
        return new(first.Name, second.Name, observed, corrected);
    }

    /// <summary>
    /// Each under its subscale's label. The rows left out go without saying, as each subscale has its n.
    /// </summary>
    private static IEnumerable<Finding> OwnFindings(SubscaleConsistency scale, IReadOnlyList<Finding> shared) =>
        scale
            .Reliability.Findings.Except(shared)
            .Where(finding => finding.Code != FindingCodes.RowsDropped)
            .Select(finding => finding with { Message = Phrase.Of($"{scale.Label}: {finding.Message}") });
}

/// <summary>Several subscales' internal consistency, and their correlations.</summary>
public sealed record SubscaleReliabilities(
    IReadOnlyList<SubscaleConsistency> Scales,
    IReadOnlyList<SubscalePair> Pairs,
    IReadOnlyList<Finding> Findings
) : IResult
{
    public SubscaleConsistency this[string subscale] =>
        Scales[NameLookup.IndexOf([.. Scales.Select(each => each.Name)], subscale, Tr("score"))];
}

/// <param name="Sd">Of everyone who has the score, as in a table of descriptives, even with a gap in its items.</param>
/// <param name="Sem">That SD · √(1 − alpha), in points of the score.</param>
public sealed record SubscaleConsistency(
    string Name,
    Phrase Label,
    ReliabilityResult Reliability,
    double? Sd,
    double? Sem
);

/// <param name="Corrected">Null when the two share an item, or an alpha is not positive. It can exceed 1.</param>
public sealed record SubscalePair(string First, string Second, double? Observed, double? Corrected);
