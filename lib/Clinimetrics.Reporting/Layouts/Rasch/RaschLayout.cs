namespace Clinimetrics.Reporting;

internal sealed class RaschLayout : Layout<RaschResult>
{
    protected override Presentation Of(RaschResult result)
    {
        Phrase model = result.Model == RaschModel.RatingScale
            ? T("rating scale model", "modelo de escala de valoración")
            : T("partial credit model", "modelo de crédito parcial");
        Table?[] tables =
        [
            RaschItemTables.Items(result), Summary(result), Separation(result), RaschItemTables.Thresholds(result), RaschItemTables.Categories(result),
            Contrasts(result), Pairs(result),
            Andersen(result.Andersen), RaschItemTables.CutOffs(result), RaschItemTables.Bootstrap(result), Scores(result), Persons(result),
        ];
        return new(Phrase.Of($"Rasch {model}", $"Rasch: {model}"), [.. tables.OfType<Table>()]) { Basis = Basis(result), Plots = [.. RaschPlots.Of(result)] };
    }

    private static Phrase Basis(RaschResult result)
    {
        Phrase estimator = result.Options.Estimator == RaschEstimator.Cml ? T("Conditional maximum likelihood", "Máxima verosimilitud condicional")
            : result.Options.BiasCorrection ? T("Joint maximum likelihood, corrected for bias", "Máxima verosimilitud conjunta, con corrección del sesgo")
            : T("Joint maximum likelihood", "Máxima verosimilitud conjunta");
        Phrase rows = result.Options.Deletion == Deletion.Listwise
            ? T("complete rows only", "solo filas completas")
            : T("every answer used", "con todas las respuestas");
        Phrase ending = result.Convergence.Converged ? T("converged in", "convergió en") : T("did not converge in", "no convergió en");
        return Phrase.Of(
            $"{result.Items.Count} items; {result.N} people, {rows}. {estimator}; {ending} {result.Convergence.Iterations} iterations.",
            $"{result.Items.Count} ítems; {result.N} personas, {rows}. {estimator}; {ending} {result.Convergence.Iterations} iteraciones.");
    }

    private static Table Summary(RaschResult result) => Table.OfValues(
        T("The model as a whole", "El modelo en conjunto"),
        (T("Log-likelihood", "Log-verosimilitud"), Cell.Number(result.LogLikelihood)),
        (T("Free item parameters", "Parámetros libres de los ítems"), result.ParameterCount),
        (T("Variance explained by the measures (%)", "Varianza explicada por las medidas (%)"), Cell.Number(100 * result.VarianceExplained, 1)),
        (T("People with the lowest possible score", "Personas con la puntuación mínima posible"), result.LowestScorers),
        (T("People with the highest possible score", "Personas con la puntuación máxima posible"), result.HighestScorers));

    private static Table Separation(RaschResult result) => Table.Of<(Phrase Name, RaschSeparation Of)>(
        T("Separation and reliability", "Separación y fiabilidad"),
        [
            (T("People", "Personas"), result.PersonSeparation),
            (T("People, with extreme scores", "Personas, con puntuaciones extremas"), result.PersonSeparationWithExtremes),
            (T("Items", "Ítems"), result.ItemSeparation),
        ],
        ("", row => row.Name),
        ("n", row => row.Of.N),
        (T("Mean", "Media"), row => Cell.Number(row.Of.Mean)),
        (T("SD", "DE"), row => Cell.Number(row.Of.Sd)),
        (T("Real separation", "Separación real"), row => Cell.Number(row.Of.Real.Separation)),
        (T("Real reliability", "Fiabilidad real"), row => Cell.Number(row.Of.Real.Reliability)),
        (T("Model separation", "Separación del modelo"), row => Cell.Number(row.Of.Model.Separation)),
        (T("Model reliability", "Fiabilidad del modelo"), row => Cell.Number(row.Of.Model.Reliability)))
        .WithNote(T(
            "Separation is the true spread of the measures in units of their error; 2, or a reliability of 0.80, is the usual aim. "
            + "Real errors are the model's, enlarged by misfit.",
            "La separación es la dispersión verdadera de las medidas en unidades de su error; suele pedirse 2, o una fiabilidad de 0,80. "
            + "Los errores reales son los del modelo, aumentados por el desajuste."));

    private static Table? Contrasts(RaschResult result)
    {
        static string Pole(RaschContrast contrast, int sign) =>
            string.Join(", ", contrast.Loadings.Where(item => sign * item.Value >= 0.4).OrderByDescending(item => sign * item.Value).Take(4)
                .Select(item => item.Key));
        double limit = result.CutOffs?.FirstContrast ?? 2;
        Phrase source = result.CutOffs?.FirstContrast is null
            ? T("a rule of thumb", "una regla orientativa")
            : T("the simulated cut-off", "el punto de corte simulado");
        return result.ResidualContrasts.Count == 0 ? null : Table.Of(
            T("Residual contrasts", "Contrastes de los residuos"),
            result.ResidualContrasts.Index(),
            (T("Contrast", "Contraste"), row => row.Index + 1),
            (T("Eigenvalue", "Autovalor"), row => Cell.Number(row.Item.Eigenvalue).FlaggedIf(row.Index == 0 && row.Item.Eigenvalue > limit)),
            (T("Items at one end", "Ítems de un polo"), row => Pole(row.Item, 1)),
            (T("Items at the other", "Ítems del otro"), row => Pole(row.Item, -1)))
            .WithNote(Phrase.Of(
                $"Principal components of the standardised residuals, with up to four items that load 0.40 or more. * marks a first eigenvalue above {limit:0.##} ({source}), which hints at a second dimension.",
                $"Componentes principales de los residuos estandarizados, con hasta cuatro ítems de carga 0,40 o más. * señala un primer autovalor mayor de {limit:0.##} ({source}), indicio de una segunda dimensión."));
    }

