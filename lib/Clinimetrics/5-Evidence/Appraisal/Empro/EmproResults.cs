namespace Clinimetrics;

/// <summary>One attribute's score, from 0 to 100.</summary>
/// <param name="Applicable">Its items, less those that do not apply.</param>
/// <param name="Rated">Those rated 1 to 4. With fewer than half, there is no score.</param>
public sealed record EmproAttributeScore(EmproAttribute Attribute, int Applicable, int Rated, double? Score);

/// <summary>An instrument's EMPRO scores, from 0 to 100. From 50 up, a score counts as acceptable.</summary>
public sealed record EmproResult(
    string Name,
    IReadOnlyList<EmproAttributeScore> Attributes,
    IReadOnlyList<Finding> Findings
) : IResult
{
    /// <summary>The better of internal consistency and reproducibility.</summary>
    public double? Reliability =>
        new[] { this[EmproAttribute.InternalConsistency], this[EmproAttribute.Reproducibility] }.Max();

    /// <inheritdoc cref="Empro.Overall"/>
    public double? Overall =>
        Empro.Overall(
            this[EmproAttribute.ConceptualModel],
            Reliability,
            this[EmproAttribute.Validity],
            this[EmproAttribute.Responsiveness],
            this[EmproAttribute.Interpretability]
        );

    public bool? IsAcceptable =>
        Overall is { } overall ? Numerics.Ranks.WithoutNoise(overall) >= Empro.Acceptable : null;

    public double? this[EmproAttribute attribute] => Attributes[(int)attribute].Score;
}

/// <summary>An item, numbered from 1, on which two raters differ.</summary>
/// <param name="IsMajor">True when they are two or more steps apart, or only one of them gave a number.</param>
public sealed record EmproDiscrepancy(
    int Item,
    EmproAttribute Attribute,
    EmproRating First,
    EmproRating Second,
    bool IsMajor
);

/// <summary>Two raters' independent ratings of one instrument, side by side.</summary>
public sealed record EmproComparison : IResult
{
    private readonly EmproRatings firstRatings;

    internal EmproComparison(
        EmproRatings first,
        EmproRatings second,
        IReadOnlyList<EmproDiscrepancy> discrepancies,
        double exactAgreement
    ) =>
        (firstRatings, First, Second, Discrepancies, ExactAgreement) = (
            first,
            Empro.Score(first),
            Empro.Score(second),
            discrepancies,
            exactAgreement
        );

    public EmproResult First { get; }

    public EmproResult Second { get; }

    public IReadOnlyList<EmproDiscrepancy> Discrepancies { get; }

    /// <summary>The share of items with the same rating, leaving out those that both found not applicable.</summary>
    public double ExactAgreement { get; }

    public IReadOnlyList<Finding> Findings =>
        First.IsAcceptable == Second.IsAcceptable ? [] : [EmproFindings.RatersDisagree()];

    /// <summary>
    /// The agreed ratings: what the raters shared, and their decision on each discrepancy. Nothing is averaged.
    /// </summary>
    /// <exception cref="InputException">A discrepancy has no decision, or a decision no discrepancy.</exception>
    public EmproRatings Consensus(string name, params IReadOnlyList<(int Item, EmproRating Rating)> decisions)
    {
        int[] open = [.. Discrepancies.Select(discrepancy => discrepancy.Item)],
            decided = [.. decisions.Select(decision => decision.Item)];
        if (open.Except(decided).Any())
        {
            throw EmproRefusals.Undecided(name, open.Except(decided));
        }

        if (decided.Except(open).Any())
        {
            throw EmproRefusals.NothingToDecide(name, decided.Except(open));
        }

        if (decided.Length > open.Length)
        {
            throw EmproRefusals.DecidedTwice(name);
        }

        EmproRating[] agreed = [.. firstRatings.Ratings];
        foreach ((int item, EmproRating rating) in decisions)
        {
            agreed[item - 1] = rating;
        }

        return new(name, agreed);
    }
}

/// <summary>
/// Instruments by their overall EMPRO score, the best first, and how little would change their order.
/// </summary>
public sealed record EmproRanking(IReadOnlyList<EmproPlace> Places, IReadOnlyList<Finding> Findings) : IResult;

/// <param name="Rank">Equal scores share a rank; null without an overall score.</param>
/// <param name="StepsToNext">
/// The fewest one-step changes of a rating that could bring the next instrument level.
/// </param>
/// <param name="StepsToVerdict">The fewest that could take this instrument across the line of 50.</param>
public sealed record EmproPlace(
    string Name,
    double? Overall,
    int? Rank,
    bool? IsAcceptable,
    int? StepsToNext,
    int? StepsToVerdict
);
