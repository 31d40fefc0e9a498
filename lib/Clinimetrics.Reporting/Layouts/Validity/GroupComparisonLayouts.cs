using static Clinimetrics.Reporting.GroupViews;

namespace Clinimetrics.Reporting;

internal sealed class GroupComparisonLayout : Layout<GroupComparison>
{
    public static Phrase Conventions(GroupComparisonOptions options) => Phrase.Of(
        $"two-sided p; rank tests corrected for ties, not for continuity; quartiles as in {options.Quartiles.ToString().ToUpperInvariant()}",
        $"p bilateral; pruebas de rangos con corrección por empates y sin ella por continuidad; cuartiles como en {options.Quartiles.ToString().ToUpperInvariant()}");

    protected override Presentation Of(GroupComparison result)
    {
        int decimals = DecimalsFor(result.Groups);
        Table groups = Table.Of(
            T("Groups", "Grupos"),
            result.Groups,
            (result.GroupedBy, group => group.Name),
            ("n", group => group.N),
            (MeanSd, group => MeanAndSd(group, decimals)),
            (MedianQuartiles, group => MedianAndQuartiles(group, decimals)),
            (T("Range", "Intervalo"), group => Cell.Span(group.Minimum, group.Maximum, decimals)),
            (T("Rank sum", "Suma de rangos"), group => Cell.Number(group.RankSum, 1)));
        return new(Phrase.Of($"Known groups: {result.Called()} by {result.GroupedBy}", $"Grupos conocidos: {result.Called()} según {result.GroupedBy}"),
            [groups, Tests(result), EffectSizes(result, decimals)])
        {
            Basis = Phrase.Of($"n = {result.N}; {Conventions(result.Options)}."),
            Plots = [Boxes(result)],
        };
    }

    private static bool HasTwoGroups(GroupComparison result) => result.Groups.Count(group => group.N > 0) == 2;

    private static Table Tests(GroupComparison r)
    {
        static Cell[] Row(Phrase test, double? statistic, double? df, double? p) => [test, Cell.Number(statistic), Cell.Compact(df, 1), Cell.P(p)];
        Cell[][] means = HasTwoGroups(r)
            ? [
                Row(T("Student's t", "t de Student"), r.Student?.T, r.Student?.Df, r.Student?.P),
                Row(T("Welch's t", "t de Welch"), r.Welch?.T, r.Welch?.Df, r.Welch?.P),
                Row("Mann–Whitney, U", r.MannWhitney?.U, null, r.MannWhitney?.P),
            ]
            : [Row("ANOVA, F", r.Anova?.F, null, r.Anova?.P)];
        if (!HasTwoGroups(r) && r.Anova is { } anova)
        {
            means[0][2] = new Cell(T($"{anova.DfBetween}, {anova.DfWithin}", $"{anova.DfBetween}; {anova.DfWithin}")) { IsNumeric = true };
        }

        Table table = new(T("Tests", "Pruebas"), [Test, Statistic, Df, "p"],
        [
            .. means,
            Row("Kruskal–Wallis, H", r.KruskalWallis?.H, r.KruskalWallis?.Df, r.KruskalWallis?.P),
            Row(T("Median test, χ²", "Prueba de la mediana, χ²"), r.MedianTest?.ChiSquare, r.MedianTest?.Df, r.MedianTest?.P),
            Row(T("Jonckheere–Terpstra trend, z", "Tendencia de Jonckheere–Terpstra, z"), r.Jonckheere?.Z, null, r.Jonckheere?.P),
        ]);
        table = table.WithNote(T("The trend test takes the groups in the order shown; it means nothing for groups without an order.",
            "La prueba de tendencia toma los grupos en el orden mostrado; carece de sentido si no están ordenados."));
        return r.MannWhitney is { } u
            ? table.WithNote(Phrase.Of($"U is the first group's; SPSS prints the smaller of the two, {u.SmallerU:0.#}.",
                $"U es la del primer grupo; SPSS da la menor de las dos, {u.SmallerU:0.#}."))
            : table;
    }

    private static Table EffectSizes(GroupComparison r, int decimals)
    {
        (Phrase, Cell)[] ofTwo =
        [
            (WithCi(T("Difference of means, first minus second", "Diferencia de medias, primero menos segundo"), r.Options.Confidence),
                Cell.Interval(r.Student?.Difference, decimals)),
            (WithCi(T("Cohen's d", "d de Cohen"), r.Options.Confidence), Cell.Interval(r.CohensD)),
            (WithCi(T("Hedges' g", "g de Hedges"), r.Options.Confidence), Cell.Interval(r.HedgesG)),
            (T("Rank-biserial correlation", "Correlación biserial de rangos"), Cell.Number(r.MannWhitney?.RankBiserial)),
        ];
        return Table.OfValues(T("Effect sizes", "Tamaños del efecto"),
        [
            .. HasTwoGroups(r) ? ofTwo : [],
            (T("η², share of the variance between groups", "η², proporción de la varianza entre grupos"), Cell.Number(r.Anova?.EtaSquared)),
            (T("ε², the same for the ranks", "ε², lo mismo para los rangos"), Cell.Number(r.KruskalWallis?.EpsilonSquared)),
        ]);
    }
}

