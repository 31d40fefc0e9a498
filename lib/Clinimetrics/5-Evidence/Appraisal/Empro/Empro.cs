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
        EmproAttributeScore[] attributes =
        [
            .. Enum.GetValues<EmproAttribute>().Select(attribute => ScoreAttribute(attribute, ratings)),
        ];
        EmproResult result = new(ratings.Name, attributes, []);
        double?[] core =
        [
            result[EmproAttribute.ConceptualModel],
            result.Reliability,
            result[EmproAttribute.Validity],
            result[EmproAttribute.Responsiveness],
            result[EmproAttribute.Interpretability],
        ];
        int unscored = core.Count(score => score is null);
        if (unscored == 0)
        {
            return result;
        }

        Finding finding = result.Overall is null
            ? EmproFindings.NoOverall(ratings.Name)
            : EmproFindings.AttributesUnscored(ratings.Name, unscored);
        return result with { Findings = [finding] };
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
        EmproDiscrepancy[] discrepancies = [.. Discrepancies(first, second)];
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
        static double? Tidied(double? overall) => overall is { } score ? Ranks.WithoutNoise(Checked(score)) : null;
        (string Name, double? Overall)[] ordered =
        [
            .. instruments
                .Select(entry => (entry.Name, Overall: Tidied(entry.Overall)))
                .OrderByDescending(entry => entry.Overall),
        ];
        EmproPlace[] places = [.. ordered.Select((_, i) => Place(ordered, i))];
        IEnumerable<EmproPlace> unscored = places.Where(place => place.Overall is null);
        return new(places, [.. unscored.Select(place => EmproFindings.NoOverall(place.Name))]);
    }

    private static EmproAttributeScore ScoreAttribute(EmproAttribute attribute, EmproRatings ratings)
    {
        IEnumerable<EmproRating> own = EmproRatings.ItemsOf(attribute).Select(item => ratings.Ratings[item - 1]);
        EmproRating[] applicable = [.. own.Where(rating => rating != EmproRating.NotApplicable)];
        int rated = applicable.Count(IsNumber);
        bool hasEnough = rated > 0 && 2 * rated >= applicable.Length;
        double? score = hasEnough ? (applicable.Average(rating => Math.Max(1, (int)rating)) - 1) / 3 * 100 : null;
        return new(attribute, applicable.Length, rated, score);
    }

    private static IEnumerable<EmproDiscrepancy> Discrepancies(EmproRatings first, EmproRatings second)
    {
        foreach (EmproAttribute attribute in Enum.GetValues<EmproAttribute>())
        {
            foreach (int item in EmproRatings.ItemsOf(attribute))
            {
                (EmproRating a, EmproRating b) = (first.Ratings[item - 1], second.Ratings[item - 1]);
                if (a != b)
                {
                    bool isMajor = IsNumber(a) != IsNumber(b) || (IsNumber(a) && Math.Abs(a - b) > 1);
                    yield return new(item, attribute, a, b, isMajor);
                }
            }
        }
    }

    private static bool IsNumber(EmproRating rating) =>
        rating is not (EmproRating.NoInformation or EmproRating.NotApplicable);

    private static EmproPlace Place((string Name, double? Overall)[] ordered, int i)
    {
        if (ordered[i].Overall is not { } score)
        {
            return new(ordered[i].Name, null, null, null, null, null);
        }

        int rank = 1 + ordered.Count(other => other.Overall > score);
        bool isAcceptable = score >= Acceptable;
        double? toNext = score - ordered.ElementAtOrDefault(i + 1).Overall;
        double toVerdict = isAcceptable ? score - Acceptable + 1e-4 : Acceptable - score;
        return new(ordered[i].Name, score, rank, isAcceptable, Steps(toNext), Steps(toVerdict));
    }

    private static int? Steps(double? gap) =>
        gap is { } size ? (int)Math.Ceiling(Ranks.WithoutNoise(size / LargestStep) - 1e-6) : null;

    private static double Checked(double score) =>
        score is >= 0 and <= 100 ? score : throw EmproRefusals.ScoreOutOfRange(score);
}
