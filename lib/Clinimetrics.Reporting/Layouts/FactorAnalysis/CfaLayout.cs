namespace Clinimetrics.Reporting;

internal sealed class CfaLayout : Layout<CfaResult>
{
    private const int MostListed = 10;
    private static readonly Phrase Parameter = T("Parameter", "Parámetro"), Se = T("SE", "EE"), Standardized = T("Standardised", "Estandarizado");

    protected override Presentation Of(CfaResult result)
    {
        List<Table> tables =
        [
            Fit(result),
            Parameters(T("Loadings", "Saturaciones"), result, CfaParameterKind.Loading),
            Parameters(T("Correlations of factors and residuals", "Correlaciones entre factores y residuos"), result, CfaParameterKind.Covariance),
            Parameters(T("Variances", "Varianzas"), result, CfaParameterKind.Variance).WithNote(T(
                "For an item, the residual variance; standardised, it is 1 − R².", "En un ítem, la varianza residual; estandarizada, es 1 − R².")),
            Reliability(result),
            Residuals(result),
            Modifications(result),
            .. result.Bootstrap is { } bootstrap ? CfaBootstrapTables.Of(result, bootstrap) : [],
        ];
        double limit = Math.Max(0.2, result.Residuals.ToArray().Cast<double>().Max(Math.Abs));
        return new(T("Confirmatory factor analysis", "Análisis factorial confirmatorio"), [.. tables.Where(table => table.Rows.Count > 0)])
        {
            Basis = Basis(result),
            Plots = [CorrelationViews.HeatMap(T("Residual heat map", "Mapa de calor de los residuos"), result.Residuals, limit)],
            Diagrams = [PathDiagram.Of(result)],
        };
    }

    private static Phrase Basis(CfaResult result)
    {
        string[] continuous = [.. result.Items.Where(item => !item.IsOrdinal).Select(item => item.Name)];
        Phrase items = continuous.Length == 0 ? T("ordinal items", "ítems ordinales")
            : continuous.Length == result.Items.Count ? T("items taken as continuous", "ítems tratados como continuos")
            : Phrase.Of($"ordinal items, with {string.Join(", ", continuous)} continuous", $"ítems ordinales, salvo {string.Join(", ", continuous)}");
        Phrase ending = result.Convergence.Converged
            ? Phrase.Of($"converged in {result.Convergence.Iterations} iterations", $"convergió en {result.Convergence.Iterations} iteraciones")
            : T("did not converge", "no convergió");
        Phrase orthogonal = result.Options.Orthogonal ? T("; orthogonal factors", "; factores ortogonales") : "";
        return Phrase.Of(
            $"n = {result.N}; {result.Options.Estimator.ToString()!.ToUpperInvariant()}; {items}; {CorrelationViews.Name(result.Options.Deletion)}{orthogonal}; {ending}.");
    }

    private static Table Fit(CfaResult result)
    {
        CfaFit fit = result.Fit;
        Table table = Table.OfValues(
            T("Model fit", "Ajuste del modelo"),
            (Phrase.Of($"χ² ({fit.Df} df)", $"χ² ({fit.Df} gl)"), Cell.Number(fit.ChiSquare)),
            ("p", Cell.P(fit.P)),
            (T("RMSEA (90% CI)", "RMSEA (IC 90 %)"), Cell.Interval(fit.Rmsea, 3)),
            (T("p of close fit (RMSEA ≤ 0.05)", "p de ajuste próximo (RMSEA ≤ 0,05)"), Cell.P(fit.PClose)),
            ("CFI", Cell.Number(fit.Cfi, 3)),
            ("TLI", Cell.Number(fit.Tli, 3)),
            ("SRMR", Cell.Number(fit.Srmr, 3)));
        return result.Options.Estimator == CfaEstimator.Ml ? table : table.WithNote(result.Options.Estimator == CfaEstimator.Mlr
            ? T("RMSEA, CFI and TLI come from the scaled χ².", "RMSEA, CFI y TLI proceden del χ² escalado.")
            : T("RMSEA, CFI and TLI come from the scaled-and-shifted χ².", "RMSEA, CFI y TLI proceden del χ² escalado y desplazado."));
    }

