namespace Clinimetrics.Reporting;

internal sealed class McaLayout : Layout<McaResult>
{
    private static readonly Phrase Dimension = Tr("Dimension"),
        Answer = Tr("Answer"),
        Earned = Tr("Points");

    protected override Presentation Of(McaResult result) =>
        new(Tr("Multiple correspondence analysis"), [Dimensions(result), Items(result), Categories(result)])
        {
            Basis = Tr(
                $"n = {result.N} complete rows; {result.Items.Count} items with "
                    + $"{result.Items.Sum(item => item.Categories.Count)} categories in use."
            ),
            Plots = result.Dimensions.Count > 1 ? [Weights(result), Map(result)] : [Weights(result)],
        };

    private static Table Dimensions(McaResult result) =>
        Table
            .Of(
                Tr("Dimensions"),
                result.Dimensions,
                (Dimension, dimension => dimension.Name),
                (Tr("Inertia"), dimension => Cell.Number(dimension.Inertia, 3)),
                (Tr("% of inertia"), dimension => Cell.Number(100 * dimension.Share, 1)),
                (Tr("Adjusted %"), dimension => Cell.Number(100 * dimension.AdjustedShare, 1)),
                (Tr("Alpha"), dimension => Cell.Number(dimension.Alpha))
            )
            .WithNote(Tr("Greenacre's adjustment leaves out each item's association with itself."));

    private static Table Items(McaResult result)
    {
        static (Phrase, Func<McaItem, Cell>) Discrimination(McaDimension dimension, int d) =>
            ($"η² {dimension.Name}", item => Cell.Number(item.Discriminations[d]));
        Table table = Table.Of(
            Tr("Item weights and discrimination"),
            result.Items,
            [
                (CorrelationViews.Item, item => item.Name),
                (Tr("Weight %"), item => Cell.Number(100 * item.Weight, 1)),
                .. result.Dimensions.Select(Discrimination),
            ]
        );
        return table.WithNote(
            Tr(
                "Weight: the item's share of the range of the first dimension. η²: the share of a "
                    + "dimension's variance that lies between the item's categories."
            )
        );
    }

    private static Table Categories(McaResult result)
    {
        static Cell[] Row(McaItem item, McaCategory category) =>
            [
                item.Name,
                Cell.Compact(category.Value),
                category.Count,
                .. category.Coordinates.Select(value => Cell.Number(value)),
                Cell.Number(category.Points, 1),
            ];
        Table table = new(
            Tr("Categories"),
            [CorrelationViews.Item, Answer, "n", .. result.Dimensions.Select(dimension => dimension.Name), Earned],
            result.Items.SelectMany(item => item.Categories, Row)
        );
        return table.WithNote(
            Tr(
                "Principal coordinates. A person's points add up to a 0–100 score along the first dimension; "
                    + "they are fitted to this sample, and are not a validated scoring rule."
            )
        );
    }

    private static Plot Weights(McaResult result)
    {
        Func<string, Phrase> called = ItemNames.InChart(result.Declared);
        Line LineOf(McaItem item) =>
            Line.Through(item.Categories, category => category.Value, category => category.Points) with
            {
                Name = called(item.Name),
                Markers = true,
            };
        return new(Tr("Points by answer"), Answer, Earned, [.. result.Items.Select(LineOf)]);
    }

    private static Plot Map(McaResult result)
    {
        Func<string, Phrase> called = ItemNames.InChart(result.Declared);
        Points Marks(McaItem item) =>
            Points.Of(item.Categories, category => category.Coordinates[0], category => category.Coordinates[1]) with
            {
                Name = called(item.Name),
                Labels = [.. item.Categories.Select(category => Cell.Compact(category.Value).Text)],
                ShowLabels = true,
            };
        return new(
            Tr("Category map"),
            Phrase.Of($"{Dimension} 1"),
            Phrase.Of($"{Dimension} 2"),
            [.. result.Items.Select(Marks)]
        )
        {
            Height = 480,
            Caption = Tr(
                "Answers that the same people give lie close together. An arch is the usual sign of one ordered trait."
            ),
        };
    }
}
