namespace Clinimetrics.Reporting;

internal sealed class EfaLayout : Layout<EfaResult>
{
    private const double Salient = 0.4;
    private static readonly Phrase Eigenvalue = T("Eigenvalue", "Autovalor"), Number = T("Number", "Número");

    protected override Presentation Of(EfaResult result)
    {
        bool isOblique = result.Factors.Count > 1 && result.Options.Rotation is Rotation.Promax or Rotation.Oblimin;
        List<Table> tables = [Suitability(result), Eigenvalues(result), Loadings(result, isOblique), Variance(result)];
        if (isOblique)
        {
            tables.Add(Table.OfMatrix(T("Factor correlations", "Correlaciones entre factores"), result.FactorCorrelations));
            tables.Add(Table.Of(T("Structure", "Estructura"), result.Items,
                [(CorrelationViews.Item, item => item.Name), .. ByFactor(result, item => item.Structure)])
                .WithNote(T("The correlations of the items with the factors.", "Correlaciones de los ítems con los factores.")));
        }

        Phrase title = result.Options.Extraction == Extraction.PrincipalComponents
            ? T("Principal component analysis", "Análisis de componentes principales")
            : T("Exploratory factor analysis", "Análisis factorial exploratorio");
        return new(title, tables) { Basis = Basis(result), Plots = [Scree(result), HeatMap(result)] };
    }

    private static Phrase Basis(EfaResult result)
    {
        EfaOptions options = result.Options;
        Phrase source = result.IsFromMatrix ? T("from a correlation matrix", "a partir de una matriz de correlaciones")
            : Phrase.Of($"{CorrelationViews.Name(options.Correlation)} correlation, {CorrelationViews.Name(options.Deletion)}",
                $"correlación {CorrelationViews.Name(options.Correlation)}, {CorrelationViews.Name(options.Deletion)}");
        Phrase extraction = options.Extraction switch
        {
            Extraction.PrincipalComponents => T("principal components", "componentes principales"),
            Extraction.PrincipalAxes =>
                Phrase.Of($"principal axes, {result.Convergence.Iterations} iterations", $"ejes principales, {result.Convergence.Iterations} iteraciones"),
            _ => Phrase.Of(
                $"maximum likelihood, {result.Convergence.Iterations} iterations", $"máxima verosimilitud, {result.Convergence.Iterations} iteraciones"),
        };
        Phrase style = options.PromaxStyle switch { PromaxStyle.Spss => "SPSS", PromaxStyle.R => "R", _ => "psych" };
        Phrase name = options.Rotation == Rotation.Promax
            ? Phrase.Of($"promax (power {options.PromaxPower}, as in {style})", $"promax (potencia {options.PromaxPower}, como en {style})")
            : options.Rotation == Rotation.Varimax ? "varimax" : "oblimin";
        Phrase rotation = result.Factors.Count == 1 || options.Rotation == Rotation.None ? T("no rotation", "sin rotación")
            : options.KaiserNormalization ? Phrase.Of($"{name} with Kaiser normalisation", $"{name} con normalización de Kaiser")
            : Phrase.Of($"{name} without normalisation", $"{name} sin normalización");
        return Phrase.Of($"{(result.N is { } n ? $"n = {n}" : T("n not given", "n no indicada"))}; {source}; {extraction}; {rotation}.");
    }

    private static Table Suitability(EfaResult result)
    {
        static Phrase Test(Phrase name, EfaTest test) => Phrase.Of($"{name}: χ² ({test.Df} df)", $"{name}: χ² ({test.Df} gl)");
        Phrase bartlett = T("Bartlett's sphericity", "Esfericidad de Bartlett"), fit = T("Fit of the factors", "Ajuste de los factores");
        List<(Phrase, Cell)> rows =
            [("Kaiser–Meyer–Olkin", Cell.Number(result.Kmo, 3)), (Test(bartlett, result.Bartlett), Cell.Number(result.Bartlett.ChiSquare)),
                (Phrase.Of($"{bartlett}: p"), Cell.P(result.Bartlett.P))];
        if (result.Fit is { } test)
        {
            rows.AddRange((Test(fit, test), Cell.Number(test.ChiSquare)), (Phrase.Of($"{fit}: p"), Cell.P(test.P)));
        }

        Table table = Table.OfValues(T("Suitability", "Adecuación"), rows);
        return result.IsFromMatrix || result.Options.Correlation == CorrelationMethod.Pearson ? table
            : table.WithNote(T("The χ² tests assume Pearson correlations, so here they are only a guide.",
                "Las pruebas χ² suponen correlaciones de Pearson, así que aquí son solo orientativas."));
    }