internal sealed class GroupComparisonsLayout : Layout<GroupComparisons>
{
    protected override Presentation Of(GroupComparisons result)
    {
        IReadOnlyList<GroupSummary> groups = result.Scores[0].Groups;
        Table ByGroup(Phrase title, Func<GroupSummary, int, Cell> cell, params (Phrase, Func<GroupComparison, Cell>)[] tests) => Table.Of(title, result.Scores,
        [
            (Score, score => score.Called()),
            .. groups.Select((group, g) => ((Phrase)group.Name, (Func<GroupComparison, Cell>)(score => cell(score.Groups[g], DecimalsFor(score.Groups))))),
            .. tests,
        ]);
        Table means = groups.Count == 2
            ? ByGroup(MeanSd, MeanAndSd, ("t", s => Cell.Number(s.Student?.T)), ("p", s => Cell.P(s.Student?.P)),
                (T("Cohen's d", "d de Cohen"), s => Cell.Interval(s.CohensD)))
            : ByGroup(MeanSd, MeanAndSd, ("F", s => Cell.Number(s.Anova?.F)), ("p", s => Cell.P(s.Anova?.P)), ("η²", s => Cell.Number(s.Anova?.EtaSquared)));
        Table ranks = Table.Of(
            T("Rank tests", "Pruebas de rangos"),
            result.Scores,
            (Score, s => s.Called()),
            ("Kruskal–Wallis H", s => Cell.Number(s.KruskalWallis?.H, 1)),
            ("p", s => Cell.P(s.KruskalWallis?.P)),
            (T("Median test χ²", "χ² de la mediana"), s => Cell.Number(s.MedianTest?.ChiSquare, 1)),
            ("p", s => Cell.P(s.MedianTest?.P)),
            (T("Trend z", "z de tendencia"), s => Cell.Number(s.Jonckheere?.Z)),
            ("p", s => Cell.P(s.Jonckheere?.P)))
            .WithNote(T("The trend is Jonckheere–Terpstra's, over the groups in the order shown.",
                "La tendencia es la de Jonckheere–Terpstra, con los grupos en el orden mostrado."));
        return new(
            Phrase.Of($"Known groups by {result.GroupedBy}", $"Grupos conocidos según {result.GroupedBy}"),
            [ByGroup(T("Patients", "Pacientes"), (group, _) => group.N), ByGroup(MedianQuartiles, MedianAndQuartiles), ranks, means])
        {
            Basis = Phrase.Of($"{T("Each score on the rows that have it", "Cada puntuación, con las filas que la tienen")}; {GroupComparisonLayout.Conventions(result.Scores[0].Options)}."),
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
            T("Counts (% of the group)", "Recuentos (% del grupo)"),
            [result.Name, .. result.Groups.Select((group, g) => Phrase.Of($"{group} (n = {totals[g]})"))],
            result.Categories.Select((category, c) =>
                (IReadOnlyList<Cell>)[category, .. totals.Select((_, g) => Bracketed(result.Counts[c][g], Percent(c, g), 0, 1))]));
        ChiSquareTest? test = result.ChiSquare;
        (Phrase, Cell)[] exact = test?.FisherP is { } p ? [(T("Fisher's exact p", "p exacta de Fisher"), Cell.P(p))] : [];
        Table tests = Table.OfValues(Test,
            [(T("Pearson's χ²", "χ² de Pearson"), Cell.Number(test?.ChiSquare)), (Df, Cell.Number(test?.Df, 0)), ("p", Cell.P(test?.P)), .. exact,
                (T("Cramér's V", "V de Cramér"), Cell.Number(test?.CramersV))]);
        Phrase title = Phrase.Of($"{result.Name} by {result.GroupedBy}", $"{result.Name} según {result.GroupedBy}");
        return new(title, [counts, tests])
        {
            Basis = Phrase.Of($"n = {result.N}; no continuity correction.", $"n = {result.N}; sin corrección por continuidad."),
            Plots =
            [
                new(title, new Axis(result.GroupedBy) { Categories = [.. result.Groups.Select(group => (Phrase)group)] }, T("% of the group", "% del grupo"),
                    [.. result.Categories.Select((category, c) => Bars.InOrder(totals.Select((_, g) => Percent(c, g))) with { Name = category })]) { Stacked = true },
            ],
        };
    }
}
