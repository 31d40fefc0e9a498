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
        PropertyRating[] Rated(Sufficiency level) =>
            [.. result.Ratings.Ratings.Where(rating => rating.Score == score.Name && rating.Rating == level)];
        Phrase Bare(Phrase message) =>
            Phrase.From(language => message.In(language)[(score.Label.In(language).Length + 2)..]);

        // A criterion with alternatives can be met while some of them are missed. Those are not why another property
        // falls short, but a reader should know.
        Phrase[] forgiven =
        [
            .. Rated(Sufficiency.Sufficient)
                .SelectMany(rating => rating.Checks)
                .Where(check => !check.Met)
                .Select(check => check.Text)
                .Distinct(),
        ];
        Phrase Missed(PropertyRating rating) =>
            rating.Checks.Where(check => !check.Met).Select(check => check.Text).ToArray() is var all
            && all.Except(forgiven).Any()
                ? Phrase.Join("; ", all.Except(forgiven))
                : Phrase.Join("; ", all);
        Phrase good = Phrase.Join("; ", Rated(Sufficiency.Sufficient).Select(rating => Lower(rating.Label)));
        ILookup<bool, Finding> own = result
            .Findings.Where(finding => IsAbout(finding, score))
            .Select(finding => finding with { Message = Bare(finding.Message) })
            .ToLookup(finding => finding.Code is FindingCodes.NegativeItem or "small-sample");
        return
        [
            .. own[true],
            .. good.English == "" ? [] : new Finding[] { new("sufficient", Tr($"Sufficient: {good}.")) },
            .. Rated(Sufficiency.Insufficient)
                .Select(rating => new Finding("insufficient", Tr($"{rating.Label} falls short: {Missed(rating)}."))),
            .. forgiven.Length == 0
                ? []
                : new Finding[]
                {
                    new(
                        "mixed-evidence",
                        Tr(
                            $"One of several alternative limits is enough for a sufficient rating, and not all "
                                + $"were met: {Phrase.Join("; ", forgiven)}."
                        )
                    ),
                },
            .. own[false],
        ];
    }

    /// <summary>Each score's lines under its label, then what is lacking.</summary>
    public static IEnumerable<(Phrase Title, Finding[] Lines)> Blocks(ValidationResult result) =>
        result
            .Scores.Select(score => (score.Label, Lines: Of(result, score)))
            .Append((LackingTitle, Lines: Lacking(result)))
            .Where(block => block.Lines.Length > 0);

    /// <summary>The findings on the study as a whole.</summary>
    public static Finding[] General(ValidationResult result) =>
        [.. result.Findings.Where(finding => !result.Scores.Any(score => IsAbout(finding, score)))];

    /// <summary>
    /// For each indeterminate property, the data that would settle it. Scores that lack the same are said together.
    /// </summary>
    public static Finding[] Lacking(ValidationResult result) =>
        [
            .. result
                .Ratings.Ratings.Where(rating => rating.Rating == Sufficiency.Indeterminate && Applies(result, rating))
                .GroupBy(rating => rating.Label)
                .SelectMany(property =>
                    property
                        .GroupBy(rating => Phrase.Join("; ", rating.Lacks))
                        .Select(same =>
                        {
                            Phrase which =
                                same.Count() == result.Scores.Count()
                                    ? ""
                                    : Phrase.Of(
                                        $" ({Phrase.Join("; ", same.Select(rating => result.Scores.First(score => score.Name == rating.Score).Label))})"
                                    );
                            return new Finding("indeterminate", Tr($"{property.Key}{which} needs {same.Key}."));
                        })
                ),
        ];

    public static Phrase Basis(ValidationResult result) =>
        Tr(
            $"{Patients(result)}; {Phrase.Join(", ", result.Scales.Select(scale => scale.Label))}. From "
                + $"{string.Join(", ", result.Files)}."
        );

    public static Phrase Title(ValidationResult result) => Tr($"Validation report: {result.Title}");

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
        result.IsSynthetic ? Tr($"{result.Patients} patients (synthetic)") : Tr($"{result.Patients} patients");
}

/// <summary>
/// The ratings and the tables that a paper would print. The full report is <see cref="ValidationReport"/>'s.
/// </summary>
internal sealed class ValidationLayout : Layout<ValidationResult>
{
    protected override Presentation Of(ValidationResult result)
    {
        Section[] sections = ReportOutline.Of(result);
        Table lacking = Table.Of(
            Verdicts.LackingTitle,
            Verdicts.Lacking(result),
            (Tr("Evidence"), finding => finding.Message)
        );
        return new(
            Verdicts.Title(result),
            [
                ValidationTables.Ratings(result),
                .. lacking.Rows.Count > 0 ? [lacking] : Array.Empty<Table>(),
                .. sections.SelectMany(section => section.Tables),
            ]
        )
        {
            Basis = Verdicts.Basis(result),
            Plots = [.. sections.SelectMany(section => section.Plots)],
        };
    }
}
