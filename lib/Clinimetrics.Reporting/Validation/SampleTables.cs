using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>The report's tables on who took part and how they scored, under the study file's own labels.</summary>
internal static class SampleTables
{
    private const int MostScoresAcross = 4;

    public static Table Visits(ValidationResult result) =>
        Table.Of(
            Tr("Patients and gaps"),
            result.Visits,
            (Tr("Scale and visit"), count => Phrase.Of($"{count.Scale}, {count.Label}")),
            (Tr("Answered any item"), count => count.Answered),
            (Tr("Answered every item"), count => count.Complete),
            (Tr("Complete, %"), count => Cell.Number(100.0 * count.Complete / count.Answered, 1))
        );

    public static Table Distributions(ValidationResult result)
    {
        (Phrase Label, ItemDescriptives Spread, double Limit)[] rows =
        [
            .. from scale in result.Scales
            from score in scale.Scores
            from visit in scale.Distributions
            from spread in visit.Scores.Items
            where spread.Name == score.Score
            select (
                scale.Distributions.Count > 1 ? Phrase.Of($"{score.Label}, {visit.Label}") : score.Label,
                spread,
                visit.Scores.Options.FloorCeilingLimit
            ),
        ];
        return Table
            .Of(
                Tr("Scores, floor and ceiling"),
                rows,
                (Tr("Score"), row => row.Label),
                (Tr("Possible"), row => Cell.Span(row.Spread.Range?.Minimum, row.Spread.Range?.Maximum, 0)),
                ("n", row => row.Spread.N),
                (Tr("Mean (SD)"), row => Pair(row.Spread.Mean, row.Spread.Sd)),
                (Tr("Median (Q1 to Q3)"), row =>
                    Cell.Interval(new(row.Spread.Median, row.Spread.LowerQuartile, row.Spread.UpperQuartile), 1)
                ),
                (Tr("Floor %"), row =>
                    Cell.Number(row.Spread.FloorPercent, 1).FlaggedIf(row.Spread.FloorPercent > row.Limit)
                ),
                (Tr("Ceiling %"), row =>
                    Cell.Number(row.Spread.CeilingPercent, 1).FlaggedIf(row.Spread.CeilingPercent > row.Limit)
                )
            )
            .WithNote(Tr($"* More than {rows[0].Limit}% at the lowest or highest possible score."));
    }

    public static Table? Characteristics(ValidationResult result) =>
        result.Sample is null
            ? null
            : new Table(
                Tr("Characteristics of the sample"),
                [Tr("Characteristic"), Tr("Mean (SD) or n (%)"), Tr("Missing")],
                result.Sample.Characteristics.SelectMany(row =>
                    (IReadOnlyList<Cell>[])
                        [
                            [
                                Label(result, row.Name),
                                row.Summaries is [var all, ..] ? Pair(all.Mean.Estimate, all.Sd) : Cell.Empty,
                                row.Missing,
                            ],
                            .. row.Categories.Select(category =>
                                (IReadOnlyList<Cell>)
                                    [
                                        Level(result, row.Name, category.Name),
                                        Pair(category.Counts[0], category.Percents[0], 0),
                                        Cell.Empty,
                                    ]
                            ),
                        ]
                )
            );

    /// <summary>
    /// A row for each group and a column for each score, in as many tables as it takes to fit a page.
    /// </summary>
    public static IEnumerable<Table> KnownGroups(ValidationResult result) =>
        result
            .Scores.Where(score => score.Groups.Count > 0)
            .Chunk(MostScoresAcross)
            .Select(scores =>
            {
                IReadOnlyList<Cell> Row(Phrase name, string grouping, Func<GroupComparison, Cell> cell) =>
                    [
                        name,
                        .. scores.Select(score =>
                            score.Groups.FirstOrDefault(groups => groups.GroupedBy == grouping) is { } found
                                ? cell(found)
                                : Cell.Empty
                        ),
                    ];
                static Cell Test(GroupComparison groups) =>
                    groups.KruskalWallis is not { P: var p }
                        ? Cell.Number(null)
                        : new(
                            Phrase.Of(
                                $"p {(p < 0.001 ? "" : "= ")}{Cell.P(p).Text}{(groups.CohensD.Estimate is null ? "" : Phrase.Of($"; d = {Cell.Number(groups.CohensD.Estimate).Text}"))}"
                            )
                        )
                        {
                            IsNumeric = true,
                        };
                static Cell Summary(GroupSummary group) =>
                    new(Phrase.Of($"{Pair(group.Mean.Estimate, group.Sd).Text}; {group.N}")) { IsNumeric = true };
                return new Table(
                    Tr("Scores by group: mean (SD); n"),
                    [Tr("Group"), .. scores.Select(score => score.Label)],
                    scores
                        .SelectMany(score => score.Groups)
                        .DistinctBy(groups => groups.GroupedBy)
                        .SelectMany(first =>
                            first
                                .Groups.Select(
                                    (group, g) =>
                                        Row(Level(result, first.GroupedBy, group.Name), first.GroupedBy, groups =>
                                            Summary(groups.Groups[g])
                                        )
                                )
                                .Prepend(Row(Label(result, first.GroupedBy), first.GroupedBy, Test))
                        )
                ).WithNote(
                    Tr(
                        "p of the Kruskal–Wallis test. Cohen's d is the first group minus the second. Only a "
                            + "difference stated as a hypothesis counts toward a COSMIN rating."
                    )
                );
            });

    public static Phrase Label(ValidationResult result, string name) => result.Labels.GetValueOrDefault(name, name);

    /// <summary>"12.3 (4.5)".</summary>
    public static Cell Pair(double? first, double? second, int decimals = 1) =>
        Cell.Number(first, decimals) with
        {
            Text = Phrase.Of($"{Cell.Number(first, decimals).Text} ({Cell.Number(second, 1).Text})"),
            Decimals = null,
        };

    private static Phrase Level(ValidationResult result, string name, string level) =>
        Phrase.Of($"\u2003{result.Labels.GetValueOrDefault($"{name}={level}", level)}");
}
