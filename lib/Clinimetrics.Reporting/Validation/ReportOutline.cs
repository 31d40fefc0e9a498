using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>A part of the report.</summary>
/// <param name="Tables">What a paper would print.</param>
/// <param name="Details">Each analysis in full, which a page folds away.</param>
internal sealed record Section(
    string Id,
    Phrase Title,
    IReadOnlyList<Table> Tables,
    IReadOnlyList<Presentation> Details
)
{
    public IReadOnlyList<Plot> Plots { get; init; } = [];

    public IReadOnlyList<Presentation> Explorers { get; init; } = [];
}

/// <summary>What the page, the document and the workbook of a validation hold, in their order.</summary>
internal static class ReportOutline
{
    /// <summary>The sections that have anything in them. No table has a row for each patient.</summary>
    public static Section[] Of(ValidationResult result)
    {
        // Scores of the same items share their analyses, which are shown once.
        ScoreValidation[] explored =
        [
            .. result
                .Scores.Where(score => score.Items is not null)
                .DistinctBy(score => score.Items!.Descriptives, ReferenceEqualityComparer.Instance),
        ];
        Section[] sections =
        [
            Sample(result, explored),
            Structure(result, explored),
            Items(explored),
            Invariance(result, explored),
            Retest(result),
            Validity(result),
            Change(result),
        ];
        Section Doubted(Section section) =>
            section with
            {
                Tables = [.. section.Tables.Select(table => table.WithDataDoubts(result))],
            };
        return [.. sections.Where(section => section.Tables.Count > 0).Select(Doubted)];
    }

    private static Section Sample(ValidationResult result, ScoreValidation[] explored)
    {
        Table[] tables = Given(
            SampleTables.Visits(result),
            SampleTables.Characteristics(result),
            SampleTables.Distributions(result)
        );
        List<Presentation> details = [];
        List<Plot> plots = [];
        foreach (ScaleValidation scale in result.Scales)
        {
            foreach (VisitScores visit in scale.Distributions)
            {
                Presentation full = Full(Phrase.Of($"{scale.Name}, {visit.Label}"), visit.Scores);
                details.Add(full with { Plots = [] });
                plots.AddRange(Labelled(visit.Label, full.Plots));
            }
        }

        details.AddRange(EachInFull(explored, score => [score.Items!.Descriptives]));
        return new("sample", Tr("Sample and scores"), tables, details) { Plots = plots };
    }

    private static Section Structure(ValidationResult result, ScoreValidation[] explored)
    {
        Table[] tables = Given(ValidationTables.Structure(result), ValidationTables.Consistency(result));
        Presentation[] ofScores = EachInFull(explored, score =>
            [score.Efa, score.Items!.Cfa, score.Items.Rasch, score.Items.Reliability]
        );
        IEnumerable<Presentation> ofSubscales =
            from scale in result.Scales
            from analysis in new IResult?[] { scale.Efa, scale.Subscales }.OfType<IResult>()
            select Full(Tr($"{scale.Name}, subscales"), analysis);
        return new("structure", Tr("Structure and internal consistency"), tables, [.. ofScores, .. ofSubscales]);
    }

    private static Section Items(ScoreValidation[] explored)
    {
        static Table Overview(ScoreValidation score) =>
            ItemExplorationLayout
                .Overview(score.Items!, Tr($"Items: {score.Label}"))
                .WithDoubts(
                    ReportDoubts.On(
                        score,
                        [score.Items!.Reliability, score.Items.Cfa, score.Items.Rasch, .. score.Items.Dif]
                    )
                );
        static Presentation Explorer(ScoreValidation score) =>
            new(score.Label, []) { Panels = score.Items!.Present().Panels };
        return new("items", Tr("Item explorer"), [.. explored.Select(Overview)], [])
        {
            Explorers = [.. explored.Select(Explorer)],
        };
    }

    private static Section Invariance(ValidationResult result, ScoreValidation[] explored)
    {
        Presentation[] details = EachInFull(explored, score => score.Items!.Dif);
        return new("invariance", Tr("Measurement invariance"), Given(ValidationTables.Dif(result)), details);
    }

    private static Section Retest(ValidationResult result)
    {
        (ScoreValidation Score, Phrase Label, AgreementResult Result)[] retests = ValidationTables.Pairs(
            result,
            score => score.Retests
        );
        Presentation[] details = [.. retests.Select(pair => Full(pair.Label, pair.Result) with { Plots = [] })];
        Plot[] plots = [.. retests.SelectMany(pair => Labelled(pair.Label, pair.Result.Present().Plots))];
        return new("retest", Tr("Test–retest"), Given(ValidationTables.Retest(result)), details) { Plots = plots };
    }

    private static Section Validity(ValidationResult result)
    {
        Presentation? hypotheses = result.Hypotheses?.Present();
        IEnumerable<Table> tested = (hypotheses?.Tables ?? []).Select(table =>
            table.WithDoubts(DoubtNotes.On(result.Hypotheses))
        );
        Table[] tables = [.. tested, .. SampleTables.KnownGroups(result)];
        Presentation[] details = EachInFull(result.Scores, score => score.Groups);
        return new("validity", Tr("Construct validity"), tables, details) { Plots = hypotheses?.Plots ?? [] };
    }

    private static Section Change(ValidationResult result)
    {
        (ScoreValidation Score, Phrase Label, ChangeResult Result)[] changes = ValidationTables.Pairs(result, score =>
            score.Changes
        );
        Table[] tables = Given(ValidationTables.Change(result), ValidationTables.ImportantChange(result));
        Presentation[] details = [.. changes.Select(pair => Full(pair.Label, pair.Result))];
        IEnumerable<Plot> plots = changes.SelectMany(pair =>
            AnchorViews
                .Plots(pair.Result)
                .Select(plot => plot.WithDoubts(ReportDoubts.OnAnchor(pair.Score, pair.Result)))
        );
        return new("change", Tr("Responsiveness"), tables, details)
        {
            Plots = [.. plots.Select(plot => plot with { IsSynthetic = result.IsSynthetic })],
        };
    }

    private static Table[] Given(params IReadOnlyList<Table?> tables) => [.. tables.OfType<Table>()];

    private static Presentation[] EachInFull(
        IEnumerable<ScoreValidation> scores,
        Func<ScoreValidation, IEnumerable<IResult?>> analyses
    ) => [.. scores.SelectMany(score => analyses(score).OfType<IResult>().Select(each => Full(score.Label, each)))];

    private static IEnumerable<Plot> Labelled(Phrase label, IEnumerable<Plot> plots) =>
        plots.Select(plot => plot with { Title = Phrase.Of($"{plot.Title} ({label})") });

    /// <summary>The explorer has each item's Rasch curves, so they are not drawn twice.</summary>
    private static Presentation Full(Phrase label, IResult result)
    {
        Presentation full = result.Present();
        Plot[] ofItems = result is RaschResult rasch
            ? [.. rasch.Items.SelectMany(item => RaschPlots.Of(rasch, item))]
            : [];
        return full with
        {
            Title = Phrase.Of($"{label}: {full.Title}"),
            Tables = [.. full.Tables.Where(table => !table.IsPatientLevel)],
            Plots = [.. full.Plots.ExceptBy(ofItems.Select(plot => plot.Title), plot => plot.Title)],
        };
    }
}
