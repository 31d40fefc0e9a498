using static Clinimetrics.Reporting.GroupViews;

namespace Clinimetrics.Reporting;

internal sealed class CrossTableLayout : Layout<CrossTable>
{
    protected override Presentation Of(CrossTable result)
    {
        int[] totals = [.. result.Groups.Select((_, g) => result.Counts.Sum(row => row[g]))];
        double[][] percents =
        [
            .. result.Counts.Select(row => totals.Select((total, g) => 100.0 * row[g] / total).ToArray()),
        ];
        Phrase title = Tr($"{result.Name} by {result.GroupedBy}");
        return new(title, [Counts(result, totals, percents), Tests(result.ChiSquare)])
        {
            Basis = Tr($"n = {result.N}; no continuity correction."),
            Plots = [Shares(title, result, percents)],
        };
    }

    private static Table Counts(CrossTable result, int[] totals, double[][] percents)
    {
        Cell[] Row(string category, int c) =>
            [category, .. percents[c].Select((percent, g) => Bracketed(result.Counts[c][g], percent, 0, 1))];
        return new(
            Tr("Counts (% of the group)"),
            [result.Name, .. result.Groups.Select((group, g) => Phrase.Of($"{group} (n = {totals[g]})"))],
            result.Categories.Select(Row)
        );
    }

    private static Table Tests(ChiSquareTest? test)
    {
        (Phrase, Cell)[] exact = test?.FisherP is { } p ? [(Tr("Fisher's exact p"), Cell.P(p))] : [];
        return Table.OfValues(
            Test,
            [
                (Tr("Pearson's χ²"), Cell.Number(test?.ChiSquare)),
                (Df, Cell.Number(test?.Df, 0)),
                ("p", Cell.P(test?.P)),
                .. exact,
                (Tr("Cramér's V"), Cell.Number(test?.CramersV)),
            ]
        );
    }

    private static Plot Shares(Phrase title, CrossTable result, double[][] percents)
    {
        Bars[] bars =
        [
            .. result.Categories.Select((category, c) => Bars.InOrder(percents[c]) with { Name = category }),
        ];
        return new(title, Axis.Of(result.GroupedBy, result.Groups), Tr("% of the group"), bars) { Stacked = true };
    }
}
