namespace Clinimetrics.Reporting;

internal sealed class EfaLayout : Layout<EfaResult>
{
    private const double Salient = 0.4;
    private static readonly Phrase Eigenvalue = Tr("Eigenvalue"),
        Number = Tr("Number");

    protected override Presentation Of(EfaResult result)
    {
        bool isOblique = result.Factors.Count > 1 && result.Options.Rotation is Rotation.Promax or Rotation.Oblimin;
        List<Table> tables = [Suitability(result), Eigenvalues(result), Loadings(result, isOblique), Variance(result)];
        if (isOblique)
        {
            tables.Add(Table.OfMatrix(Tr("Factor correlations"), result.FactorCorrelations));
            tables.Add(Structure(result));
        }

        Phrase title =
            result.Options.Extraction == Extraction.PrincipalComponents
                ? Tr("Principal component analysis")
                : Tr("Exploratory factor analysis");
        return new(title, tables) { Basis = Basis(result), Plots = [Scree(result), HeatMap(result)] };
    }

    private static Phrase Basis(EfaResult result)
    {
        EfaOptions options = result.Options;
        Phrase source = result.IsFromMatrix
            ? Tr("from a correlation matrix")
            : Tr(
                $"{CorrelationViews.Name(options.Correlation)} correlation, {CorrelationViews.Name(options.Deletion)}"
            );
        Phrase extraction = options.Extraction switch
        {
            Extraction.PrincipalComponents => Tr("principal components"),
            Extraction.PrincipalAxes => Tr($"principal axes, {result.Convergence.Iterations} iterations"),
            _ => Tr($"maximum likelihood, {result.Convergence.Iterations} iterations"),
        };
        Phrase size = result.N is { } n ? Phrase.Of($"n = {n}") : Tr("n not given");
        return Phrase.Of($"{size}; {source}; {extraction}; {RotationUsed(result)}.");
    }

    private static Phrase RotationUsed(EfaResult result)
    {
        EfaOptions options = result.Options;
        if (result.Factors.Count == 1 || options.Rotation == Rotation.None)
        {
            return Tr("no rotation");
        }

        Phrase style = options.PromaxStyle switch
        {
            PromaxStyle.Spss => "SPSS",
            PromaxStyle.R => "R",
            _ => "psych",
        };
        Phrase name = options.Rotation switch
        {
            Rotation.Promax => Tr($"promax (power {options.PromaxPower}, as in {style})"),
            Rotation.Varimax => "varimax",
            _ => "oblimin",
        };
        return options.KaiserNormalization
            ? Tr($"{name} with Kaiser normalisation")
            : Tr($"{name} without normalisation");
    }

    private static Table Suitability(EfaResult result)
    {
        static Phrase Test(Phrase name, EfaTest test) => Tr($"{name}: χ² ({test.Df} df)");
        Phrase bartlett = Tr("Bartlett's sphericity"),
            fit = Tr("Fit of the factors");
        List<(Phrase, Cell)> rows =
        [
            ("Kaiser–Meyer–Olkin", Cell.Number(result.Kmo, 3)),
            (Test(bartlett, result.Bartlett), Cell.Number(result.Bartlett.ChiSquare)),
            (Phrase.Of($"{bartlett}: p"), Cell.P(result.Bartlett.P)),
        ];
        if (result.Fit is { } test)
        {
            rows.AddRange((Test(fit, test), Cell.Number(test.ChiSquare)), (Phrase.Of($"{fit}: p"), Cell.P(test.P)));
        }

        Table table = Table.OfValues(Tr("Suitability"), rows);
        return result.IsFromMatrix || result.Options.Correlation == CorrelationMethod.Pearson
            ? table
            : table.WithNote(Tr("The χ² tests assume Pearson correlations, so here they are only a guide."));
    }