    private static Table Parameters(Phrase title, CfaResult result, CfaParameterKind kind) => Table.Of(
        title,
        result.Parameters.Where(parameter => parameter.Kind == kind),
        (Parameter, parameter => kind == CfaParameterKind.Variance ? parameter.Left : parameter.Name),
        (Standardized, parameter => Cell.Number(parameter.Standardized, 3)),
        (Se, parameter => Cell.Number(parameter.StandardizedSe, 3)),
        ("p", parameter => Cell.P(parameter.P)),
        (T("Unstandardised", "Sin estandarizar"), parameter => Cell.Number(parameter.Estimate, 3)),
        (T("Its SE", "Su EE"), parameter => Cell.Number(parameter.Se, 3)));

    private static Table Reliability(CfaResult result)
    {
        bool hasOrdinal = result.Items.Any(item => item.IsOrdinal);
        List<(Phrase, Func<CfaFactor, Cell>)> columns =
        [
            ("Factor", factor => factor.Name),
            (T("Items", "Ítems"), factor => factor.Items.Count),
            (hasOrdinal ? T("Ordinal omega", "Omega ordinal") : "Omega", factor => Cell.Number(factor.Omega, 3)),
            (T("Mean variance extracted", "Varianza media extraída"), factor => Cell.Number(factor.AverageVarianceExtracted, 3)),
        ];
        if (result.Factors.Any(factor => factor.SumScoreOmega is not null))
        {
            columns.Insert(3, (T("Omega of the sum", "Omega de la suma"), factor => Cell.Number(factor.SumScoreOmega, 3)));
        }

        Table table = Table.Of(T("Reliability", "Fiabilidad"), result.Factors, columns);
        return !hasOrdinal ? table : table.WithNote(T(
            "Ordinal omega is of the continuous variables behind the answers, and tends to overstate the reliability of the summed answers.",
            "El omega ordinal es el de las variables continuas tras las respuestas, y tiende a sobrestimar la fiabilidad de su suma."));
    }

    private static Table Residuals(CfaResult result)
    {
        IReadOnlyList<string> names = result.Residuals.Names;
        IEnumerable<(int A, int B)> pairs = names.SelectMany((_, a) => names.Select((_, b) => (A: a, B: b)).Skip(a + 1))
            .Where(pair => Math.Abs(result.Residuals[pair.A, pair.B] ?? 0) >= 0.0005)
                .OrderByDescending(pair => Math.Abs(result.Residuals[pair.A, pair.B]!.Value));
        return Table.Of(
            T("Largest residual correlations", "Mayores correlaciones residuales"),
            pairs.Take(MostListed / 2),
            (T("Pair", "Par"), pair => $"{names[pair.A]}, {names[pair.B]}"),
            (T("Observed − implied", "Observada − implicada"), pair => Cell.Number(result.Residuals[pair.A, pair.B], 3)));
    }

    private static Table Modifications(CfaResult result) => Table.Of(
        T("Largest modification indices", "Mayores índices de modificación"),
        result.ModificationIndices.Where(index => index.Index >= 3.84).Take(MostListed),
        (Parameter, index => index.Name),
        (T("Index", "Índice"), index => Cell.Number(index.Index, 1)),
        (T("Expected standardised change", "Cambio estandarizado esperado"), index => Cell.Number(index.StandardizedChange, 3)))
        .WithNote(T(
            "The expected fall in χ² if that one parameter were freed, where it is 3.84 or more. Free a parameter only when the items' content gives a reason.",
            "Descenso esperado de χ² al liberar solo ese parámetro, si es de 3,84 o más. Libérelo solo cuando el contenido de los ítems lo justifique."));
}
