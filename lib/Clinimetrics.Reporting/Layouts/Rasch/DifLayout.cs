namespace Clinimetrics.Reporting;

internal sealed class DifLayout : Layout<DifResult>
{
    protected override Presentation Of(DifResult result)
    {
        string groups = string.Join(", ", result.Groups.Select(group => $"{group.Name} (n = {group.N})"));

        // Curves are drawn for the items with a sign of DIF, and always for the one with most.
        DifItem? largest = result.Items.Where(item => item.McFaddenChange is not null).MaxBy(item => item.McFaddenChange);
        IEnumerable<DifItem> drawn = result.Items.Where(item => item.HasDif == true || item.Total.AdjustedP < 0.05 || ReferenceEquals(item, largest));
        return new(Phrase.Of($"Differential item functioning by {result.Group}", $"Funcionamiento diferencial de los ítems por {result.Group}"),
            [Tests(result), OddsRatios(result)])
        {
            Basis = Phrase.Of(
                $"Ordinal logistic regression on the total of {result.Items.Count} items; {result.N} people who answered them all. Groups: {groups}.",
                $"Regresión logística ordinal sobre el total de {result.Items.Count} ítems; {result.N} personas que los respondieron todos. Grupos: {groups}."),
            Plots = [Sizes(result), .. drawn.Select(item => Curves(result, item))],
        };
    }

    private static Table Tests(DifResult result) => Table.Of(
        T("Tests of DIF", "Pruebas de DIF"),
        result.Items,
        (T("Item", "Ítem"), item => ItemNames.WithLabel(item.Name, item.Label)),
        (T("Uniform χ²", "χ² uniforme"), item => Cell.Number(item.Uniform.ChiSquare)),
        (T("Uniform p", "p uniforme"), item => Cell.P(item.Uniform.P)),
        (T("Non-uniform χ²", "χ² no uniforme"), item => Cell.Number(item.NonUniform.ChiSquare)),
        (T("Non-uniform p", "p no uniforme"), item => Cell.P(item.NonUniform.P)),
        (T("Both, adjusted p", "Ambos, p ajustada"), item => Cell.P(item.Total.AdjustedP)),
        (T("Change in R²", "Cambio en R²"), item => Cell.Number(item.McFaddenChange, 3).FlaggedIf(item.HasDif == true)))
        .WithNote(Phrase.Of(
            $"Uniform: one group answers higher at the same total. Non-uniform: the gap changes with the total. Each χ² has {result.Groups.Count - 1} df; the adjusted p is Holm's, over the items. * marks a change in McFadden's R² of {result.Options.Criterion} or more.",
            $"Uniforme: un grupo responde más alto con el mismo total. No uniforme: la diferencia cambia con el total. Cada χ² tiene {result.Groups.Count - 1} gl; la p ajustada es la de Holm, entre los ítems. * señala un cambio en la R² de McFadden de {result.Options.Criterion} o más."));

    private static Table OddsRatios(DifResult result) => new Table(
        Phrase.Of($"Odds ratios ({100 * result.Options.Confidence:0.#}% CI)", $"Razones de odds (IC {100 * result.Options.Confidence:0.#}%)"),
        [T("Item", "Ítem"), .. result.Groups.Skip(1)
            .Select(group => Phrase.Of($"{group.Name} against {result.Groups[0].Name}", $"{group.Name} frente a {result.Groups[0].Name}"))],
        result.Items.Select(item => (IReadOnlyList<Cell>)[item.Name, .. result.Groups.Skip(1).Select(group => Cell.Interval(item.OddsRatios[group.Name]))]))
        .WithNote(T(
            "Above 1, the group gives higher answers than the reference at the same total. "
            + "Since the total is fixed, DIF in one item pushes the others the opposite way.",
            "Por encima de 1, el grupo da respuestas más altas que el de referencia con el mismo total. "
            + "Como el total es fijo, el DIF de un ítem empuja a los demás en sentido contrario."));

    private static Plot Sizes(DifResult result)
    {
        Bars Part(Phrase name, Func<DifItem, DifTest> test) =>
            Bars.InOrder(result.Items.Select(item => test(item).McFaddenChange ?? double.NaN)) with { Name = name, Horizontal = true };
        return new(
            T("Size of DIF", "Magnitud del DIF"),
            new Axis(T("Change in McFadden's R²", "Cambio en la R² de McFadden"))
            {
                Range = new(0,
                1.15 * Math.Max(result.Options.Criterion, result.Items.Max(item => item.McFaddenChange) ?? 0))
            },
            new Axis(T("Item", "Ítem")) { Categories = [.. result.Items.Select(item => (Phrase)item.Name)], Reversed = true },
            [Part(T("Uniform", "Uniforme"), item => item.Uniform), Part(T("Non-uniform", "No uniforme"), item => item.NonUniform)])
        {
            Stacked = true,
            Guides = [new(result.Options.Criterion, T("criterion", "criterio"), Vertical: true)],
            Height = 130 + (24 * result.Items.Count),
        };
    }

    public static Plot Curves(DifResult result, DifItem item)
    {
        Phrase name = ItemNames.WithLabel(item.Name, item.Label);
        return new(
            Phrase.Of($"Answers by group: {name}", $"Respuestas por grupo: {name}"),
            T("Total score", "Puntuación total"),
            T("Mean answer", "Respuesta media"),
            [.. item.Means.GroupBy(mean => mean.Group).Select(means =>
                new Line([.. means.Select(mean => mean.Score)], [.. means.Select(mean => mean.Answer)]) { Name = $"{result.Group} = {means.Key}",
                    Markers = true })])
        {
            Height = 300,
            Caption = T("Each point is a band of total scores. Without DIF the lines coincide.",
                "Cada punto es un tramo de la puntuación total. Sin DIF las líneas coinciden."),
        };
    }
}