    private static Table? Pairs(RaschResult result)
    {
        double limit = result.CutOffs?.Q3AboveMean ?? 0.2;
        Phrase source = result.CutOffs?.Q3AboveMean is null
            ? T("a rule of thumb", "una regla orientativa")
            : T("the simulated cut-off", "el punto de corte simulado");
        int flagged = result.Q3.Pairs.Count(pair => pair.AboveMean > limit);
        return result.Q3.Pairs.Count == 0 ? null : Table.Of(
            T("Local dependence (Q3)", "Dependencia local (Q3)"),
            result.Q3.Pairs.Take(Math.Clamp(flagged, 5, 15)),
            (T("Items", "Ítems"), pair => $"{pair.First}, {pair.Second}"),
            ("Q3", pair => Cell.Number(pair.Q3)),
            (T("Above the mean", "Sobre la media"), pair => Cell.Number(pair.AboveMean).FlaggedIf(pair.AboveMean > limit)))
            .WithNote(Phrase.Of(
                $"The highest correlations between residuals; the mean of all {result.Q3.Pairs.Count} is {result.Q3.Mean:F2}. * marks more than {limit:F2} above it ({source}); pairs that far above: {flagged}.",
                $"Las correlaciones más altas entre residuos; la media de las {result.Q3.Pairs.Count} es {result.Q3.Mean:F2}. * señala más de {limit:F2} por encima ({source}); pares que lo superan: {flagged}."));
    }

    private static Table? Andersen(AndersenTest? test) => test is null ? null : new Table(
        Phrase.Of($"Andersen's test by {test.Group}", $"Prueba de Andersen por {test.Group}"),
        [T("Item", "Ítem"), .. test.Groups.Select(group => (Phrase)$"{group.Name} (n = {group.N})")],
        test.Groups[0].Measures.Keys.Select(item => (IReadOnlyList<Cell>)[item, .. test.Groups.Select(group => Cell.Number(group.Measures[item]))]))
        .WithNote(Phrase.Of(
            $"χ² = {test.ChiSquare:F2}, df = {test.Df}, p {(test.P < 0.001 ? "" : "= ")}{Cell.P(test.P).Text}. A small p says that the items do not work alike in the groups. The table has each group's own CML measures.",
            $"χ² = {test.ChiSquare:F2}, gl = {test.Df}, p {(test.P < 0.001 ? "" : "= ")}{Cell.P(test.P).Text}. Una p pequeña indica que los ítems no funcionan igual en los grupos. La tabla da las medidas CML de cada grupo."));

    private static Table Scores(RaschResult result)
    {
        // Three panels side by side keep a long table on one page.
        int panels = result.ScoreTable.Count > 15 ? 3 : 1, height = (result.ScoreTable.Count + panels - 1) / panels;
        Phrase[] headers = [T("Score", "Puntuación"), T("Measure", "Medida"), T("SE", "EE"), "0–100"];
        Cell[] Line(int place) => result.ScoreTable.ElementAtOrDefault(place) is { } line
            ? [Cell.Compact(line.Score), Cell.Number(line.Measure), Cell.Number(line.Se), Cell.Number(line.Rescaled, 1)]
            : [Cell.Empty, Cell.Empty, Cell.Empty, Cell.Empty];
        return new Table(
            T("From score to measure", "De la puntuación a la medida"),
            [.. Enumerable.Repeat(headers, panels).SelectMany(panel => panel)],
            Enumerable.Range(0, height).Select(row => Enumerable.Range(0, panels).SelectMany(panel => Line((panel * height) + row)).ToArray()))
            .WithNote(T(
                "For a person who answers every estimated item, with the categories counted in steps of 1. The first and the last measure are extrapolations.",
                "Para quien responde todos los ítems estimados, contando las categorías de 1 en 1. La primera y la última medida son extrapolaciones."));
    }

    private static Table Persons(RaschResult result) => Table.Of(
        T("Person measures", "Medidas de las personas"),
        result.Persons.Index(),
        (T("Row", "Fila"), row => row.Index + 1),
        (T("Items", "Ítems"), row => row.Item.Answered),
        (T("Score", "Puntuación"), row => Cell.Compact(row.Item.Score)),
        (T("Measure", "Medida"), row => Cell.Number(row.Item.Measure)),
        (T("SE", "EE"), row => Cell.Number(row.Item.Se)),
        ("Infit", row => Cell.Number(row.Item.Infit)),
        ("Outfit", row => Cell.Number(row.Item.Outfit))) with
    { IsPatientLevel = true };
}
