namespace Clinimetrics.Reporting;

/// <summary>Each item's infit and outfit, against its simulated range or the rule of thumb.</summary>
internal static class RaschFitPlot
{
    private static readonly MeanSquare Infit = new("Infit", item => item.Infit, limits => limits.Infit, -0.16, 0);
    private static readonly MeanSquare Outfit = new("Outfit", item => item.Outfit, limits => limits.Outfit, 0.16, 1);

    public static Plot Of(RaschResult result, RaschItem[] items)
    {
        Line[] ranges = [Ranges(result, items, Infit), Ranges(result, items, Outfit)];
        Points[] marks = [Marks(items, Infit), Marks(items, Outfit)];
        ValueRange usual = RaschItemTables.RuleOfThumb;
        double[] shown =
        [
            .. marks.SelectMany(each => each.X),
            .. ranges.SelectMany(each => each.X),
            usual.Minimum,
            usual.Maximum,
        ];
        double[] guides = result.CutOffs is null ? [usual.Minimum, 1, usual.Maximum] : [1];
        return new(
            Tr("Infit and outfit"),
            new Axis(Tr("Mean square")) { Range = RaschPlots.Padded(shown) },
            ItemNames.Rows(items.Select(item => (item.Name, item.Label))),
            [.. ranges, .. marks]
        )
        {
            Guides = [.. guides.Select(at => new Guide(at, Vertical: true))],
            Height = 130 + (26 * items.Length),
            Caption = result.CutOffs is null
                ? Tr("The dashed lines mark 1, which the model expects, and the rule of thumb of 0.6 to 1.4.")
                : Tr("Each solid line is the range simulated for that item when the model is true."),
        };
    }

    private static Points Marks(RaschItem[] items, MeanSquare fit) =>
        Points.InRows(items.Select(fit.Value), fit.Offset) with
        {
            Name = fit.Name,
            Colour = fit.Colour,
        };

    /// <summary>Without simulated ranges, a stem from 1 leads the eye from each mark to its row.</summary>
    private static Line Ranges(RaschResult result, RaschItem[] items, MeanSquare fit)
    {
        ValueRange? Span(RaschItem item, int i) =>
            result.CutOffs is { } limits ? fit.Simulated(limits.Items[i]) : new ValueRange(1, fit.Value(item) ?? 1);
        return RaschPlots.Strokes(items.Select((item, i) => (Span(item, i), i + fit.Offset)), fit.Colour);
    }

    /// <param name="Offset">From the middle of an item's row, so that the two do not hide one another.</param>
    private sealed record MeanSquare(
        string Name,
        Func<RaschItem, double?> Value,
        Func<RaschItemCutOffs, ValueRange?> Simulated,
        double Offset,
        int Colour
    );
}
