namespace Clinimetrics.Reporting;

internal sealed class ItemExplorationLayout : Layout<ItemExploration>
{
    /// <summary>A row for each item, with a figure from each analysis.</summary>
    public static Table Overview(ItemExploration result, Phrase title)
    {
        Cell Flagged(ItemSummary item, int place, Cell cell) =>
            cell.FlaggedIf(
                place switch
                {
                    0 => item.Rest < 0.3,
                    1 => item.Loading < 0.4,
                    3 or 4 => cell.Value is < 0.5 or > 1.5,
                    5 => result.Dif.Any(dif => item.Dif >= dif.Options.Criterion),
                    _ => false,
                }
            );
        return Table
            .Of(
                title,
                Enumerable.Range(0, result.Summary.ItemCount),
                [
                    (Tr("Item"), j =>
                        ItemNames.WithLabel(result.Descriptives.Items[j].Name, result.Descriptives.Items[j].Label)
                    ),
                    (Tr("Gaps %"), j => Cell.Number(result.Descriptives.Items[j].MissingPercent, 1)),
                    (Tr("Mean"), j => Cell.Number(result.Descriptives.Items[j].Mean)),
                    .. FitTables
                        .ItemFigures.Index()
                        .Where(figure => result.Summary.Items.Any(item => figure.Item.Value(item) is not null))
                        .Select<
                            (int Index, (Phrase Name, Func<ItemSummary, double?> Value, int Decimals) Item),
                            (Phrase, Func<int, Cell>)
                        >(figure =>
                            (figure.Item.Name, j =>
                                Flagged(
                                    result.Summary.Items[j],
                                    figure.Index,
                                    Cell.Number(figure.Item.Value(result.Summary.Items[j]), figure.Item.Decimals)
                                )
                            )
                        ),
                    (Tr("Alpha without"), j => Cell.Number(result.Reliability?.Items[j].AlphaIfDeleted, 3)),
                ]
            )
            .WithNote(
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

    private static Presentation Panel(ItemExploration result, int j)
    {
        ItemDescriptives item = result.Descriptives.Items[j];
        Table[] without =
            result.WithoutEach.Count == 0
                ? []
                :
                [
                    FitTables.SideBySide(
                        Tr($"The scale without {item.Name}"),
                        [
                            (Tr("With"), result.Summary with { HighestDif = null }),
                            (Tr("Without"), result.WithoutEach[j]),
                        ]
                    ),
                ];
        return new(item.Name, [Figures(result, j), .. without])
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

    private static Table Figures(ItemExploration result, int j)
    {
        (ItemDescriptives item, ItemSummary summary, RaschItem? rasch) = (
            result.Descriptives.Items[j],
            result.Summary.Items[j],
            result.Rasch?.Items[j]
        );
        RaschItemCutOffs? simulated = result.Rasch?.CutOffs?.Items.FirstOrDefault(limits => limits.Name == rasch!.Name);
        static Cell Fit(double? fit, ValueRange? range) =>
            range is { } limits
                ? Cell.Number(fit).FlaggedIf(fit is { } value && !limits.Contains(value)) with
                {
                    Aside = Tr($"simulated: {Cell.Span(limits.Minimum, limits.Maximum).Text}"),
                }
                : Cell.Number(fit).FlaggedIf(fit is < 0.5 or > 1.5);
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
                ("Infit", Fit(summary.Infit, simulated?.Infit)),
                ("Outfit", Fit(summary.Outfit, simulated?.Outfit)),
                .. result.Dif.Select(dif =>
                    (
                        Tr($"DIF by {dif.Group}, change in R²"),
                        Cell.Number(dif.Items[j].McFaddenChange, 3).FlaggedIf(dif.Items[j].HasDif == true) with
                        {
                            Aside = Tr($"adjusted p {Cell.P(dif.Items[j].Total.AdjustedP).Text}"),
                        }
                    )
                ),
            ]
        );
    }

    private static Plot Answers(ItemDescriptives item)
    {
        Phrase title = Tr($"Answers to {item.Name}"),
            answer = Tr("Answer"),
            people = Tr("People");
        Plot plot =
            item.Categories.Count == 0
                ? new(
                    title,
                    answer,
                    people,
                    [
                        new Bars(item.Histogram.Centers(), [.. item.Histogram.Counts.Select(count => (double)count)])
                        {
                            Width = item.Histogram.Width,
                        },
                    ]
                )
                : new(
                    title,
                    new Axis(answer)
                    {
                        Categories =
                        [
                            .. item.Categories.Select(category => Cell.Compact(category.Value).Text),
                            Tr("gap"),
                        ],
                    },
                    people,
                    [Bars.InOrder(item.Categories.Select(category => (double)category.Count).Append(item.Missing))]
                );
        return plot with { Height = 300 };
    }
}
