namespace Clinimetrics.Reporting;

internal sealed class DescriptivesLayout : Layout<DescriptivesResult>
{
    private const int MostHistograms = 4;

    protected override Presentation Of(DescriptivesResult result)
    {
        ItemDescriptives[] items = [.. result.Items.Where(item => item.Categories.Count > 0)],
            scores = [.. result.Items.Where(item => item.Categories.Count == 0)];
        double[] categories =
        [
            .. items.SelectMany(item => item.Categories.Select(category => category.Value)).Distinct().Order(),
        ];
        List<Table> tables = [Summary(result)];
        List<Plot> plots = [];
        if (items.Length > 0)
        {
            tables.Add(Answers(items, categories));
            plots.Add(Shares(items, categories));
        }

        plots.AddRange(scores.Length <= MostHistograms ? scores.Select(Distribution) : [Boxes(scores)]);
        return new(Tr("Descriptive statistics"), tables)
        {
            Basis = Tr(
                $"{result.N} people with any answer, {result.CompleteRows} without a gap. Quartiles as in "
                    + $"{Program(result.Options.Quantiles)}."
            ),
            Plots = plots,
        };
    }

    private static string Program(QuantileRule rule) => rule.ToString().ToUpperInvariant();

    private static Table Summary(DescriptivesResult result)
    {
        double limit = result.Options.FloorCeilingLimit;
        Cell End(ItemDescriptives item, double? percent) =>
            Cell.Number(percent, 1).FlaggedIf(item.Categories.Count == 0 && percent > limit);
        return Table
            .Of(
                Tr("Summary"),
                result.Items,
                (Tr("Variable"), item => ItemNames.WithLabel(item.Name, item.Label)),
                ("n", item => item.N),
                (Tr("Gaps %"), item => Cell.Number(item.MissingPercent, 1)),
                (Tr("Mean"), item => Cell.Number(item.Mean)),
                (Tr("SD"), item => Cell.Number(item.Sd)),
                (Tr("Min."), item => Cell.Compact(item.Minimum, 1)),
                ("Q1", item => Cell.Compact(item.LowerQuartile, 1)),
                (Tr("Median"), item => Cell.Compact(item.Median, 1)),
                ("Q3", item => Cell.Compact(item.UpperQuartile, 1)),
                (Tr("Max."), item => Cell.Compact(item.Maximum, 1)),
                (Tr("Floor %"), item => End(item, item.FloorPercent)),
                (Tr("Ceiling %"), item => End(item, item.CeilingPercent))
            )
            .WithNote(
                Tr(
                    $"Floor and ceiling are the shares at the lowest and highest possible value, and need a "
                        + $"declared range. * marks a score above {limit}%."
                )
            );
    }

    private static double? Share(ItemDescriptives item, double category) =>
        item.Categories.FirstOrDefault(each => each.Value == category)?.Percent;

    private static Table Answers(ItemDescriptives[] items, double[] categories)
    {
        static (Phrase, Func<ItemDescriptives, Cell>) Column(double category) =>
            (Cell.Compact(category).Text, item =>
                Share(item, category) is { } share ? Cell.Number(share, 1) : Cell.Empty
            );
        return Table.Of(
            Tr("Answers, % in each category"),
            items,
            [(Tr("Item"), item => ItemNames.WithLabel(item.Name, item.Label)), .. categories.Select(Column)]
        );
    }

    private static Plot Shares(ItemDescriptives[] items, double[] categories)
    {
        Bars BarsOf(double category) =>
            Bars.InOrder(items.Select(item => Share(item, category) ?? 0)) with
            {
                Horizontal = true,
                Name = Cell.Compact(category).Text,
            };
        return new(
            Tr("Distribution of the answers"),
            new Axis(Tr("% of answers")) { Range = new(0, 100) },
            ItemNames.Rows(items.Select(item => (item.Name, item.Label))),
            [.. categories.Select(BarsOf)]
        )
        {
            Stacked = true,
            Graded = true,
            Height = 130 + (24 * items.Length),
        };
    }

    private static Plot Distribution(ItemDescriptives score) =>
        new(Tr($"Distribution of {score.Name}"), score.Label ?? score.Name, Tr("People"), [Bars.Of(score.Histogram)])
        {
            Height = 250,
        };

    private static Plot Boxes(ItemDescriptives[] scores) =>
        new(
            Tr("Distribution of the scores"),
            Axis.Of(Tr("Variable"), scores.Select(score => score.Label ?? score.Name)),
            Tr("Value"),
            [.. scores.Index().Where(each => each.Item.N > 0).Select(each => BoxOf(each.Index, each.Item))]
        )
        {
            Caption = Tr("Each box spans the quartiles, with the median inside; whiskers reach the extremes."),
        };

    private static Box BoxOf(int position, ItemDescriptives score) =>
        new(
            position,
            score.Minimum!.Value,
            score.LowerQuartile!.Value,
            score.Median!.Value,
            score.UpperQuartile!.Value,
            score.Maximum!.Value
        )
        {
            Colour = 0,
        };
}
