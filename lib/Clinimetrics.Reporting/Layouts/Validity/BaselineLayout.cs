using static Clinimetrics.Reporting.GroupViews;

namespace Clinimetrics.Reporting;

internal sealed class BaselineLayout : Layout<BaselineResult>
{
    protected override Presentation Of(BaselineResult result)
    {
        bool grouped = result.GroupedBy is not null, gaps = result.Characteristics.Any(row => row.Missing > 0);
        Phrase[] headers =
        [
            T("Characteristic", "Característica"),
            .. result.Columns.Select((column, c) => Phrase.Of($"{(c == 0 ? T("All", "Todos") : column.Name)} (n = {column.N})")),
            .. Only<Phrase>(gaps, T("Missing", "Ausentes")),
            .. Only<Phrase>(grouped, "p"),
        ];
        Table table = new(T("Baseline characteristics", "Características basales"), headers,
            result.Characteristics.SelectMany(row => Lines(row, result.Columns.Count, gaps, grouped)))
        {
            Notes =
            [
                T("Percentages are of those with a value.", "Los porcentajes son sobre quienes tienen un valor."),
                .. Only(grouped, T("p: Student's t or ANOVA for means, Mann–Whitney or Kruskal–Wallis for medians, Pearson's χ² for counts.",
                    "p: t de Student o ANOVA para medias, Mann–Whitney o Kruskal–Wallis para medianas, χ² de Pearson para recuentos.")),
            ],
        };
        (Phrase Label, double Percent)[] shares = [.. result.Characteristics.SelectMany(row =>
            row.Categories.Select(category => ((Phrase)$"{row.Name}: {category.Name}", category.Percents[0] ?? double.NaN)))];
        Plot plot = new(
            T("Composition of the sample", "Composición de la muestra"),
            new Axis(T("% of the patients", "% de los pacientes")) { Range = new(0, 100) },
            new Axis(T("Category", "Categoría")) { Categories = [.. shares.Select(share => share.Label)], Reversed = true },
            [Bars.InOrder(shares.Select(share => share.Percent)) with { Horizontal = true }])
        { Height = CorrelationViews.HeightFor(shares.Length) };
        string program = result.Quartiles.ToString().ToUpperInvariant();
        return new(grouped ? Phrase.Of($"The sample by {result.GroupedBy}", $"La muestra según {result.GroupedBy}") : T("The sample", "La muestra"), [table])
        {
            Basis = Phrase.Of($"n = {result.Columns[0].N}; quartiles as in {program}.", $"n = {result.Columns[0].N}; cuartiles como en {program}."),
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
            SummaryKind.Mean => [Phrase.Of($"{row.Name}, mean (SD)", $"{row.Name}, media (DE)"), .. row.Summaries.Select(each => MeanAndSd(each, decimals)), .. tail],
            SummaryKind.Median =>
                [Phrase.Of($"{row.Name}, median (Q1, Q3)", $"{row.Name}, mediana (Q1; Q3)"),
                    .. row.Summaries.Select(each => MedianAndQuartiles(each, decimals)), .. tail],
            _ => [$"{row.Name}, n (%)", .. Enumerable.Repeat(Cell.Empty, columns), .. tail],
        };
        foreach (BaselineCategory category in row.Categories)
        {
            // Em spaces indent in a terminal, a page and a document alike.
            yield return [$"\u2003{category.Name}", .. category.Counts.Zip(category.Percents, (count, percent) => Bracketed(count, percent, 0, 1)),
                .. tail.Select(_ => Cell.Empty)];
        }
    }
}
