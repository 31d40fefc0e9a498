namespace Clinimetrics.Reporting;

/// <summary>The names, tables and charts that correlations and factor analyses share.</summary>
internal static class CorrelationViews
{
    public static Phrase Item { get; } = Tr("Item");

    public static Phrase Name(CorrelationMethod method) =>
        method switch
        {
            CorrelationMethod.Polychoric => Tr("polychoric"),
            CorrelationMethod.Polyserial => Tr("polyserial"),
            _ => method.ToString(),
        };

    public static Phrase Name(Deletion deletion) =>
        deletion == Deletion.Listwise ? Tr("listwise deletion") : Tr("pairwise deletion");

    public static Table Pairs(IReadOnlyList<PairCorrelation> pairs, double confidence)
    {
        List<(Phrase, Func<PairCorrelation, Cell>)> columns =
        [
            (Tr("Pair"), pair => $"{pair.First}, {pair.Second}"),
            ("n", pair => pair.N),
            (Tr($"r ({confidence * 100:0.#}% CI)"), pair => Cell.Interval(pair.ToInterval())),
            ("p", pair => Cell.P(pair.P)),
        ];
        if (pairs.Any(pair => pair.Se is not null))
        {
            columns.Insert(3, (Tr("SE"), pair => Cell.Number(pair.Se, 3)));
        }

        if (pairs.Any(pair => pair.Method != pairs[0].Method))
        {
            columns.Insert(1, (Tr("Kind"), pair => Name(pair.Method)));
        }

        return Table.Of(Tr("Pairs"), pairs, columns);
    }

    public static Table Thresholds(IReadOnlyList<ItemThresholds> items)
    {
        int[] steps = [.. Enumerable.Range(0, items.Max(item => item.Thresholds.Count))];
        return new Table(
            Tr("Thresholds"),
            [Item, .. steps.Select(step => (Phrase)$"τ{step + 1}")],
            items.Select(item =>
                (IReadOnlyList<Cell>)
                    [
                        item.Name,
                        .. steps.Select(step =>
                            step < item.Thresholds.Count ? Cell.Number(item.Thresholds[step]) : Cell.Empty
                        ),
                    ]
            )
        ).WithNote(Tr("Cuts of a standard normal variable between the categories in use."));
    }

    /// <summary>
    /// A square matrix in colours that run from −<paramref name="limit"/> to <paramref name="limit"/>.
    /// </summary>
    public static Plot HeatMap(Phrase title, NamedMatrix matrix, double limit)
    {
        Axis items = new(Item) { Categories = [.. matrix.Names.Select(name => (Phrase)name)] };
        double[][] values =
        [
            .. matrix.Names.Select(
                (_, row) => matrix.Names.Select((_, column) => matrix[row, column] ?? double.NaN).ToArray()
            ),
        ];
        return new(title, items, items with { Reversed = true }, [new Heatmap(values, new(-limit, limit))])
        {
            Height = HeightFor(matrix.Names.Count),
        };
    }

    public static int HeightFor(int rows) => Math.Clamp(160 + (24 * rows), 300, 1200);
}
