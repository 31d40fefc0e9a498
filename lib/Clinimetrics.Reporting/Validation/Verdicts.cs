using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>The ratings and findings of a validation as sentences.</summary>
internal static class Verdicts
{
    public static Phrase SummaryTitle { get; } = Tr("Ratings and findings");

    public static Phrase LackingTitle { get; } = Tr("What the indeterminate ratings lack");

    /// <summary>
    /// What puts every rating in doubt; what is sufficient, and what falls short and by which figure; then the other
    /// findings on this score, without its name before them.
    /// </summary>
    public static Finding[] Of(ValidationResult result, ScoreValidation score)
    {
        ILookup<Sufficiency, PropertyRating> rated = result
            .Ratings.Ratings.Where(rating => rating.Score == score.Name)
            .ToLookup(rating => rating.Rating);

        // A criterion with alternatives can be met while some of them are missed. Those are not why another property
        // falls short, but a reader should know.
        Phrase[] forgiven = [.. rated[Sufficiency.Sufficient].SelectMany(Missed).Distinct()];
        Finding[] own = OwnFindings(result, score);
        Finding?[] lines =
        [
            .. own.Where(CastsDoubt),
            Sufficient(rated[Sufficiency.Sufficient]),
            .. rated[Sufficiency.Insufficient].Select(FallsShort),
            forgiven.Length == 0 ? null : MixedEvidence(forgiven),
            .. own.Where(finding => !CastsDoubt(finding)),
        ];
        return [.. lines.OfType<Finding>()];
    }

    /// <summary>Each score's lines under its label, then what is lacking.</summary>
    public static IEnumerable<(Phrase Title, Finding[] Lines)> Blocks(ValidationResult result) =>
        result
            .Scores.Select(score => (score.Label, Lines: Of(result, score)))
            .Append((LackingTitle, Lines: Lacking(result)))
            .Where(block => block.Lines.Length > 0);

    /// <summary>The findings on the study as a whole, and first those that put the data in doubt.</summary>
    public static Finding[] General(ValidationResult result) =>
        [
            .. result.Doubts.Union(
                result.Findings.Where(finding => !result.Scores.Any(score => IsAbout(finding, score)))
            ),
        ];

    /// <summary>
    /// For each indeterminate property, the data that would settle it. Scores that lack the same are said together.
    /// </summary>
    public static Finding[] Lacking(ValidationResult result)
    {
        IEnumerable<IGrouping<Phrase, PropertyRating>> byNeed = result
            .Ratings.Ratings.Where(rating => rating.Rating == Sufficiency.Indeterminate && Applies(result, rating))
            .GroupBy(rating => rating.Label)
            .SelectMany(property => property.GroupBy(rating => Phrase.Join("; ", rating.Lacks)));
        return [.. byNeed.Select(same => Needs(result, [.. same], same.Key))];
    }

    public static Phrase Basis(ValidationResult result) =>
        Tr(
            $"{Patients(result)}; {Phrase.Join(", ", result.Scales.Select(scale => scale.Label))}. From "
                + $"{string.Join(", ", result.Files)}."
        );

    public static Phrase Title(ValidationResult result) => Tr($"Validation report: {result.Title}");

    private static bool CastsDoubt(Finding finding) => finding.Code is FindingCodes.NegativeItem or "small-sample";

    /// <summary>The findings on this score, without its label and the ". " before each.</summary>
    private static Finding[] OwnFindings(ValidationResult result, ScoreValidation score)
    {
        Phrase Bare(Phrase message) =>
            Phrase.From(language => message.In(language)[(score.Label.In(language).Length + 2)..]);
        IEnumerable<Finding> own = result.Findings.Where(finding => IsAbout(finding, score));
        return [.. own.Select(finding => finding with { Message = Bare(finding.Message) })];
    }

    private static Phrase[] Missed(PropertyRating rating) =>
        [.. rating.Checks.Where(check => !check.Met).Select(check => check.Text)];

    private static Finding? Sufficient(IEnumerable<PropertyRating> ratings)
    {
        Phrase properties = Phrase.Join("; ", ratings.Select(rating => Lower(rating.Label)));
        return properties.English == "" ? null : new("sufficient", Tr($"Sufficient: {properties}."));
    }

    private static Finding FallsShort(PropertyRating rating)
    {
        IEnumerable<CriterionCheck> decisive = rating.Checks.Where(check => !check.Met && !check.IsForgiven);
        Phrase reasons = Phrase.Join("; ", decisive.Select(check => check.Text));
        return new("insufficient", Tr($"{rating.Label} falls short: {reasons}."));
    }

    private static Finding MixedEvidence(Phrase[] forgiven) =>
        new(
            "mixed-evidence",
            Tr(
                $"One of several alternative limits is enough for a sufficient rating, and not all "
                    + $"were met: {Phrase.Join("; ", forgiven)}."
            )
        );

    /// <param name="ratings">Of one property. Their scores are named unless they are all that there are.</param>
    private static Finding Needs(ValidationResult result, PropertyRating[] ratings, Phrase evidence)
    {
        Phrase ScoreOf(PropertyRating rating) => result.Scores.First(score => score.Name == rating.Score).Label;
        bool isOfAll = ratings.Length == result.Scores.Count();
        Phrase which = isOfAll ? "" : Phrase.Of($" ({Phrase.Join("; ", ratings.Select(ScoreOf))})");
        return new("indeterminate", Tr($"{ratings[0].Label}{which} needs {evidence}."));
    }

    /// <summary>No data could give a single item a structure, so none is asked for.</summary>
    private static bool Applies(ValidationResult result, PropertyRating rating) =>
        rating.Property is not ("structure" or "rasch" or "internal-consistency" or "invariance")
        || !result.Findings.Any(finding => finding.Code == "no-item-analyses" && finding.Item == rating.Score);

    private static bool IsAbout(Finding finding, ScoreValidation score) =>
        finding.Item == score.Name
        && finding.Message.English.StartsWith($"{score.Label.English}. ", StringComparison.Ordinal);

    private static Phrase Lower(Phrase label)
    {
        static string First(string text) =>
            text.Length > 1 && char.IsLower(text[1]) ? char.ToLowerInvariant(text[0]) + text[1..] : text;
        return Phrase.From(language => First(label.In(language)));
    }

    private static Phrase Patients(ValidationResult result) =>
        (result.RowCount > result.Patients, result.IsSynthetic) switch
        {
            (true, true) => Tr($"{result.Patients} patients in {result.RowCount} rows (synthetic)"),
            (true, false) => Tr($"{result.Patients} patients in {result.RowCount} rows"),
            (false, true) => Tr($"{result.Patients} patients (synthetic)"),
            (false, false) => Tr($"{result.Patients} patients"),
        };
}
