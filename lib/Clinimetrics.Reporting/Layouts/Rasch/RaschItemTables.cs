namespace Clinimetrics.Reporting;

/// <summary>The tables of a Rasch result that have a row for each item or category.</summary>
internal static class RaschItemTables
{
    public static ValueRange RuleOfThumb { get; } = new(0.6, 1.4);

    private static Phrase ItemHeader { get; } = new("Item", "Ítem");

    public static Table Items(RaschResult result)
    {
        RaschItemCutOffs? Simulated(RaschItem item) => result.CutOffs?.Items.FirstOrDefault(limits => limits.Name == item.Name);
        (Phrase, Func<RaschItem, Cell>)[] anchoring = result.Items.Any(item => item.IsAnchored)
            ? [(new("Displacement", "Desplazamiento"), item => item.IsAnchored
                ? Cell.Number(item.Displacement).FlaggedIf(Math.Abs(item.Displacement ?? 0) > 0.5)
                : Cell.Empty)]
            : [];
        Phrase limits = result.CutOffs is null
            ? new("0.6 to 1.4, a rule of thumb", "0,6 a 1,4, una regla orientativa")
            : new("the item's simulated range", "su intervalo simulado");
        Table table = Table.Of(
            new("Item measures and fit", "Medidas y ajuste de los ítems"),
            result.Items,
            [
                (ItemHeader, item => ItemNames.WithLabel(item.Name, item.Label)),
                ("n", item => item.N),
                (new("Measure", "Medida"), item => Cell.Number(item.Measure)),
                (new("SE", "EE"), item => Cell.Number(item.Se)),
                ("Infit", item => MeanSquare(item.Infit, Simulated(item)?.Infit ?? RuleOfThumb)),
                ("Infit z", item => Cell.Number(item.InfitZ, 1)),
                ("Outfit", item => MeanSquare(item.Outfit, Simulated(item)?.Outfit ?? RuleOfThumb)),
                ("Outfit z", item => Cell.Number(item.OutfitZ, 1)),
                (new("Point-measure r", "r punto-medida"), item => Cell.Number(item.PointMeasure)),
                .. anchoring,
            ])
            .WithNote(Phrase.Of(
                $"Measures are in logits; the higher, the harder it is to score high. A mean square above 1 means more noise than the model expects. * marks one outside {limits}.",
                $"Las medidas están en logits; cuanto más alta, más difícil es puntuar alto. Una media cuadrática mayor de 1 indica más ruido del que espera el modelo. * señala las que quedan fuera de {limits}."));
        return anchoring.Length == 0 ? table : table.WithNote(new(
            "Anchored items have a displacement: about how far the measure would move if set free. * marks more than 0.5 logits.",
            "Los ítems anclados tienen un desplazamiento: cuánto se movería la medida si se liberase. * señala más de 0,5 logits."));
    }

    public static Table? Thresholds(RaschResult result)
    {
        int most = result.Items.Max(item => item.Thresholds.Count);
        Cell Threshold(RaschItem item, int k) => k >= item.Thresholds.Count ? Cell.Empty
            : Cell.Number(item.Thresholds[k]) is var cell && item.ThresholdSes[k] is { } se && most <= 6
                ? cell with { Text = Phrase.Of($"{cell.Text} ({Cell.Number(se).Text})"), Decimals = null, IsFlagged = IsBelowEarlier(item.Thresholds, k) }
                : cell.FlaggedIf(IsBelowEarlier(item.Thresholds, k));
        return result.Scales.Count == 1 || most == 1 ? null : new Table(
            most <= 6 ? new("Thresholds (SE)", "Umbrales (EE)") : new("Thresholds", "Umbrales"),
            [ItemHeader, new("Categories", "Categorías"), .. Enumerable.Range(1, most).Select(k => Phrase.Of($"{k}"))],
            result.Items.Where(item => !item.IsExtreme).Select(item =>
                (IReadOnlyList<Cell>)[item.Name, Phrase.Of($"{item.Categories[0]}–{item.Categories[^1]}"),
                    .. Enumerable.Range(0, most).Select(k => Threshold(item, k))]))
            .WithNote(new(
                "The measure at which two neighbouring categories are equally likely. * marks a threshold below an earlier one.",
                "La medida en la que dos categorías vecinas son igual de probables. * señala un umbral menor que otro anterior."));
    }

