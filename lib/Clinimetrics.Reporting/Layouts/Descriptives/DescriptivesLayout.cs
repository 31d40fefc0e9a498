namespace Clinimetrics.Reporting;

internal sealed class DescriptivesLayout : Layout<DescriptivesResult>
{
    private const int MostHistograms = 4;

    protected override Presentation Of(DescriptivesResult result)
    {
        ItemDescriptives[] items = [.. result.Items.Where(item => item.Categories.Count > 0)], scores = [.. result.Items.Where(item => item.Categories.Count == 0)];
        double[] categories = [.. items.SelectMany(item => item.Categories.Select(category => category.Value)).Distinct().Order()];
        return new(T("Descriptive statistics", "Estadísticos descriptivos"), [Summary(result), .. items.Length > 0 ? [Answers(items, categories)] : Array.Empty<Table>()])
        {
            Basis = Phrase.Of(
                $"{result.N} people with any answer, {result.CompleteRows} without a gap. Quartiles as in {Program(result.Options.Quantiles)}.",
                $"{result.N} personas con alguna respuesta, {result.CompleteRows} sin huecos. Cuartiles como en {Program(result.Options.Quantiles)}."),
            Plots = [.. items.Length > 0 ? [Shares(items, categories)] : Array.Empty<Plot>(), .. scores.Length <= MostHistograms ? scores.Select(Distribution) : [Boxes(scores)]],
        };
    }

    private static string Program(QuantileRule rule) => rule.ToString().ToUpperInvariant();

    private static Table Summary(DescriptivesResult result)
    {
        double limit = result.Options.FloorCeilingLimit;
        Cell End(ItemDescriptives item, double? percent) => Cell.Number(percent, 1).FlaggedIf(item.Categories.Count == 0 && percent > limit);
        return Table.Of(
            T("Summary", "Resumen"),
            result.Items,
            (T("Variable", "Variable"), item => ItemNames.WithLabel(item.Name, item.Label)),
            ("n", item => item.N),
            (T("Gaps %", "Ausentes %"), item => Cell.Number(item.MissingPercent, 1)),
            (T("Mean", "Media"), item => Cell.Number(item.Mean)),
            (T("SD", "DE"), item => Cell.Number(item.Sd)),
            (T("Min.", "Mín."), item => Cell.Compact(item.Minimum, 1)),
            ("Q1", item => Cell.Compact(item.LowerQuartile, 1)),
            (T("Median", "Mediana"), item => Cell.Compact(item.Median, 1)),
            ("Q3", item => Cell.Compact(item.UpperQuartile, 1)),
            (T("Max.", "Máx."), item => Cell.Compact(item.Maximum, 1)),
            (T("Floor %", "Suelo %"), item => End(item, item.FloorPercent)),
            (T("Ceiling %", "Techo %"), item => End(item, item.CeilingPercent)))
            .WithNote(Phrase.Of(
                $"Floor and ceiling are the shares at the lowest and highest possible value, and need a declared range. * marks a score above {limit}%.",
                $"Suelo y techo son las proporciones en el valor mínimo y máximo posible, y necesitan un rango declarado. * señala una puntuación por encima del {limit}%."));
    }

    private static double? Share(ItemDescriptives item, double category) => item.Categories.FirstOrDefault(each => each.Value == category)?.Percent;

    private static Table Answers(ItemDescriptives[] items, double[] categories) => Table.Of(
        T("Answers, % in each category", "Respuestas, % en cada categoría"),
        items,
        [
            (T("Item", "Ítem"), item => ItemNames.WithLabel(item.Name, item.Label)),
            .. categories.Select<double, (Phrase, Func<ItemDescriptives, Cell>)>(category =>
                (Cell.Compact(category).Text, item => Share(item, category) is { } share ? Cell.Number(share, 1) : Cell.Empty)),
        ]);

    private static Plot Shares(ItemDescriptives[] items, double[] categories) => new(
        T("Distribution of the answers", "Distribución de las respuestas"),
        new Axis(T("% of answers", "% de respuestas")) { Range = new(0, 100) },
        new Axis(T("Item", "Ítem")) { Categories = [.. items.Select(item => (Phrase)item.Name)], Reversed = true },
        [.. categories.Select(category => Bars.InOrder(items.Select(item => Share(item, category) ?? 0)) with { Horizontal = true, Name = Cell.Compact(category).Text })])
    {
        Stacked = true,
        Graded = true,
        Height = 130 + (24 * items.Length),
    };

    private static Plot Distribution(ItemDescriptives score) => new(
        Phrase.Of($"Distribution of {score.Name}", $"Distribución de {score.Name}"),
        score.Label ?? score.Name,
        T("People", "Personas"),
        [new Bars(score.Histogram.Centers(), [.. score.Histogram.Counts.Select(count => (double)count)]) { Width = score.Histogram.Width }])
    {
        Height = 250,
    };

    private static Plot Boxes(ItemDescriptives[] scores) => new(
        T("Distribution of the scores", "Distribución de las puntuaciones"),
        new Axis(T("Variable", "Variable")) { Categories = [.. scores.Select(score => score.Label ?? score.Name)] },
        T("Value", "Valor"),
        [.. scores.Index().Where(each => each.Item.N > 0).Select(each => BoxOf(each.Index, each.Item))])
    {
        Caption = T(
            "Each box spans the quartiles, with the median inside; whiskers reach the extremes.",
            "Cada caja abarca los cuartiles, con la mediana dentro; los bigotes llegan a los extremos."),
    };

    private static Box BoxOf(int position, ItemDescriptives score) =>
        new(position, score.Minimum!.Value, score.LowerQuartile!.Value, score.Median!.Value, score.UpperQuartile!.Value, score.Maximum!.Value) { Colour = 0 };
}