    private static Table Eigenvalues(EfaResult result)
    {
        IReadOnlyList<double> values = result.Eigenvalues;
        List<(Phrase, Func<int, Cell>)> columns =
        [
            (Number, rank => rank + 1),
            (Eigenvalue, rank => Cell.Number(values[rank], 3)),
            (Tr("% of variance"), rank => Cell.Number(100 * values[rank] / values.Count, 1)),
            (Tr("Cumulative %"), rank => Cell.Number(100 * values.Take(rank + 1).Sum() / values.Count, 1)),
        ];
        if (result.Parallel is { } parallel)
        {
            columns.Add((Tr("By chance: mean"), rank => Cell.Number(parallel.Means[rank], 3)));
            columns.Add((Tr("95th percentile"), rank => Cell.Number(parallel.Percentiles[rank], 3)));
        }

        // The table goes a little past the most factors that any rule would keep.
        int kept = Math.Max(
            result.Factors.Count,
            Math.Max(values.Count(value => value > 1), result.Parallel?.Suggested ?? 0)
        );
        int shown = Math.Min(values.Count, kept + 4);
        Table table = Table.Of(Tr("Eigenvalues"), Enumerable.Range(0, shown), columns);
        table = result.Parallel is null ? table : table.WithNote(Suggestion(result.Parallel));
        return shown < values.Count ? table.WithNote(Table.Excerpt(shown, values.Count)) : table;
    }

    private static Phrase Suggestion(ParallelAnalysis parallel)
    {
        Phrase samples = parallel.IsPermuted ? Tr("shuffled samples") : Tr("normal samples");
        return Tr(
            $"Parallel analysis ({parallel.Replicates} {samples}, seed {parallel.Seed}) suggests "
                + $"keeping {parallel.Suggested}."
        );
    }

    private static IEnumerable<(Phrase, Func<EfaItem, Cell>)> ByFactor(
        EfaResult result,
        Func<EfaItem, IReadOnlyList<double>> values,
        bool flags = false
    )
    {
        Cell Entry(double value) => Cell.Number(value).FlaggedIf(flags && Math.Abs(value) >= Salient);
        (Phrase, Func<EfaItem, Cell>) Column(EfaFactor factor, int f) => (factor.Name, item => Entry(values(item)[f]));
        return result.Factors.Select(Column);
    }

    private static Table Structure(EfaResult result) =>
        Table
            .Of(
                Tr("Structure"),
                result.Items,
                [(CorrelationViews.Item, item => item.Name), .. ByFactor(result, item => item.Structure)]
            )
            .WithNote(Tr("The correlations of the items with the factors."));

    private static Table Loadings(EfaResult result, bool isOblique) =>
        Table
            .Of(
                isOblique ? Tr("Loadings (pattern)") : Tr("Loadings"),
                result.Items,
                [
                    (CorrelationViews.Item, item => item.Name),
                    .. ByFactor(result, item => item.Loadings, flags: true),
                    (Tr("Communality"), item => Cell.Number(item.Communality)),
                    ("KMO", item => Cell.Number(item.Kmo)),
                ]
            )
            .WithNote(Tr($"Marked: loadings of {Salient:0.00} or more in size."));

    private static Table Variance(EfaResult result) =>
        Table.Of(
            Tr("Variance explained"),
            result.Factors,
            ("Factor", factor => factor.Name),
            (Tr("Sum of squares"), factor => Cell.Number(factor.SumOfSquares, 3)),
            (Tr("% of variance"), factor => Cell.Number(100 * factor.Share, 1)),
            (Tr("Cumulative %"), factor => Cell.Number(100 * factor.CumulativeShare, 1))
        );

    private static Plot Scree(EfaResult result)
    {
        double[] ranks = [.. result.Eigenvalues.Select((_, rank) => rank + 1.0)];
        List<Series> series =
        [
            new Line(ranks, result.Eigenvalues) { Name = Tr("Observed", context: "eigenvalues"), Markers = true },
        ];
        if (result.Parallel is { } parallel)
        {
            series.Add(
                new Line(ranks, parallel.Percentiles) { Name = Tr("By chance, 95th percentile"), Dashed = true }
            );
        }

        return new(Tr("Scree plot"), Number, Eigenvalue, series) { Guides = [new(1, Tr("Eigenvalue 1"))] };
    }

    private static Plot HeatMap(EfaResult result)
    {
        static int Main(EfaItem item) => item.Loadings.Index().MaxBy(loading => Math.Abs(loading.Item)).Index;
        EfaItem[] items = [.. result.Items.OrderBy(Main).ThenByDescending(item => Math.Abs(item.Loadings[Main(item)]))];
        return new(
            Tr("Loadings heat map"),
            Axis.Of("Factor", result.Factors.Select(factor => factor.Name)),
            Axis.TopDown(
                CorrelationViews.Item,
                items.Select(item => item.Name).Select(ItemNames.InChart(result.Declared))
            ),
            [new Heatmap([.. items.Select(item => item.Loadings)], new(-1, 1))]
        )
        {
            Height = CorrelationViews.HeightFor(items.Length),
            Caption = Tr("Items are grouped by the factor on which they load most."),
        };
    }
}
