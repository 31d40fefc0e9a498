namespace Clinimetrics.Reporting;

internal sealed class ItemExplorationLayout : Layout<ItemExploration>
{
    /// <summary>A row for each item, with a figure from each analysis.</summary>
    public static Table Overview(ItemExploration result, Phrase title)
    {
        IReadOnlyList<ItemDescriptives> items = result.Descriptives.Items;
        Cell Entry(FitFigure<ItemSummary> figure, ItemSummary item) =>
            figure.CellOf(item).FlaggedIf(IsOfConcern(result, figure, item));
        (Phrase, Func<int, Cell>) Column(FitFigure<ItemSummary> figure) =>
            (figure.Name, j => Entry(figure, result.Summary.Items[j]));
        Table table = Table.Of(
            title,
            Enumerable.Range(0, result.Summary.ItemCount),
            [
                (Tr("Item"), j => ItemNames.WithLabel(items[j].Name, items[j].Label)),
                (Tr("Gaps %"), j => Cell.Number(items[j].MissingPercent, 1)),
                (Tr("Mean"), j => Cell.Number(items[j].Mean)),
                .. FitTables.FiguresOf(result.Summary.Items).Select(Column),
                (Tr("Alpha without"), j => Cell.Number(result.Reliability?.Items[j].AlphaIfDeleted, 3)),
            ]
        );
        return table.WithNote(
            Tr(
                "Loading: standardised, on one factor. Measure: Rasch, in logits. DIF: the largest change "
                    + "in McFadden's R². * marks r below 0.30, a loading below 0.40, fit outside 0.5–1.5, or "
                    + "DIF from 0.02."
            )
        );
    }

    protected override Presentation Of(ItemExploration result) =>
        new(Tr("Item explorer"), [Overview(result, Tr("The items"))])
        {
            Basis = Tr(
                $"{result.Summary.ItemCount} items; {result.Descriptives.CompleteRows} people who answered "
                    + $"them all. Pick an item below the table."
            ),
            Panels = [.. Enumerable.Range(0, result.Summary.ItemCount).Select(j => Panel(result, j))],
        };

    private static bool IsOfConcern(ItemExploration result, FitFigure<ItemSummary> figure, ItemSummary item) =>
        figure == FitTables.Rest ? item.Rest < 0.3
        : figure == FitTables.Loading ? item.Loading < 0.4
        : figure == FitTables.Infit || figure == FitTables.Outfit ? figure.CellOf(item).Value is < 0.5 or > 1.5
        : figure == FitTables.Dif && result.Dif.Any(dif => item.Dif >= dif.Options.Criterion);

    private static Presentation Panel(ItemExploration result, int j)
    {
        ItemDescriptives item = result.Descriptives.Items[j];
        Table[] tables =
            result.WithoutEach.Count == 0 ? [Figures(result, j)] : [Figures(result, j), Without(result, j)];
        return new(item.Name, tables)
        {
            Basis = item.Label is null ? null : ItemNames.WithLabel(item.Name, item.Label),
            Findings = [.. result.Findings.Where(finding => finding.Item == item.Name)],
            Plots =
            [
                Answers(item),
                .. result.Rasch is { } rasch ? RaschPlots.Of(rasch, rasch.Items[j]) : [],
                .. result.Dif.Select(dif => DifLayout.Curves(dif, dif.Items[j])),
            ],
        };
    }

    private static Table Without(ItemExploration result, int j) =>
        FitTables.SideBySide(
            Tr($"The scale without {result.Descriptives.Items[j].Name}"),
            [(Tr("With"), result.Summary with { HighestDif = null }), (Tr("Without"), result.WithoutEach[j])]
        );

    private static Table Figures(ItemExploration result, int j)
    {
        ItemDescriptives item = result.Descriptives.Items[j];
        ItemSummary summary = result.Summary.Items[j];
        RaschItem? rasch = result.Rasch?.Items[j];
        RaschItemCutOffs? simulated = result.Rasch?.CutOffs?.Items.FirstOrDefault(limits => limits.Name == rasch!.Name);
        return Table.OfValues(
            Tr($"{item.Name} in figures"),
            [
                (Tr("Answered"), item.N),
                (Tr("Gaps %"), Cell.Number(item.MissingPercent, 1)),
                (Tr("Mean"), Cell.Number(item.Mean)),
                (Tr("SD"), Cell.Number(item.Sd)),
                (Tr("Item–rest correlation"), Cell.Number(summary.Rest)),
                (Tr("Standardised loading"), Cell.Number(summary.Loading)),
                (Tr("Rasch measure (logits)"), Cell.Number(summary.Measure)),
                ("Infit", MeanSquare(summary.Infit, simulated?.Infit)),
                ("Outfit", MeanSquare(summary.Outfit, simulated?.Outfit)),
                .. result.Dif.Select(dif => (Tr($"DIF by {dif.Group}, change in R²"), Dif(dif.Items[j]))),
            ]
        );
    }

    private static Cell MeanSquare(double? fit, ValueRange? simulated)
    {
        if (simulated is not { } limits)
        {
            return Cell.Number(fit).FlaggedIf(fit is < 0.5 or > 1.5);
        }

        Cell cell = Cell.Number(fit).FlaggedIf(fit is { } value && !limits.Contains(value));
        return cell with { Aside = Tr($"simulated: {Cell.Span(limits.Minimum, limits.Maximum).Text}") };
    }

    private static Cell Dif(DifItem item)
    {
        Cell change = Cell.Number(item.McFaddenChange, 3).FlaggedIf(item.HasDif == true);
        return change with { Aside = Tr($"adjusted p {Cell.P(item.Total.AdjustedP).Text}") };
    }

    private static Plot Answers(ItemDescriptives item)
    {
        (Axis answers, Bars people) =
            item.Categories.Count == 0 ? (new Axis(Tr("Answer")), Bars.Of(item.Histogram)) : ByCategory(item);
        Phrase name = ItemNames.WithLabel(item.Name, item.Label);
        return new(Tr($"Answers to {name}"), answers, Tr("People"), [people]) { Height = 300 };
    }

    private static (Axis Answers, Bars People) ByCategory(ItemDescriptives item)
    {
        Phrase[] answers = [.. item.Categories.Select(category => Cell.Compact(category.Value).Text), Tr("gap")];
        double[] counts = [.. item.Categories.Select(category => category.Count), item.Missing];
        return (Axis.Of(Tr("Answer"), answers), Bars.InOrder(counts));
    }
}
