using static Clinimetrics.Reporting.GroupViews;

namespace Clinimetrics.Reporting;

internal sealed class BaselineLayout : Layout<BaselineResult>
{
    protected override Presentation Of(BaselineResult result)
    {
        string program = result.Quartiles.ToString().ToUpperInvariant();
        Phrase title = result.GroupedBy is null ? Tr("The sample") : Tr($"The sample by {result.GroupedBy}");
        return new(title, [Characteristics(result)])
        {
            Basis = Tr($"n = {result.Columns[0].N}; quartiles as in {program}."),
            Plots = result.Characteristics.Any(row => row.Categories.Count > 0) ? [Composition(result)] : [],
        };
    }

    private static TElement[] Only<TElement>(bool wanted, TElement element) => wanted ? [element] : [];

    private static Table Characteristics(BaselineResult result)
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
        IEnumerable<Cell[]> rows = result.Characteristics.SelectMany(row =>
            Lines(row, result.Columns.Count, gaps, grouped)
        );
        Phrase tests = Tr(
            "p: Student's t or ANOVA for means, Mann–Whitney or Kruskal–Wallis for medians, "
                + "Pearson's χ² for counts."
        );
        return new(Tr("Baseline characteristics"), headers, rows)
        {
            Notes = [Tr("Percentages are of those with a value."), .. Only(grouped, tests)],
        };
    }

    private static Plot Composition(BaselineResult result)
    {
        static (string, double?) Share(BaselineRow row, BaselineCategory category) =>
            ($"{row.Name}: {category.Name}", category.Percents[0]);
        (string Label, double? Percent)[] shares = [.. result.Characteristics.SelectMany(row => row.Categories, Share)];
        return new(
            Tr("Composition of the sample"),
            new Axis(Tr("% of the patients")) { Range = new(0, 100) },
            Axis.TopDown(Tr("Category"), shares.Select(share => share.Label)),
            [Bars.InRows(shares.Select(share => share.Percent))]
        )
        {
            Height = CorrelationViews.HeightFor(shares.Length),
        };
    }

    private static Cell[] Summary(BaselineRow row, int columns)
    {
        int decimals = DecimalsFor(row.Summaries);
        IEnumerable<Cell> means = row.Summaries.Select(each => MeanAndSd(each, decimals));
        IEnumerable<Cell> medians = row.Summaries.Select(each => MedianAndQuartiles(each, decimals));
        return row.Kind switch
        {
            SummaryKind.Mean => [Tr($"{row.Name}, mean (SD)"), .. means],
            SummaryKind.Median => [Tr($"{row.Name}, median (Q1, Q3)"), .. medians],
            _ => [$"{row.Name}, n (%)", .. Enumerable.Repeat(Cell.Empty, columns)],
        };
    }

    private static IEnumerable<Cell[]> Lines(BaselineRow row, int columns, bool gaps, bool grouped)
    {
        Cell[] tail = [.. Only<Cell>(gaps, row.Missing), .. Only(grouped, Cell.P(row.P))];
        yield return [.. Summary(row, columns), .. tail];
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