    public static Table? Categories(RaschResult result) => result.Scales.All(scale => scale.Categories.Count == 2) ? null : Table.Of(
        new("Answer categories", "Categorías de respuesta"),
        result.Scales.SelectMany(scale => scale.Categories.Select((category, k) => (Scale: scale, Of: category, Place: k))),
        (new("Items", "Ítems"), row => row.Place > 0 ? Cell.Empty : Name(result, row.Scale)),
        (new("Category", "Categoría"), row => Cell.Compact(row.Of.Value)),
        (new("Count", "Recuento"), row => ((Cell)row.Of.Count).FlaggedIf(row.Of.Count < 10)),
        (new("Average measure", "Medida media"),
            row => Cell.Number(row.Of.AverageMeasure).FlaggedIf(IsBelowEarlier([.. row.Scale.Categories.Select(c => c.AverageMeasure)], row.Place))),
        ("Infit", row => Cell.Number(row.Of.Infit)),
        ("Outfit", row => Cell.Number(row.Of.Outfit).FlaggedIf(row.Of.Outfit > 2)),
        (new("Andrich threshold", "Umbral de Andrich"),
            row => Cell.Number(row.Of.Threshold).FlaggedIf(IsBelowEarlier([.. row.Scale.Categories.Select(c => c.Threshold)], row.Place))),
        (new("SE", "EE"), row => Cell.Number(row.Of.ThresholdSe)))
        .WithNote(new(
            "Averages and thresholds are relative to the item's measure, and should rise. * marks a fall, fewer than 10 answers, or an outfit above 2.",
            "Las medias y los umbrales son relativos a la medida del ítem, y deberían crecer. "
            + "* señala un descenso, menos de 10 respuestas o un outfit mayor de 2."));

    public static Table? CutOffs(RaschResult result) => result.CutOffs is not { } simulated ? null : Table.Of(
        new("Simulated cut-offs", "Puntos de corte simulados"),
        simulated.Items,
        (ItemHeader, item => item.Name),
        ("Infit", item => MeanSquare(result.Item(item.Name).Infit, item.Infit)),
        (new("Expected infit", "Infit esperado"), item => Cell.Span(item.Infit?.Minimum, item.Infit?.Maximum)),
        ("Outfit", item => MeanSquare(result.Item(item.Name).Outfit, item.Outfit)),
        (new("Expected outfit", "Outfit esperado"), item => Cell.Span(item.Outfit?.Minimum, item.Outfit?.Maximum)))
        .WithNote(Phrase.Of(
            $"The central {100 * simulated.Confidence:0.#}% of {simulated.Usable} data sets simulated from the model with these people's scores (seed {simulated.Seed}). * marks a value outside; chance alone puts {100 - (100 * simulated.Confidence):0.#}% there.",
            $"El {100 * simulated.Confidence:0.#}% central de {simulated.Usable} conjuntos de datos simulados del modelo con las puntuaciones de estas personas (semilla {simulated.Seed}). * señala un valor fuera; el azar deja fuera un {100 - (100 * simulated.Confidence):0.#}%."));

    public static Table? Bootstrap(RaschResult result) => result.Bootstrap is not { } bootstrap ? null : Table.Of(
        new("Bootstrap intervals", "Intervalos bootstrap"),
        bootstrap.Items,
        (ItemHeader, item => item.Name),
        (new("Measure", "Medida"), item => Cell.Interval(item.Measure)),
        ("Infit", item => Cell.Interval(item.Infit)),
        ("Outfit", item => Cell.Interval(item.Outfit)))
        .WithNote(Phrase.Of(
            $"{100 * bootstrap.Confidence:0.#}% percentile intervals from {bootstrap.Usable} resamples of the people (seed {bootstrap.Seed}). Real person reliability: {Cell.Interval(bootstrap.PersonReliability).Text}.",
            $"Intervalos percentiles del {100 * bootstrap.Confidence:0.#}% con {bootstrap.Usable} remuestras de las personas (semilla {bootstrap.Seed}). Fiabilidad real de las personas: {Cell.Interval(bootstrap.PersonReliability).Text}."));

    /// <summary>What to call the items that share a set of thresholds.</summary>
    public static Phrase Name(RaschResult result, RaschScale scale) => scale.Items.Count == 1 ? scale.Items[0]
        : result.Scales.Count == 1 ? new("all items", "todos los ítems")
        : Phrase.Of($"{scale.Items[0]} and {scale.Items.Count - 1} more", $"{scale.Items[0]} y {scale.Items.Count - 1} más");

    private static Cell MeanSquare(double? value, ValueRange? limits) => Cell.Number(value).FlaggedIf(value is { } known && limits?.Contains(known) == false);

    private static bool IsBelowEarlier(IReadOnlyList<double?> values, int place) => values.Take(place).Any(earlier => values[place] < earlier - 1e-7);
}
