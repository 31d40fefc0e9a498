using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// EMPRO (Evaluating Measures of Patient-Reported Outcomes): expert ratings of the evidence on an instrument, turned
/// into scores.
/// </summary>
public static class Empro
{
    /// <summary>The score from which an attribute, or an instrument, counts as acceptable.</summary>
    public const double Acceptable = 50;

    private const int CoreAttributes = 5,
        FewestCoreAttributes = 3;

    /// <summary>
    /// The most that one step of one rating moves the overall score when every item applies: in an attribute of three
    /// items.
    /// </summary>
    private const double LargestStep = 100.0 / 3 / 3 / CoreAttributes;

    /// <summary>
    /// An attribute's score is (mean rating − 1) / 3 × 100 over its applicable items, with "no information" counted as
    /// 1. It needs a rating of 1 to 4 on at least half of them. This follows section 4.4 of the shoulder thesis.
    /// </summary>
    public static EmproResult Score(EmproRatings ratings)
    {
        EmproResult result = new(
            ratings.Name,
            [
                .. Enum.GetValues<EmproAttribute>()
                    .Select(attribute =>
                    {
                        int[] values =
                        [
                            .. EmproRatings
                                .ItemsOf(attribute)
                                .Select(item => ratings.Ratings[item - 1])
                                .Where(rating => rating != EmproRating.NotApplicable)
                                .Select(rating => (int)rating),
                        ];
                        int rated = values.Count(value => value > 0);
                        return new EmproAttributeScore(
                            attribute,
                            values.Length,
                            rated,
                            rated > 0 && 2 * rated >= values.Length
                                ? (values.Average(value => Math.Max(1, value)) - 1) / 3 * 100
                                : null
                        );
                    }),
            ],
            []
        );
        int unscored = new[]
        {
            result[EmproAttribute.ConceptualModel],
            result.Reliability,
            result[EmproAttribute.Validity],
            result[EmproAttribute.Responsiveness],
            result[EmproAttribute.Interpretability],
        }.Count(score => score is null);
        return unscored == 0
            ? result
            : result with
            {
                Findings =
                [
                    result.Overall is null
                        ? NoOverall(ratings.Name)
                        : new(
                            "attributes-unscored",
                            Tr(
                                $"{ratings.Name}: attributes with too little information, which count as 0 in "
                                    + $"the overall score: {unscored} of 5."
                            )
                        ),
                ],
            };
    }

    /// <summary>
    /// The mean of these five attributes, of which one without a score counts as 0. Null unless at least three have a
    /// score.
    /// </summary>
    public static double? Overall(
        double? conceptualModel,
        double? reliability,
        double? validity,
        double? responsiveness,
        double? interpretability
    )
    {
        double[] scores =
        [
            .. new[] { conceptualModel, reliability, validity, responsiveness, interpretability }
                .OfType<double>()
                .Select(Checked),
        ];
        return scores.Length >= FewestCoreAttributes ? scores.Sum() / CoreAttributes : null;
    }

    /// <summary>
    /// Lists the items that two raters must discuss. <see cref="EmproComparison.Consensus"/> takes their decisions.
    /// </summary>
    public static EmproComparison Compare(EmproRatings first, EmproRatings second)
    {
        static bool IsNumber(EmproRating rating) =>
            rating is not (EmproRating.NoInformation or EmproRating.NotApplicable);
        EmproDiscrepancy[] discrepancies =
        [
            .. Enum.GetValues<EmproAttribute>()
                .SelectMany(attribute =>
                    EmproRatings
                        .ItemsOf(attribute)
                        .Select(item =>
                            (Item: item, Attribute: attribute, A: first.Ratings[item - 1], B: second.Ratings[item - 1])
                        )
                )
                .Where(pair => pair.A != pair.B)
                .Select(pair => new EmproDiscrepancy(
                    pair.Item,
                    pair.Attribute,
                    pair.A,
                    pair.B,
                    IsNumber(pair.A) != IsNumber(pair.B) || (IsNumber(pair.A) && Math.Abs(pair.A - pair.B) > 1)
                )),
        ];
        int considered = first
            .Ratings.Zip(second.Ratings)
            .Count(pair => pair is not (EmproRating.NotApplicable, EmproRating.NotApplicable));
        return new(first, second, discrepancies, 1 - ((double)discrepancies.Length / Math.Max(1, considered)));
    }

    /// <summary>
    /// Orders instruments by their overall scores. Steps are a lower limit for attributes that keep their score and all
    /// their items; an attribute that gains a score, where it had none, can move the overall score by up to 20 at once.
    /// </summary>
    public static EmproRanking Rank(params IReadOnlyList<(string Name, double? Overall)> instruments)
    {
        (string Name, double? Overall)[] ordered =
        [
            .. instruments
                .Select(entry =>
                    (
                        entry.Name,
                        Overall: entry.Overall is { } score ? Ranks.WithoutNoise(Checked(score)) : (double?)null
                    )
                )
                .OrderByDescending(entry => entry.Overall),
        ];
        static int? Steps(double? gap) =>
            gap is { } size ? (int)Math.Ceiling(Ranks.WithoutNoise(size / LargestStep) - 1e-6) : null;
        EmproPlace[] places =
        [
            .. ordered.Select(
                (entry, i) =>
                    entry.Overall is not { } score
                        ? new EmproPlace(entry.Name, null, null, null, null, null)
                        : new(
                            entry.Name,
                            score,
                            1 + ordered.Count(other => other.Overall > score),
                            score >= Acceptable,
                            Steps(score - ordered.ElementAtOrDefault(i + 1).Overall),
                            Steps(score >= Acceptable ? score - Acceptable + 1e-4 : Acceptable - score)
                        )
            ),
        ];
        return new(places, [.. places.Where(place => place.Overall is null).Select(place => NoOverall(place.Name))]);
    }

    private static double Checked(double score) =>
        score is >= 0 and <= 100
            ? score
            : throw new InputException(
                FormattableString.Invariant($"An EMPRO score lies from 0 to 100, not at {score}.")
            );

    private static Finding NoOverall(string name) =>
        Finding.Undefined(
            Tr($"The overall score of {name}"),
            Tr("fewer than three of its five attributes have a score")
        );
}
