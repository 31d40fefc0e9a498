using static Clinimetrics.Reporting.GroupViews;

namespace Clinimetrics.Reporting;

internal sealed class GroupComparisonLayout : Layout<GroupComparison>
{
    public static Phrase Conventions(GroupComparisonOptions options) =>
        Tr(
            $"two-sided p; rank tests corrected for ties, not for continuity; quartiles as in "
                + $"{options.Quartiles.ToString().ToUpperInvariant()}"
        );

    protected override Presentation Of(GroupComparison result)
    {
        int decimals = DecimalsFor(result.Groups);
        Table groups = Table.Of(
            Tr("Groups"),
            result.Groups,
            (result.GroupedBy, group => group.Name),
            ("n", group => group.N),
            (MeanSd, group => MeanAndSd(group, decimals)),
            (MedianQuartiles, group => MedianAndQuartiles(group, decimals)),
            (Tr("Range", context: "of a group"), group => Cell.Span(group.Minimum, group.Maximum, decimals)),
            (Tr("Rank sum"), group => Cell.Number(group.RankSum, 1))
        );
        return new(
            Tr($"Known groups: {result.Called()} by {result.GroupedBy}"),
            [groups, Tests(result), EffectSizes(result, decimals)]
        )
        {
            Basis = Phrase.Of($"n = {result.N}; {Conventions(result.Options)}."),
            Plots = [Boxes(result)],
        };
    }

    private static bool HasTwoGroups(GroupComparison result) => result.Groups.Count(group => group.N > 0) == 2;

    private static Table Tests(GroupComparison r)
    {
        static Cell[] Row(Phrase test, double? statistic, double? df, double? p) =>
            [test, Cell.Number(statistic), Cell.Compact(df, 1), Cell.P(p)];
        Cell[][] means = HasTwoGroups(r)
            ?
            [
                Row(Tr("Student's t"), r.Student?.T, r.Student?.Df, r.Student?.P),
                Row(Tr("Welch's t"), r.Welch?.T, r.Welch?.Df, r.Welch?.P),
                Row("Mann–Whitney, U", r.MannWhitney?.U, null, r.MannWhitney?.P),
            ]
            : [Row("ANOVA, F", r.Anova?.F, null, r.Anova?.P)];
        if (!HasTwoGroups(r) && r.Anova is { } anova)
        {
            means[0][2] = new Cell(Tr($"{anova.DfBetween}, {anova.DfWithin}")) { IsNumeric = true };
        }

        Table table = new(
            Tr("Tests"),
            [Test, Statistic, Df, "p"],
            [
                .. means,
                Row("Kruskal–Wallis, H", r.KruskalWallis?.H, r.KruskalWallis?.Df, r.KruskalWallis?.P),
                Row(Tr("Median test, χ²"), r.MedianTest?.ChiSquare, r.MedianTest?.Df, r.MedianTest?.P),
                Row(Tr("Jonckheere–Terpstra trend, z"), r.Jonckheere?.Z, null, r.Jonckheere?.P),
            ]
        );
        table = table.WithNote(
            Tr("The trend test takes the groups in the order shown; it means nothing for groups without an order.")
        );
        return r.MannWhitney is { } u
            ? table.WithNote(Tr($"U is the first group's; SPSS prints the smaller of the two, {u.SmallerU:0.#}."))
            : table;
    }

    private static Table EffectSizes(GroupComparison r, int decimals)
    {
        (Phrase, Cell)[] ofTwo =
        [
            (
                WithCi(Tr("Difference of means, first minus second"), r.Options.Confidence),
                Cell.Interval(r.Student?.Difference, decimals)
            ),
            (WithCi(Tr("Cohen's d"), r.Options.Confidence), Cell.Interval(r.CohensD)),
            (WithCi(Tr("Hedges' g"), r.Options.Confidence), Cell.Interval(r.HedgesG)),
            (Tr("Rank-biserial correlation"), Cell.Number(r.MannWhitney?.RankBiserial)),
        ];
        return Table.OfValues(
            Tr("Effect sizes"),
            [
                .. HasTwoGroups(r) ? ofTwo : [],
                (Tr("η², share of the variance between groups"), Cell.Number(r.Anova?.EtaSquared)),
                (Tr("ε², the same for the ranks"), Cell.Number(r.KruskalWallis?.EpsilonSquared)),
            ]
        );
    }
}

