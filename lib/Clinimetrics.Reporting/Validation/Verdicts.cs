using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>The ratings and findings of a validation as sentences.</summary>
internal static class Verdicts
{
    public static Phrase SummaryTitle { get; } = new("Ratings and findings", "Valoraciones y hallazgos");

    public static Phrase LackingTitle { get; } = new("What the indeterminate ratings lack", "Qué falta a las valoraciones indeterminadas");

    /// <summary>
    /// What puts every rating in doubt; what is sufficient, and what falls short and by which figure; then the other findings on this score,
    /// without its name before them.
    /// </summary>
    public static Finding[] Of(ValidationResult result, ScoreValidation score)
    {
        PropertyRating[] Rated(Sufficiency level) => [.. result.Ratings.Ratings.Where(rating => rating.Score == score.Name && rating.Rating == level)];
        Phrase Bare(Phrase message) => new(message.English[(score.Label.English.Length + 2)..], message.Spanish[(score.Label.Spanish.Length + 2)..]);

        // A criterion with alternatives can be met while some of them are missed. Those are not why another property falls short, but a reader should know.
        Phrase[] forgiven =
            [.. Rated(Sufficiency.Sufficient).SelectMany(rating => rating.Checks).Where(check => !check.Met).Select(check => check.Text).Distinct()];
        Phrase Missed(PropertyRating rating) => rating.Checks.Where(check => !check.Met).Select(check => check.Text).ToArray() is var all
            && all.Except(forgiven).Any() ? Phrase.Join("; ", all.Except(forgiven)) : Phrase.Join("; ", all);
        Phrase good = Phrase.Join("; ", Rated(Sufficiency.Sufficient).Select(rating => Lower(rating.Label)));
        ILookup<bool, Finding> own = result.Findings.Where(finding => IsAbout(finding, score))
            .Select(finding => finding with { Message = Bare(finding.Message) }).ToLookup(finding => finding.Code is FindingCodes.NegativeItem or "small-sample");
        return
        [
            .. own[true],
            .. good.English == "" ? [] : new Finding[] { new("sufficient", Phrase.Of($"Sufficient: {good}.", $"Suficiente: {good}.")) },
            .. Rated(Sufficiency.Insufficient).Select(rating =>
                new Finding("insufficient", Phrase.Of($"{rating.Label} falls short: {Missed(rating)}.", $"{rating.Label}, insuficiente: {Missed(rating)}."))),
            .. forgiven.Length == 0 ? [] : new Finding[]
            {
                new("mixed-evidence", Phrase.Of(
                    $"One of several alternative limits is enough for a sufficient rating, and not all were met: {Phrase.Join("; ", forgiven)}.",
                    $"Basta uno de varios límites alternativos para una valoración suficiente, y no se cumplieron todos: {Phrase.Join("; ", forgiven)}.")),
            },
            .. own[false],
        ];
    }

    /// <summary>Each score's lines under its label, then what is lacking.</summary>
    public static IEnumerable<(Phrase Title, Finding[] Lines)> Blocks(ValidationResult result) =>
        result.Scores.Select(score => (score.Label, Lines: Of(result, score)))
            .Append((LackingTitle, Lines: Lacking(result))).Where(block => block.Lines.Length > 0);

    /// <summary>The findings on the study as a whole.</summary>
    public static Finding[] General(ValidationResult result) => [.. result.Findings.Where(finding => !result.Scores.Any(score => IsAbout(finding, score)))];

    /// <summary>For each indeterminate property, the data that would settle it. Scores that lack the same are said together.</summary>
    public static Finding[] Lacking(ValidationResult result) =>
    [
        .. result.Ratings.Ratings.Where(rating => rating.Rating == Sufficiency.Indeterminate && Applies(result, rating)).GroupBy(rating => rating.Label)
            .SelectMany(property => property.GroupBy(rating => Phrase.Join("; ", rating.Lacks)).Select(same =>
            {
                Phrase which = same.Count() == result.Scores.Count()
                    ? ""
                    : Phrase.Of($" ({Phrase.Join("; ", same.Select(rating => result.Scores.First(score => score.Name == rating.Score).Label))})");
                return new Finding("indeterminate", Phrase.Of($"{property.Key}{which} needs {same.Key}.", $"{property.Key}{which}: requiere {same.Key}."));
            })),
    ];

    public static Phrase Basis(ValidationResult result) => Phrase.Of(
        $"{result.Patients} patients{(result.IsSynthetic ? " (synthetic)" : "")}; {Phrase.Join(", ", result.Scales.Select(scale => scale.Label))}. From {string.Join(", ", result.Files)}.",
        $"{result.Patients} pacientes{(result.IsSynthetic ? " (sintéticos)" : "")}; {Phrase.Join(", ", result.Scales.Select(scale => scale.Label))}. A partir de {string.Join(", ", result.Files)}.");

    public static Phrase Title(ValidationResult result) => Phrase.Of($"Validation report: {result.Title}", $"Informe de validación: {result.Title}");

    /// <summary>No data could give a single item a structure, so none is asked for.</summary>
    private static bool Applies(ValidationResult result, PropertyRating rating) =>
        rating.Property is not ("structure" or "rasch" or "internal-consistency" or "invariance")
        || !result.Findings.Any(finding => finding.Code == "no-item-analyses" && finding.Item == rating.Score);

    private static bool IsAbout(Finding finding, ScoreValidation score) =>
        finding.Item == score.Name && finding.Message.English.StartsWith($"{score.Label.English}. ", StringComparison.Ordinal);

    private static Phrase Lower(Phrase label)
    {
        static string First(string text) => text.Length > 1 && char.IsLower(text[1]) ? char.ToLowerInvariant(text[0]) + text[1..] : text;
        return new(First(label.English), First(label.Spanish));
    }
}

/// <summary>The ratings and the tables that a paper would print. The full report is <see cref="ValidationReport"/>'s.</summary>
internal sealed class ValidationLayout : Layout<ValidationResult>
{
    protected override Presentation Of(ValidationResult result)
    {
        Section[] sections = ReportOutline.Of(result);
        Table lacking = Table.Of(Verdicts.LackingTitle, Verdicts.Lacking(result), (T("Evidence", "Evidencia"), finding => finding.Message));
        return new(Verdicts.Title(result),
            [ValidationTables.Ratings(result), .. lacking.Rows.Count > 0 ? [lacking] : Array.Empty<Table>(), .. sections.SelectMany(section => section.Tables)])
        {
            Basis = Verdicts.Basis(result),
            Plots = [.. sections.SelectMany(section => section.Plots)],
        };
    }
}
