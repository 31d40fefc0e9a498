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
        static Cell Threshold(ItemThresholds item, int step) =>
            step < item.Thresholds.Count ? Cell.Number(item.Thresholds[step]) : Cell.Empty;
        Cell[] Row(ItemThresholds item) => [item.Name, .. steps.Select(step => Threshold(item, step))];
        Table table = new(Tr("Thresholds"), [Item, .. steps.Select(step => $"τ{step + 1}")], items.Select(Row));
        return table.WithNote(Tr("Cuts of a standard normal variable between the categories in use."));
    }

    /// <summary>
    /// A square matrix in colours that run from −<paramref name="limit"/> to <paramref name="limit"/>.
    /// </summary>
    public static Plot HeatMap(Phrase title, NamedMatrix matrix, double limit, IEnumerable<Item> items)
    {
        Phrase[] names = [.. matrix.Names.Select(ItemNames.InChart(items))];
        double[] Row(string name, int row) =>
            [.. matrix.Names.Select((_, column) => matrix[row, column] ?? double.NaN)];
        Heatmap values = new([.. matrix.Names.Select(Row)], new(-limit, limit));
        return new(title, Axis.Of(Item, names), Axis.TopDown(Item, names), [values])
        {
            Height = HeightFor(matrix.Names.Count),
        };
    }

    public static int HeightFor(int rows) => Math.Clamp(160 + (24 * rows), 300, 1200);
}
