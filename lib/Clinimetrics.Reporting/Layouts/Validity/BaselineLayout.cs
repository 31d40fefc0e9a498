using static Clinimetrics.Reporting.GroupViews;

namespace Clinimetrics.Reporting;

internal sealed class BaselineLayout : Layout<BaselineResult>
{
    protected override Presentation Of(BaselineResult result)
    {
        bool grouped = result.GroupedBy is not null,
            gaps = result.Characteristics.Any(row => row.Missing > 0);
        Phrase[] headers =
        [
            Tr("Characteristic"),
            .. result.Columns.Select(
                (column, c) => Phrase.Of($"{(c == 0 ? Tr("All") : column.Name)} (n = {column.N})")
            ),
            .. Only<Phrase>(gaps, Tr("Missing")),
            .. Only<Phrase>(grouped, "p"),
        ];
        Table table = new(
            Tr("Baseline characteristics"),
            headers,
            result.Characteristics.SelectMany(row => Lines(row, result.Columns.Count, gaps, grouped))
        )
        {
            Notes =
            [
                Tr("Percentages are of those with a value."),
                .. Only(
                    grouped,
                    Tr(
                        "p: Student's t or ANOVA for means, Mann–Whitney or Kruskal–Wallis for medians, "
                            + "Pearson's χ² for counts."
                    )
                ),
            ],
        };
        (Phrase Label, double Percent)[] shares =
        [
            .. result.Characteristics.SelectMany(row =>
                row.Categories.Select(category =>
                    ((Phrase)$"{row.Name}: {category.Name}", category.Percents[0] ?? double.NaN)
                )
            ),
        ];
        Plot plot = new(
            Tr("Composition of the sample"),
            new Axis(Tr("% of the patients")) { Range = new(0, 100) },
            new Axis(Tr("Category")) { Categories = [.. shares.Select(share => share.Label)], Reversed = true },
            [Bars.InOrder(shares.Select(share => share.Percent)) with { Horizontal = true }]
        )
        {
            Height = CorrelationViews.HeightFor(shares.Length),
        };
        string program = result.Quartiles.ToString().ToUpperInvariant();
        return new(grouped ? Tr($"The sample by {result.GroupedBy}") : Tr("The sample"), [table])
        {
            Basis = Tr($"n = {result.Columns[0].N}; quartiles as in {program}."),
            Plots = Only(shares.Length > 0, plot),
        };
    }

    private static TElement[] Only<TElement>(bool wanted, TElement element) => wanted ? [element] : [];

    private static IEnumerable<Cell[]> Lines(BaselineRow row, int columns, bool gaps, bool grouped)
    {
        int decimals = DecimalsFor(row.Summaries);
        Cell[] tail = [.. Only<Cell>(gaps, row.Missing), .. Only(grouped, Cell.P(row.P))];
        yield return row.Kind switch
        {
            SummaryKind.Mean =>
            [
                Tr($"{row.Name}, mean (SD)"),
                .. row.Summaries.Select(each => MeanAndSd(each, decimals)),
                .. tail,
            ],
            SummaryKind.Median =>
            [
                Tr($"{row.Name}, median (Q1, Q3)"),
                .. row.Summaries.Select(each => MedianAndQuartiles(each, decimals)),
                .. tail,
            ],
            _ => [$"{row.Name}, n (%)", .. Enumerable.Repeat(Cell.Empty, columns), .. tail],
        };
        foreach (BaselineCategory category in row.Categories)
        {
            // Em spaces indent in a terminal, a page and a document alike.
            yield return
            [
                $"\u2003{category.Name}",
                .. category.Counts.Zip(category.Percents, (count, percent) => Bracketed(count, percent, 0, 1)),
                .. tail.Select(_ => Cell.Empty),
            ];
        }
    }
}
