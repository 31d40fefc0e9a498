namespace Clinimetrics;

/// <summary>Exploratory factor analysis and principal components.</summary>
public static class Efa
{
    /// <summary>
    /// Extracts and rotates factors, with the Kaiser–Meyer–Olkin measure and Bartlett's χ² = −(n − 1 − (2p +
    /// 5)/6)·log|R|. The defaults are principal components with eigenvalues above 1, and varimax. Compared with SPSS,
    /// psych and GPArotation.
    /// </summary>
    /// <param name="parallel">Adds a parallel analysis, which shuffles each item's answers.</param>
    /// <exception cref="InputException">
    /// An item is constant, or the matrix cannot give the factors that were asked for.
    /// </exception>
    public static EfaResult Fit(Responses responses, EfaOptions? options = null, Replication? parallel = null)
    {
        options ??= new();
        Responses usable = responses.Usable(options.Deletion);
        RequireSize(usable.ItemCount, usable.RowCount, usable.WhyNoRows());
        (double[,] correlations, int fewest, LatentCorrelations? latent) = Correlate(usable, options, allCores: true);
        FactorInput.RequireDefined(usable.Names, correlations);
        EfaInput input = new(
            usable.Names,
            correlations,
            usable.RowCount,
            fewest,
            [.. usable.Findings, .. latent is null ? [] : LatentChecks.Of(latent)]
        );
        ParallelAnalysis? analysis = ParallelFor(options, parallel) is { } replication
            ? ParallelEigenvalues.Permuted(usable, options, correlations, replication)
            : null;
        return EfaSolution.Of(input, options, analysis) with { Declared = usable.Items };
    }

    /// <summary>
    /// As <see cref="Fit(Responses, EfaOptions?, Replication?)"/>, from a correlation matrix, of which one triangle is
    /// enough.
    /// </summary>
    /// <param name="n">The number of people behind it. The tests and parallel analysis need it.</param>
    /// <param name="parallel">Adds a parallel analysis, which draws normal values.</param>
    public static EfaResult Fit(
        NamedMatrix correlations,
        int? n,
        EfaOptions? options = null,
        Replication? parallel = null
    )
    {
        options ??= new();
        RequireSize(correlations.Names.Count, n, Phrase.Empty);
        double[,] r = CorrelationTable.Checked(correlations);
        ParallelAnalysis? analysis = ParallelFor(options, parallel) is { } replication
            ? ParallelEigenvalues.Normal(n ?? throw EfaRefusals.ParallelNeedsN(), r, replication)
            : null;
        return EfaSolution.Of(new(correlations.Names, r, n, n, []), options, analysis) with { IsFromMatrix = true };
    }

    /// <summary>
    /// Reads a table as a matrix for <see cref="Fit(NamedMatrix, int?, EfaOptions?, Replication?)"/>: a column an item,
    /// after an optional column of row names.
    /// </summary>
    /// <param name="items">Those to keep; null keeps all.</param>
    public static NamedMatrix MatrixOf(Dataset table, IReadOnlyList<string>? items = null) =>
        CorrelationTable.Read(table, items);

    /// <summary>Also gives the n of the pair with the fewest rows.</summary>
    internal static (double[,] Correlations, int Fewest, LatentCorrelations? Latent) Correlate(
        Responses usable,
        EfaOptions options,
        bool allCores
    )
    {
        if (options.Correlation is CorrelationMethod.Pearson or CorrelationMethod.Spearman)
        {
            double[,] correlations = ObservedCorrelations.Of(usable, options.Correlation, out int[,] counts);
            return (correlations, counts.Cast<int>().Min(), null);
        }

        LatentCorrelations latent = new(usable, options.Continuous, withInfluences: false, allCores);
        return (latent.Matrix(), latent.Pairs.Min(pair => pair.N), latent);
    }

    private static Replication? ParallelFor(EfaOptions options, Replication? given) =>
        given ?? (options.Retention == Retention.Parallel ? new() : null);

    private static void RequireSize(int items, int? rows, Phrase whyNoRows)
    {
        if (items < 2)
        {
            throw EfaRefusals.TooFewItems();
        }

        if (rows < 3)
        {
            throw FactorRefusals.TooFewRows(rows.Value, whyNoRows);
        }
    }
}
