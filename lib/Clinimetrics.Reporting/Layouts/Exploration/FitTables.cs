namespace Clinimetrics.Reporting;

/// <summary>The figures of a <see cref="FitSummary"/> as table cells, for comparisons, the explorer and the report.</summary>
internal static class FitTables
{
    private static readonly (Phrase Name, Func<FitSummary, double?> Value, int Decimals)[] Figures =
    [
        (new("Items", "Ítems"), fit => fit.ItemCount, 0),
        (new("People", "Personas"), fit => fit.N, 0),
        (new("Alpha", "Alfa"), fit => fit.Alpha, 3),
        ("Omega", fit => fit.Omega, 3),
        (new("CFA χ²", "χ² del AFC"), fit => fit.ChiSquare, 1),
        (new("Its df", "Sus gl"), fit => fit.Df, 0),
        ("CFI", fit => fit.Cfi, 3),
        ("TLI", fit => fit.Tli, 3),
        ("RMSEA", fit => fit.Rmsea, 3),
        ("SRMR", fit => fit.Srmr, 3),
        (new("Rasch person reliability", "Fiabilidad de personas (Rasch)"), fit => fit.PersonReliability, 3),
        (new("Highest infit or outfit", "Infit u outfit máximo"), fit => fit.HighestMeanSquare, 2),
        (new("Highest Q3", "Q3 máximo"), fit => fit.HighestQ3, 2),
        (new("Highest DIF (change in R²)", "DIF máximo (cambio en R²)"), fit => fit.HighestDif, 3),
    ];

    public static (Phrase Name, Func<ItemSummary, double?> Value, int Decimals)[] ItemFigures { get; } =
    [
        (new("Item–rest r", "r ítem–resto"), item => item.Rest, 2),
        (new("Loading", "Carga"), item => item.Loading, 2),
        (new("Measure", "Medida"), item => item.Measure, 2),
        ("Infit", item => item.Infit, 2),
        ("Outfit", item => item.Outfit, 2),
        ("DIF", item => item.Dif, 3),
    ];

    /// <summary>A column for each fit, and their difference when there are two. A figure that no fit has is left out.</summary>
    public static Table SideBySide(Phrase title, IReadOnlyList<(Phrase Name, FitSummary Fit)> fits)
    {
        Table table = new(
            title,
            ["", .. fits.Select(each => each.Fit.IsProper ? each.Name : Phrase.Of($"{each.Name} †")), .. fits.Count == 2
                ? [new Phrase("Difference", "Diferencia")]
                : Array.Empty<Phrase>()],
            Figures.Where(figure => fits.Any(each => figure.Value(each.Fit) is not null)).Select(figure => (IReadOnlyList<Cell>)
            [
                figure.Name,
                .. fits.Select(each => Cell.Number(figure.Value(each.Fit), figure.Decimals)),
                .. fits is [var first, var second] ? [Cell.Number(figure.Value(second.Fit) - figure.Value(first.Fit), figure.Decimals)] : Array.Empty<Cell>(),
            ]));
        return fits.All(each => each.Fit.IsProper) ? table
            : table.WithNote(new("† A model did not converge, or gave an impossible solution.", "† Un modelo no convergió, o dio una solución imposible."));
    }
}

internal sealed class FitComparisonLayout : Layout<FitComparison>
{
    protected override Presentation Of(FitComparison result)
    {
        string[] names = [.. result.Fits.SelectMany(fit => fit.Items).Select(item => item.Name).Distinct()];
        (Phrase Name, Func<ItemSummary, double?> Value, int Decimals)[] figures =
            [.. FitTables.ItemFigures.Where(figure => result.Fits.SelectMany(fit => fit.Items).Any(item => figure.Value(item) is not null))];
        static double? Figure(FitSummary fit, string item, Func<ItemSummary, double?> value) =>
            fit.Items.FirstOrDefault(each => each.Name == item) is { } found ? value(found) : null;
        (string Item, FitSummary Fit, bool IsFirst)[] rows = [.. names.SelectMany(name => result.Fits.Select((fit, i) => (name, fit, i == 0)))];
        Table items = Table.Of(T("The items", "Los ítems"), rows,
        [
            (T("Item", "Ítem"), row => row.IsFirst ? row.Item : Cell.Empty),
            (T("Fit", "Ajuste"), row => row.Fit.Name),
            .. figures.Select(figure => (figure.Name, (Func<(string Item, FitSummary Fit, bool IsFirst), Cell>)(
                row => Cell.Number(Figure(row.Fit, row.Item, figure.Value), figure.Decimals)))),
        ]);
        double[] places = [.. names.Select((_, i) => (double)i)];
        return new(T("Fits side by side", "Ajustes comparados"),
            [FitTables.SideBySide(T("The scale", "La escala"), [.. result.Fits.Select(fit => ((Phrase)fit.Name, fit))]), items])
        {
            Basis = T("A description, not a test. Rasch measures are centred on each fit's own items.",
                "Una descripción, no una prueba. Las medidas de Rasch se centran en los ítems de cada ajuste."),
            Plots = [.. figures.Take(1).Select(figure => new Plot(
                Phrase.Of($"{figure.Name} in each fit", $"{figure.Name} en cada ajuste"), figure.Name,
                new Axis(T("Item", "Ítem")) { Categories = [.. names.Select(name => (Phrase)name)], Reversed = true },
                [.. result.Fits.Select(
                    fit => new Points([.. names.Select(name => Figure(fit, name, figure.Value) ?? double.NaN)], places) { Name = fit.Name })])
            { Height = 130 + (24 * names.Length) })],
        };
    }
}
