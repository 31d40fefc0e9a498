namespace Clinimetrics.Reporting;

/// <summary>The tables of a Rasch result that have a row for each item or category.</summary>
internal static class RaschItemTables
{
    private const int MostThresholdsWithSes = 6;

    public static ValueRange RuleOfThumb { get; } = new(0.6, 1.4);

    private static Phrase ItemHeader { get; } = Tr("Item");

    public static Table Items(RaschResult result)
    {
        RaschItemCutOffs? Simulated(RaschItem item) =>
            result.CutOffs?.Items.FirstOrDefault(limits => limits.Name == item.Name);
        List<(Phrase, Func<RaschItem, Cell>)> columns =
        [
            (ItemHeader, item => ItemNames.WithLabel(item.Name, item.Label)),
            ("n", item => item.N),
            (Tr("Measure"), item => Cell.Number(item.Measure)),
            (Tr("SE"), item => Cell.Number(item.Se)),
            ("Infit", item => MeanSquare(item.Infit, Simulated(item)?.Infit ?? RuleOfThumb)),
            ("Infit z", item => Cell.Number(item.InfitZ, 1)),
            ("Outfit", item => MeanSquare(item.Outfit, Simulated(item)?.Outfit ?? RuleOfThumb)),
            ("Outfit z", item => Cell.Number(item.OutfitZ, 1)),
            (Tr("Point-measure r"), item => Cell.Number(item.PointMeasure)),
        ];
        if (result.Items.Any(item => item.IsAnchored))
        {
            columns.Add((Tr("Displacement"), Displacement));
        }

        return Table.Of(Tr("Item measures and fit"), result.Items, columns) with
        {
            Notes = [.. ItemNotes(result)],
        };
    }

    public static Table? Thresholds(RaschResult result)
    {
        int most = result.Items.Max(item => item.Thresholds.Count);
        if (result.Scales.Count == 1 || most == 1)
        {
            return null;
        }

        bool showsSes = most <= MostThresholdsWithSes;
        Cell[] Row(RaschItem item) =>
            [
                item.Name,
                Phrase.Of($"{item.Categories[0]}–{item.Categories[^1]}"),
                .. Enumerable.Range(0, most).Select(k => Threshold(item, k, showsSes)),
            ];
        Table table = new(
            showsSes ? Tr("Thresholds (SE)") : Tr("Thresholds"),
            [ItemHeader, Tr("Categories"), .. Enumerable.Range(1, most).Select(k => Phrase.Of($"{k}"))],
            result.Items.Where(item => !item.IsExtreme).Select(Row)
        );
        return table.WithNote(
            Tr(
                "The measure at which two neighbouring categories are equally likely. * marks a threshold "
                    + "below an earlier one."
            )
        );
    }

    public static Table? Categories(RaschResult result)
    {
        if (result.Scales.All(scale => scale.Categories.Count == 2))
        {
            return null;
        }

        Table table = Table.Of(
            Tr("Answer categories"),
            result.Scales.SelectMany(scale =>
                scale.Categories.Select((category, k) => (Scale: scale, Of: category, Place: k))
            ),
            (Tr("Items"), row => row.Place > 0 ? Cell.Empty : Name(result, row.Scale)),
            (Tr("Category"), row => Cell.Compact(row.Of.Value)),
            (Tr("Count"), row => ((Cell)row.Of.Count).FlaggedIf(row.Of.Count < 10)),
            (Tr("Average measure"), row => Rising([.. row.Scale.Categories.Select(c => c.AverageMeasure)], row.Place)),
            ("Infit", row => Cell.Number(row.Of.Infit)),
            ("Outfit", row => Cell.Number(row.Of.Outfit).FlaggedIf(row.Of.Outfit > 2)),
            (Tr("Andrich threshold"), row => Rising([.. row.Scale.Categories.Select(c => c.Threshold)], row.Place)),
            (Tr("SE"), row => Cell.Number(row.Of.ThresholdSe))
        );
        return table.WithNote(
            Tr(
                "Averages and thresholds are relative to the item's measure, and should rise. * marks "
                    + "a fall, fewer than 10 answers, or an outfit above 2."
            )
        );
    }

