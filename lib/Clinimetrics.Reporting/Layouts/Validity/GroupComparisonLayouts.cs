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
        Cell[][] rows =
        [
            .. HasTwoGroups(r) ? TestsOfTwo(r) : [Anova(r)],
            Row("Kruskal–Wallis, H", r.KruskalWallis?.H, r.KruskalWallis?.Df, r.KruskalWallis?.P),
            Row(Tr("Median test, χ²"), r.MedianTest?.ChiSquare, r.MedianTest?.Df, r.MedianTest?.P),
            Row(Tr("Jonckheere–Terpstra trend, z"), r.Jonckheere?.Z, null, r.Jonckheere?.P),
        ];
        Table table = new Table(Tr("Tests"), [Test, Statistic, Df, "p"], rows).WithNote(
            Tr("The trend test takes the groups in the order shown; it means nothing for groups without an order.")
        );
        return r.MannWhitney is { } u
            ? table.WithNote(Tr($"U is the first group's; SPSS prints the smaller of the two, {u.SmallerU:0.#}."))
            : table;
    }

    private static Cell[] Row(Phrase test, double? statistic, double? df, double? p) =>
        [test, Cell.Number(statistic), Cell.Compact(df, 1), Cell.P(p)];

    private static Cell[][] TestsOfTwo(GroupComparison r) =>
        [
            Row(Tr("Student's t"), r.Student?.T, r.Student?.Df, r.Student?.P),
            Row(Tr("Welch's t"), r.Welch?.T, r.Welch?.Df, r.Welch?.P),
            Row("Mann–Whitney, U", r.MannWhitney?.U, null, r.MannWhitney?.P),
            .. r.MannWhitney is { ExactP: { } exact } u
                ? [Row(Tr("Mann–Whitney, U, exact p"), u.U, null, exact)]
                : (Cell[][])[],
        ];

    private static Cell[] Anova(GroupComparison r)
    {
        Cell dfs = r.Anova is { } anova
            ? new(Tr($"{anova.DfBetween}, {anova.DfWithin}")) { IsNumeric = true }
            : Cell.Number(null);
        return ["ANOVA, F", Cell.Number(r.Anova?.F), dfs, Cell.P(r.Anova?.P)];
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
        Table[] tables =
        [
            ByGroup(result, Tr("Patients"), (group, _) => group.N),
            ByGroup(result, MedianQuartiles, MedianAndQuartiles),
            RankTests(result),
            ByGroup(result, MeanSd, MeanAndSd, result.Scores[0].Groups.Count == 2 ? TTest() : Anova()),
        ];
        Phrase conventions = GroupComparisonLayout.Conventions(result.Scores[0].Options);
        return new(Tr($"Known groups by {result.GroupedBy}"), tables)
        {
            Basis = Phrase.Of($"{Tr("Each score on the rows that have it")}; {conventions}."),
            Plots = [.. result.Scores.Select(Boxes)],
        };
    }

    /// <param name="cell">From a group's summary and the decimals that its score needs.</param>
    private static Table ByGroup(
        GroupComparisons result,
        Phrase title,
        Func<GroupSummary, int, Cell> cell,
        params (Phrase, Func<GroupComparison, Cell>)[] tests
    )
    {
        (Phrase, Func<GroupComparison, Cell>) Column(GroupSummary group, int g) =>
            (group.Name, score => cell(score.Groups[g], DecimalsFor(score.Groups)));
        return Table.Of(
            title,
            result.Scores,
            [(Score, score => score.Called()), .. result.Scores[0].Groups.Select(Column), .. tests]
        );
    }

    private static (Phrase, Func<GroupComparison, Cell>)[] TTest() =>
        [
            ("t", s => Cell.Number(s.Student?.T)),
            ("p", s => Cell.P(s.Student?.P)),
            (Tr("Cohen's d"), s => Cell.Interval(s.CohensD)),
        ];

    private static (Phrase, Func<GroupComparison, Cell>)[] Anova() =>
        [
            ("F", s => Cell.Number(s.Anova?.F)),
            ("p", s => Cell.P(s.Anova?.P)),
            ("η²", s => Cell.Number(s.Anova?.EtaSquared)),
        ];

    private static Table RankTests(GroupComparisons result)
    {
        (Phrase, Func<GroupComparison, Cell>)[] exact = result.Scores.Any(s => s.MannWhitney?.ExactP is not null)
            ? [(Tr("Mann–Whitney, exact p"), s => Cell.P(s.MannWhitney?.ExactP))]
            : [];
        Table table = Table.Of(
            Tr("Rank tests"),
            result.Scores,
            [
                (Score, s => s.Called()),
                ("Kruskal–Wallis H", s => Cell.Number(s.KruskalWallis?.H, 1)),
                ("p", s => Cell.P(s.KruskalWallis?.P)),
                .. exact,
                (Tr("Median test χ²"), s => Cell.Number(s.MedianTest?.ChiSquare, 1)),
                ("p", s => Cell.P(s.MedianTest?.P)),
                (Tr("Trend z"), s => Cell.Number(s.Jonckheere?.Z)),
                ("p", s => Cell.P(s.Jonckheere?.P)),
            ]
        );
        return table.WithNote(Tr("The trend is Jonckheere–Terpstra's, over the groups in the order shown."));
    }
}
