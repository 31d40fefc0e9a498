namespace Clinimetrics.Reporting;

/// <summary>
/// The figures of a <see cref="FitSummary"/> as table cells, for comparisons, the explorer and the report.
/// </summary>
internal static class FitTables
{
    private static readonly (Phrase Name, Func<FitSummary, double?> Value, int Decimals)[] Figures =
    [
        (Tr("Items"), fit => fit.ItemCount, 0),
        (Tr("People"), fit => fit.N, 0),
        (Tr("Alpha"), fit => fit.Alpha, 3),
        ("Omega", fit => fit.Omega, 3),
        (Tr("CFA χ²"), fit => fit.ChiSquare, 1),
        (Tr("Its df"), fit => fit.Df, 0),
        ("CFI", fit => fit.Cfi, 3),
        ("TLI", fit => fit.Tli, 3),
        ("RMSEA", fit => fit.Rmsea, 3),
        ("SRMR", fit => fit.Srmr, 3),
        (Tr("Rasch person reliability"), fit => fit.PersonReliability, 3),
        (Tr("Highest infit or outfit"), fit => fit.HighestMeanSquare, 2),
        (Tr("Highest Q3"), fit => fit.HighestQ3, 2),
        (Tr("Highest DIF (change in R²)"), fit => fit.HighestDif, 3),
    ];

    public static (Phrase Name, Func<ItemSummary, double?> Value, int Decimals)[] ItemFigures { get; } =
    [
        (Tr("Item–rest r"), item => item.Rest, 2),
        (Tr("Loading"), item => item.Loading, 2),
        (Tr("Measure"), item => item.Measure, 2),
        ("Infit", item => item.Infit, 2),
        ("Outfit", item => item.Outfit, 2),
        ("DIF", item => item.Dif, 3),
    ];

    /// <summary>
    /// A column for each fit, and their difference when there are two. A figure that no fit has is left out.
    /// </summary>
    public static Table SideBySide(Phrase title, IReadOnlyList<(Phrase Name, FitSummary Fit)> fits)
    {
        Table table = new(
            title,
            [
                "",
                .. fits.Select(each => each.Fit.IsProper ? each.Name : Phrase.Of($"{each.Name} †")),
                .. fits.Count == 2 ? [Tr("Difference")] : Array.Empty<Phrase>(),
            ],
            Figures
                .Where(figure => fits.Any(each => figure.Value(each.Fit) is not null))
                .Select(figure =>
                    (IReadOnlyList<Cell>)
                        [
                            figure.Name,
                            .. fits.Select(each => Cell.Number(figure.Value(each.Fit), figure.Decimals)),
                            .. fits is [var first, var second]
                                ? [Cell.Number(figure.Value(second.Fit) - figure.Value(first.Fit), figure.Decimals)]
                                : Array.Empty<Cell>(),
                        ]
                )
        );
        return fits.All(each => each.Fit.IsProper)
            ? table
            : table.WithNote(Tr("† A model did not converge, or gave an impossible solution."));
    }
}

internal sealed class FitComparisonLayout : Layout<FitComparison>
{
    protected override Presentation Of(FitComparison result)
    {
        string[] names = [.. result.Fits.SelectMany(fit => fit.Items).Select(item => item.Name).Distinct()];
        (Phrase Name, Func<ItemSummary, double?> Value, int Decimals)[] figures =
        [
            .. FitTables.ItemFigures.Where(figure =>
                result.Fits.SelectMany(fit => fit.Items).Any(item => figure.Value(item) is not null)
            ),
        ];
        static double? Figure(FitSummary fit, string item, Func<ItemSummary, double?> value) =>
            fit.Items.FirstOrDefault(each => each.Name == item) is { } found ? value(found) : null;
        (string Item, FitSummary Fit, bool IsFirst)[] rows =
        [
            .. names.SelectMany(name => result.Fits.Select((fit, i) => (name, fit, i == 0))),
        ];
        Table items = Table.Of(
            Tr("The items"),
            rows,
            [
                (Tr("Item"), row => row.IsFirst ? row.Item : Cell.Empty),
                (Tr("Fit"), row => row.Fit.Name),
                .. figures.Select(figure =>
                    (
                        figure.Name,
                        (Func<(string Item, FitSummary Fit, bool IsFirst), Cell>)(
                            row => Cell.Number(Figure(row.Fit, row.Item, figure.Value), figure.Decimals)
                        )
                    )
                ),
            ]
        );
        double[] places = [.. names.Select((_, i) => (double)i)];
        return new(
            Tr("Fits side by side"),
            [FitTables.SideBySide(Tr("The scale"), [.. result.Fits.Select(fit => ((Phrase)fit.Name, fit))]), items]
        )
        {
            Basis = Tr("A description, not a test. Rasch measures are centred on each fit's own items."),
            Plots =
            [
                .. figures
                    .Take(1)
                    .Select(figure => new Plot(
                        Tr($"{figure.Name} in each fit"),
                        figure.Name,
                        new Axis(Tr("Item")) { Categories = [.. names.Select(name => (Phrase)name)], Reversed = true },
                        [
                            .. result.Fits.Select(fit => new Points(
                                [.. names.Select(name => Figure(fit, name, figure.Value) ?? double.NaN)],
                                places
                            )
                            {
                                Name = fit.Name,
                            }),
                        ]
                    )
                    {
                        Height = 130 + (24 * names.Length),
                    }),
            ],
        };
    }
}