internal sealed class GroupComparisonsLayout : Layout<GroupComparisons>
{
    protected override Presentation Of(GroupComparisons result)
    {
        IReadOnlyList<GroupSummary> groups = result.Scores[0].Groups;
        Table ByGroup(
            Phrase title,
            Func<GroupSummary, int, Cell> cell,
            params (Phrase, Func<GroupComparison, Cell>)[] tests
        ) =>
            Table.Of(
                title,
                result.Scores,
                [
                    (Score, score => score.Called()),
                    .. groups.Select(
                        (group, g) =>
                            (
                                (Phrase)group.Name,
                                (Func<GroupComparison, Cell>)(score => cell(score.Groups[g], DecimalsFor(score.Groups)))
                            )
                    ),
                    .. tests,
                ]
            );
        Table means =
            groups.Count == 2
                ? ByGroup(
                    MeanSd,
                    MeanAndSd,
                    ("t", s => Cell.Number(s.Student?.T)),
                    ("p", s => Cell.P(s.Student?.P)),
                    (Tr("Cohen's d"), s => Cell.Interval(s.CohensD))
                )
                : ByGroup(
                    MeanSd,
                    MeanAndSd,
                    ("F", s => Cell.Number(s.Anova?.F)),
                    ("p", s => Cell.P(s.Anova?.P)),
                    ("η²", s => Cell.Number(s.Anova?.EtaSquared))
                );
        Table ranks = Table
            .Of(
                Tr("Rank tests"),
                result.Scores,
                (Score, s => s.Called()),
                ("Kruskal–Wallis H", s => Cell.Number(s.KruskalWallis?.H, 1)),
                ("p", s => Cell.P(s.KruskalWallis?.P)),
                (Tr("Median test χ²"), s => Cell.Number(s.MedianTest?.ChiSquare, 1)),
                ("p", s => Cell.P(s.MedianTest?.P)),
                (Tr("Trend z"), s => Cell.Number(s.Jonckheere?.Z)),
                ("p", s => Cell.P(s.Jonckheere?.P))
            )
            .WithNote(Tr("The trend is Jonckheere–Terpstra's, over the groups in the order shown."));
        return new(
            Tr($"Known groups by {result.GroupedBy}"),
            [ByGroup(Tr("Patients"), (group, _) => group.N), ByGroup(MedianQuartiles, MedianAndQuartiles), ranks, means]
        )
        {
            Basis = Phrase.Of(
                $"{Tr("Each score on the rows that have it")}; {GroupComparisonLayout.Conventions(result.Scores[0].Options)}."
            ),
            Plots = [.. result.Scores.Select(Boxes)],
        };
    }
}

internal sealed class CrossTableLayout : Layout<CrossTable>
{
    protected override Presentation Of(CrossTable result)
    {
        int[] totals = [.. result.Groups.Select((_, g) => result.Counts.Sum(row => row[g]))];
        double Percent(int category, int group) => 100.0 * result.Counts[category][group] / totals[group];
        Table counts = new(
            Tr("Counts (% of the group)"),
            [result.Name, .. result.Groups.Select((group, g) => Phrase.Of($"{group} (n = {totals[g]})"))],
            result.Categories.Select(
                (category, c) =>
                    (IReadOnlyList<Cell>)
                        [category, .. totals.Select((_, g) => Bracketed(result.Counts[c][g], Percent(c, g), 0, 1))]
            )
        );
        ChiSquareTest? test = result.ChiSquare;
        (Phrase, Cell)[] exact = test?.FisherP is { } p ? [(Tr("Fisher's exact p"), Cell.P(p))] : [];
        Table tests = Table.OfValues(
            Test,
            [
                (Tr("Pearson's χ²"), Cell.Number(test?.ChiSquare)),
                (Df, Cell.Number(test?.Df, 0)),
                ("p", Cell.P(test?.P)),
                .. exact,
                (Tr("Cramér's V"), Cell.Number(test?.CramersV)),
            ]
        );
        Phrase title = Tr($"{result.Name} by {result.GroupedBy}");
        return new(title, [counts, tests])
        {
            Basis = Tr($"n = {result.N}; no continuity correction."),
            Plots =
            [
                new(
                    title,
                    new Axis(result.GroupedBy) { Categories = [.. result.Groups.Select(group => (Phrase)group)] },
                    Tr("% of the group"),
                    [
                        .. result.Categories.Select(
                            (category, c) =>
                                Bars.InOrder(totals.Select((_, g) => Percent(c, g))) with
                                {
                                    Name = category,
                                }
                        ),
                    ]
                )
                {
                    Stacked = true,
                },
            ],
        };
    }
}