    public static Table? CutOffs(RaschResult result)
    {
        if (result.CutOffs is not { } simulated)
        {
            return null;
        }

        Table table = Table.Of(
            Tr("Simulated cut-offs"),
            simulated.Items,
            (ItemHeader, item => item.Name),
            ("Infit", item => MeanSquare(result.Item(item.Name).Infit, item.Infit)),
            (Tr("Expected infit"), item => Cell.Span(item.Infit?.Minimum, item.Infit?.Maximum)),
            ("Outfit", item => MeanSquare(result.Item(item.Name).Outfit, item.Outfit)),
            (Tr("Expected outfit"), item => Cell.Span(item.Outfit?.Minimum, item.Outfit?.Maximum))
        );
        return table.WithNote(
            Tr(
                $"The central {100 * simulated.Confidence:0.#}% of {simulated.Usable} data sets "
                    + $"simulated from the model with these people's scores (seed {simulated.Seed}). * marks "
                    + $"a value outside; chance alone puts {100 - (100 * simulated.Confidence):0.#}% there."
            )
        );
    }

    public static Table? Bootstrap(RaschResult result)
    {
        if (result.Bootstrap is not { } bootstrap)
        {
            return null;
        }

        Table table = Table.Of(
            Tr("Bootstrap intervals"),
            bootstrap.Items,
            (ItemHeader, item => item.Name),
            (Tr("Measure"), item => Cell.Interval(item.Measure)),
            ("Infit", item => Cell.Interval(item.Infit)),
            ("Outfit", item => Cell.Interval(item.Outfit))
        );
        return table.WithNote(
            Tr(
                $"{100 * bootstrap.Confidence:0.#}% percentile intervals from {bootstrap.Usable} "
                    + $"resamples of the people (seed {bootstrap.Seed}). Real person reliability: "
                    + $"{Cell.Interval(bootstrap.PersonReliability).Text}."
            )
        );
    }

    /// <summary>What to call the items that share a set of thresholds.</summary>
    public static Phrase Name(RaschResult result, RaschScale scale) =>
        scale.Items.Count == 1 ? scale.Items[0]
        : result.Scales.Count == 1 ? Tr("all items")
        : Tr($"{scale.Items[0]} and {scale.Items.Count - 1} more");

    private static Cell MeanSquare(double? value, ValueRange? limits) =>
        Cell.Number(value).FlaggedIf(value is { } known && limits?.Contains(known) == false);

    private static IEnumerable<Phrase> ItemNotes(RaschResult result)
    {
        Phrase limits = result.CutOffs is null ? Tr("0.6 to 1.4, a rule of thumb") : Tr("the item's simulated range");
        yield return Tr(
            $"Measures are in logits; the higher, the harder it is to score high. A mean square above "
                + $"1 means more noise than the model expects. * marks one outside {limits}."
        );
        if (result.Items.Any(item => item.IsAnchored))
        {
            yield return Tr(
                "Anchored items have a displacement: about how far the measure would move if set free. * "
                    + "marks more than 0.5 logits."
            );
        }
    }

    private static Cell Displacement(RaschItem item) =>
        item.IsAnchored ? Cell.Number(item.Displacement).FlaggedIf(Math.Abs(item.Displacement ?? 0) > 0.5) : Cell.Empty;

    private static Cell Threshold(RaschItem item, int k, bool showsSe)
    {
        if (k >= item.Thresholds.Count)
        {
            return Cell.Empty;
        }

        Cell threshold = Rising(item.Thresholds, k);
        return showsSe && item.ThresholdSes[k] is { } se ? threshold.WithBrackets(Cell.Number(se)) : threshold;
    }

    /// <summary>One of several values that should rise, flagged when it is below an earlier one.</summary>
    private static Cell Rising(IReadOnlyList<double?> values, int place) =>
        Cell.Number(values[place]).FlaggedIf(values.Take(place).Any(earlier => values[place] < earlier - 1e-7));
}
