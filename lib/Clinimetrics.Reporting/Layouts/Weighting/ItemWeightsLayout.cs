namespace Clinimetrics.Reporting;

internal sealed class ItemWeightsLayout : Layout<ItemWeightsResult>
{
    protected override Presentation Of(ItemWeightsResult result)
    {
        Method[] methods = [.. result.Correlations.Names.Select(Named)];
        return new(Tr("Item weights"), [Shares(result, methods), Alike(result, methods)])
        {
            Basis = Tr(
                $"{result.N} complete rows. Weights that are fitted to one sample are no validated scoring rule."
            ),
            Plots = [Chart(result, methods)],
        };
    }

    private static Method Named(string key) =>
        key switch
        {
            "current" => new(key, Tr("Current weights"), item => item.Current),
            "factor" => new(key, Tr("Factor analysis"), item => item.Factor),
            "rasch" => new(key, Tr("Rasch model"), item => item.Rasch),
            _ => new(key, Tr("Correspondence analysis"), item => item.Mca),
        };

    private static Table Shares(ItemWeightsResult result, Method[] methods)
    {
        Cell[] Row(WeightedItem item) =>
            [
                ItemNames.WithLabel(item.Name, item.Label),
                .. methods.Select(method => Cell.Number(method.Share(item), 1)),
            ];
        return new(
            Tr("Points by method"),
            [Tr("Item"), .. methods.Select(method => method.Name)],
            result.Items.Select(Row)
        );
    }

    private static Table Alike(ItemWeightsResult result, Method[] methods)
    {
        Cell[] Row(Method row) =>
            [row.Name, .. methods.Select(column => Cell.Number(result.Correlations[row.Key, column.Key], 3))];
        return new(
            Tr("Spearman's correlations between the weighted scores"),
            ["", .. methods.Select(method => method.Name)],
            methods.Select(Row)
        );
    }

    private static Plot Chart(ItemWeightsResult result, Method[] methods) =>
        new(
            Tr("Each item's share of 100 points"),
            Tr("Share, %"),
            ItemNames.Rows(result.Items.Select(item => (item.Name, item.Label))),
            [.. methods.Select(method => Bars.InRows(result.Items.Select(method.Share)) with { Name = method.Name })]
        )
        {
            Height = 120 + (40 * result.Items.Count),
        };

    private sealed record Method(string Key, Phrase Name, Func<WeightedItem, double?> Share);
}