    private static Table Eigenvalues(EfaResult result)
    {
        IReadOnlyList<double> values = result.Eigenvalues;
        List<(Phrase, Func<int, Cell>)> columns =
        [
            (Number, rank => rank + 1),
            (Eigenvalue, rank => Cell.Number(values[rank], 3)),
            (T("% of variance", "% de varianza"), rank => Cell.Number(100 * values[rank] / values.Count, 1)),
            (T("Cumulative %", "% acumulado"), rank => Cell.Number(100 * values.Take(rank + 1).Sum() / values.Count, 1)),
        ];
        List<Phrase> notes = [];
        if (result.Parallel is { } parallel)
        {
            columns.Add((T("By chance: mean", "Por azar: media"), rank => Cell.Number(parallel.Means[rank], 3)));
            columns.Add((T("95th percentile", "Percentil 95"), rank => Cell.Number(parallel.Percentiles[rank], 3)));
            Phrase samples = parallel.IsPermuted ? T("shuffled samples", "muestras permutadas") : T("normal samples", "muestras normales");
            notes.Add(Phrase.Of(
                $"Parallel analysis ({parallel.Replicates} {samples}, seed {parallel.Seed}) suggests keeping {parallel.Suggested}.",
                $"El análisis paralelo ({parallel.Replicates} {samples}, semilla {parallel.Seed}) sugiere retener {parallel.Suggested}."));
        }

        int shown = Math.Min(values.Count, Math.Max(result.Factors.Count, Math.Max(values.Count(value => value > 1), result.Parallel?.Suggested ?? 0)) + 4);
        Table table = Table.Of(T("Eigenvalues", "Autovalores"), Enumerable.Range(0, shown), columns) with { Notes = notes };
        return shown < values.Count ? table.WithNote(PlainText.Excerpt(shown, values.Count)) : table;
    }

    private static IEnumerable<(Phrase, Func<EfaItem, Cell>)> ByFactor(EfaResult result, Func<EfaItem, IReadOnlyList<double>> values, bool flags = false) =>
        result.Factors.Select((factor, f) =>
            ((Phrase)factor.Name, (Func<EfaItem, Cell>)(item => Cell.Number(values(item)[f]).FlaggedIf(flags && Math.Abs(values(item)[f]) >= Salient))));

    private static Table Loadings(EfaResult result, bool isOblique) => Table.Of(
        isOblique ? T("Loadings (pattern)", "Saturaciones (patrón)") : T("Loadings", "Saturaciones"),
        result.Items,
        [
            (CorrelationViews.Item, item => item.Name),
            .. ByFactor(result, item => item.Loadings, flags: true),
            (T("Communality", "Comunalidad"), item => Cell.Number(item.Communality)),
            ("KMO", item => Cell.Number(item.Kmo)),
        ]).WithNote(Phrase.Of($"Marked: loadings of {Salient:0.00} or more in size.", $"Señaladas: saturaciones de {Salient:0.00} o más en valor absoluto."));

    private static Table Variance(EfaResult result) => Table.Of(
        T("Variance explained", "Varianza explicada"),
        result.Factors,
        ("Factor", factor => factor.Name),
        (T("Sum of squares", "Suma de cuadrados"), factor => Cell.Number(factor.SumOfSquares, 3)),
        (T("% of variance", "% de varianza"), factor => Cell.Number(100 * factor.Share, 1)),
        (T("Cumulative %", "% acumulado"), factor => Cell.Number(100 * factor.CumulativeShare, 1)));

    private static Plot Scree(EfaResult result)
    {
        double[] ranks = [.. result.Eigenvalues.Select((_, rank) => rank + 1.0)];
        List<Series> series = [new Line(ranks, result.Eigenvalues) { Name = T("Observed", "Observados"), Markers = true }];
        if (result.Parallel is { } parallel)
        {
            series.Add(new Line(ranks, parallel.Percentiles) { Name = T("By chance, 95th percentile", "Por azar, percentil 95"), Dashed = true });
        }

        return new(T("Scree plot", "Gráfico de sedimentación"), Number, Eigenvalue, series) { Guides = [new(1, T("Eigenvalue 1", "Autovalor 1"))] };
    }

    private static Plot HeatMap(EfaResult result)
    {
        static int Main(EfaItem item) => item.Loadings.Index().MaxBy(loading => Math.Abs(loading.Item)).Index;
        EfaItem[] items = [.. result.Items.OrderBy(Main).ThenByDescending(item => Math.Abs(item.Loadings[Main(item)]))];
        return new(
            T("Loadings heat map", "Mapa de calor de las saturaciones"),
            new Axis("Factor") { Categories = [.. result.Factors.Select(factor => (Phrase)factor.Name)] },
            new Axis(CorrelationViews.Item) { Categories = [.. items.Select(item => (Phrase)item.Name)], Reversed = true },
            [new Heatmap([.. items.Select(item => item.Loadings)], new(-1, 1))])
        {
            Height = CorrelationViews.HeightFor(items.Length),
            Caption = T("Items are grouped by the factor on which they load most.", "Los ítems se agrupan por el factor en el que más saturan."),
        };
    }
}
