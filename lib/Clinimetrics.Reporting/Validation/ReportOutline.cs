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
        ScoreValidation[] explored =
        [
            .. result
                .Scores.Where(score => score.Items is not null)
                .DistinctBy(score => score.Items!.Descriptives, ReferenceEqualityComparer.Instance),
        ];
        IEnumerable<Presentation> Each(
            Func<ScoreValidation, IEnumerable<IResult?>> results,
            IEnumerable<ScoreValidation>? among = null
        ) =>
            (among ?? explored).SelectMany(score =>
                results(score).OfType<IResult>().Select(analysis => Full(score.Label, analysis))
            );
        (Phrase Label, AgreementResult Result)[] retests = ValidationTables.Pairs(result, score => score.Retests);
        (Phrase Label, ChangeResult Result)[] changes = ValidationTables.Pairs(result, score => score.Changes);
        Presentation[] visits =
        [
            .. result.Scales.SelectMany(scale =>
                scale.Distributions.Select(visit => Full(Phrase.Of($"{scale.Name}, {visit.Label}"), visit.Scores))
            ),
        ];
        Presentation? hypotheses = result.Hypotheses?.Present();
        Section[] sections =
        [
            new(
                "sample",
                Tr("Sample and scores"),
                Present(
                    SampleTables.Visits(result),
                    SampleTables.Characteristics(result),
                    SampleTables.Distributions(result)
                ),
                [.. visits.Select(visit => visit with { Plots = [] }), .. Each(score => [score.Items!.Descriptives])]
            )
            {
                Plots =
                [
                    .. result.Scales.SelectMany(scale =>
                        scale.Distributions.SelectMany(visit => Labelled(visit.Label, visit.Scores.Present().Plots))
                    ),
                ],
            },
            new(
                "structure",
                Tr("Structure and internal consistency"),
                Present(ValidationTables.Structure(result), ValidationTables.Consistency(result)),
                [
                    .. Each(score => [score.Efa, score.Items!.Cfa, score.Items.Rasch, score.Items.Reliability]),
                    .. result
                        .Scales.Where(scale => scale.Subscales is not null)
                        .Select(scale => Full(Tr($"{scale.Name}, subscales"), scale.Subscales!)),
                ]
            ),
            new(
                "items",
                Tr("Item explorer"),
                [
                    .. explored.Select(score =>
                        ItemExplorationLayout.Overview(score.Items!, Tr($"Items: {score.Label}"))
                    ),
                ],
                []
            )
            {
                Explorers =
                [
                    .. explored.Select(score => new Presentation(score.Label, [])
                    {
                        Panels = score.Items!.Present().Panels,
                    }),
                ],
            },
            new(
                "invariance",
                Tr("Measurement invariance"),
                Present(ValidationTables.Dif(result)),
                [.. Each(score => score.Items!.Dif)]
            ),
            new(
                "retest",
                Tr("Test–retest"),
                Present(ValidationTables.Retest(result)),
                [.. retests.Select(pair => Full(pair.Label, pair.Result) with { Plots = [] })]
            )
            {
                Plots = [.. retests.SelectMany(pair => Labelled(pair.Label, pair.Result.Present().Plots))],
            },
            new(
                "validity",
                Tr("Construct validity"),
                [.. hypotheses?.Tables ?? [], .. SampleTables.KnownGroups(result)],
                [.. Each(score => score.Groups, result.Scores)]
            )
            {
                Plots = hypotheses?.Plots ?? [],
            },
            new(
                "change",
                Tr("Responsiveness"),
                Present(ValidationTables.Change(result), ValidationTables.ImportantChange(result)),
                [.. changes.Select(pair => Full(pair.Label, pair.Result))]
            )
            {
                Plots =
                [
                    .. changes
                        .SelectMany(pair => ChangeLayout.AnchorPlots(pair.Result))
                        .Select(plot => plot with { IsSynthetic = result.IsSynthetic }),
                ],
            },
        ];
        return [.. sections.Where(section => section.Tables.Count > 0)];
    }

    private static Table[] Present(params IReadOnlyList<Table?> tables) => [.. tables.OfType<Table>()];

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
