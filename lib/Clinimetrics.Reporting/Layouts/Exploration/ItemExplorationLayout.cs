namespace Clinimetrics.Reporting;

internal sealed class ItemExplorationLayout : Layout<ItemExploration>
{
    /// <summary>A row for each item, with a figure from each analysis.</summary>
    public static Table Overview(ItemExploration result, Phrase title)
    {
        Cell Flagged(ItemSummary item, int place, Cell cell) => cell.FlaggedIf(place switch
        {
            0 => item.Rest < 0.3,
            1 => item.Loading < 0.4,
            3 or 4 => cell.Value is < 0.5 or > 1.5,
            5 => result.Dif.Any(dif => item.Dif >= dif.Options.Criterion),
            _ => false,
        });
        return Table.Of(title, Enumerable.Range(0, result.Summary.ItemCount),
        [
            (T("Item", "Ítem"), j => ItemNames.WithLabel(result.Descriptives.Items[j].Name, result.Descriptives.Items[j].Label)),
            (T("Gaps %", "Ausentes %"), j => Cell.Number(result.Descriptives.Items[j].MissingPercent, 1)),
            (T("Mean", "Media"), j => Cell.Number(result.Descriptives.Items[j].Mean)),
            .. FitTables.ItemFigures.Index().Where(figure => result.Summary.Items.Any(item => figure.Item.Value(item) is not null))
                .Select<(int Index, (Phrase Name, Func<ItemSummary, double?> Value, int Decimals) Item), (Phrase, Func<int, Cell>)>(figure =>
                    (figure.Item.Name,
                        j => Flagged(result.Summary.Items[j], figure.Index, Cell.Number(figure.Item.Value(result.Summary.Items[j]), figure.Item.Decimals)))),
            (T("Alpha without", "Alfa sin él"), j => Cell.Number(result.Reliability?.Items[j].AlphaIfDeleted, 3)),
        ]).WithNote(T(
            "Loading: standardised, on one factor. Measure: Rasch, in logits. DIF: the largest change in McFadden's R². * marks r below 0.30, a loading below 0.40, fit outside 0.5–1.5, or DIF from 0.02.",
            "Carga: estandarizada, en un factor. Medida: de Rasch, en logits. DIF: el mayor cambio en la R² de McFadden. * señala r menor de 0,30, carga menor de 0,40, ajuste fuera de 0,5–1,5 o DIF desde 0,02."));
    }

    protected override Presentation Of(ItemExploration result) =>
        new(T("Item explorer", "Explorador de ítems"), [Overview(result, T("The items", "Los ítems"))])
        {
            Basis = Phrase.Of(
            $"{result.Summary.ItemCount} items; {result.Descriptives.CompleteRows} people who answered them all. Pick an item below the table.",
            $"{result.Summary.ItemCount} ítems; {result.Descriptives.CompleteRows} personas que los respondieron todos. Elija un ítem bajo la tabla."),
            Panels = [.. Enumerable.Range(0, result.Summary.ItemCount).Select(j => Panel(result, j))],
        };

    private static Presentation Panel(ItemExploration result, int j)
    {
        ItemDescriptives item = result.Descriptives.Items[j];
        Table[] without = result.WithoutEach.Count == 0 ? [] :
        [
            FitTables.SideBySide(Phrase.Of($"The scale without {item.Name}", $"La escala sin {item.Name}"),
                [(T("With", "Con él"), result.Summary with { HighestDif = null }), (T("Without", "Sin él"), result.WithoutEach[j])]),
        ];
        return new(item.Name, [Figures(result, j), .. without])
        {
            Basis = item.Label is null ? null : ItemNames.WithLabel(item.Name, item.Label),
            Findings = [.. result.Findings.Where(finding => finding.Item == item.Name)],
            Plots = [Answers(item), .. result.Rasch is { } rasch
                ? RaschPlots.Of(rasch, rasch.Items[j])
                : [], .. result.Dif.Select(dif => DifLayout.Curves(dif, dif.Items[j]))],
        };
    }

    private static Table Figures(ItemExploration result, int j)
    {
        (ItemDescriptives item, ItemSummary summary, RaschItem? rasch) = (result.Descriptives.Items[j], result.Summary.Items[j], result.Rasch?.Items[j]);
        RaschItemCutOffs? simulated = result.Rasch?.CutOffs?.Items.FirstOrDefault(limits => limits.Name == rasch!.Name);
        static Cell Fit(double? fit, ValueRange? range) => range is { } limits
            ? Cell.Number(fit).FlaggedIf(fit is { } value && !limits.Contains(value)) with
            {
                Aside = Phrase.Of(
                    $"simulated: {Cell.Span(limits.Minimum, limits.Maximum).Text}",
                    $"simulado: {Cell.Span(limits.Minimum, limits.Maximum).Text}"),
            }
            : Cell.Number(fit).FlaggedIf(fit is < 0.5 or > 1.5);
        return Table.OfValues(Phrase.Of($"{item.Name} in figures", $"{item.Name} en cifras"),
        [
            (T("Answered", "Respuestas"), item.N),
            (T("Gaps %", "Ausentes %"), Cell.Number(item.MissingPercent, 1)),
            (T("Mean", "Media"), Cell.Number(item.Mean)),
            (T("SD", "DE"), Cell.Number(item.Sd)),
            (T("Item–rest correlation", "Correlación ítem–resto"), Cell.Number(summary.Rest)),
            (T("Standardised loading", "Carga estandarizada"), Cell.Number(summary.Loading)),
            (T("Rasch measure (logits)", "Medida de Rasch (logits)"), Cell.Number(summary.Measure)),
            ("Infit", Fit(summary.Infit, simulated?.Infit)),
            ("Outfit", Fit(summary.Outfit, simulated?.Outfit)),
            .. result.Dif.Select(dif => (
                Phrase.Of($"DIF by {dif.Group}, change in R²", $"DIF por {dif.Group}, cambio en R²"),
                Cell.Number(dif.Items[j].McFaddenChange, 3).FlaggedIf(dif.Items[j].HasDif == true) with
                {
                    Aside = Phrase.Of($"adjusted p {Cell.P(dif.Items[j].Total.AdjustedP).Text}", $"p ajustada {Cell.P(dif.Items[j].Total.AdjustedP).Text}"),
                })),
        ]);
    }

    private static Plot Answers(ItemDescriptives item)
    {
        Phrase title = Phrase.Of($"Answers to {item.Name}", $"Respuestas a {item.Name}"), answer = T("Answer", "Respuesta"), people = T("People", "Personas");
        Plot plot = item.Categories.Count == 0
            ? new(title, answer, people,
                [new Bars(item.Histogram.Centers(), [.. item.Histogram.Counts.Select(count => (double)count)]) { Width = item.Histogram.Width }])
            : new(title, new Axis(
                answer)
            { Categories = [.. item.Categories.Select(category => Cell.Compact(category.Value).Text), T("gap", "ausente")] }, people,
                [Bars.InOrder(item.Categories.Select(category => (double)category.Count).Append(item.Missing))]);
        return plot with { Height = 300 };
    }
}
