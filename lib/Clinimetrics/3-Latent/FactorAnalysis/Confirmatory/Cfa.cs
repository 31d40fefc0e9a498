namespace Clinimetrics;

/// <summary>Confirmatory factor analysis of ordinal and continuous items.</summary>
public static class Cfa
{
    /// <summary>
    /// Fits a model in lavaan's syntax, such as <c>"pain =~ P1 + P2 + P3; use =~ D1 + D2 + D3; D1 ~~ D2"</c>; other
    /// items are ignored. ULSMV and WLSMV minimise Σ w·(s − σ)² over polychoric moments in the delta parameterisation,
    /// with sandwich standard errors (Muthén 1984) and the scaled-and-shifted χ² (Asparouhov and Muthén 2010). ML
    /// minimises log|Σ| + tr(SΣ⁻¹). Compared with Mplus and lavaan.
    /// </summary>
    /// <exception cref="InputException">
    /// The model cannot be parsed or is not identified, or an item is constant.
    /// </exception>
    public static CfaResult Fit(Responses responses, string model, CfaOptions? options = null) =>
        new CfaProblem(responses, ModelSyntax.Parse(model), options ?? new()).Result(model);

    /// <inheritdoc cref="Fit(Responses, string, CfaOptions?)"/>
    public static CfaResult Fit(Responses responses, string model, CfaEstimator estimator) =>
        Fit(responses, model, new CfaOptions { Estimator = estimator });

    /// <summary>
    /// As <see cref="Fit(Responses, string, CfaOptions?)"/>, with every item on one factor, named <c>f</c>.
    /// </summary>
    public static CfaResult OneFactor(Responses responses, CfaOptions? options = null) =>
        new CfaProblem(responses, Statements(responses, null), options ?? new()).Result(Text(responses, null));

    /// <inheritdoc cref="OneFactor(Responses, CfaOptions?)"/>
    public static CfaResult OneFactor(Responses responses, CfaEstimator estimator) =>
        OneFactor(responses, new CfaOptions { Estimator = estimator });

    /// <summary>
    /// Fits a model (one factor, when it is null) and refits it to resampled or simulated rows. The result's
    /// <see cref="CfaResult.Bootstrap"/> has percentile intervals of the standardised parameters and omegas, and the
    /// spread of the fit indices. It depends on the seed, but not on the threads or the order of the rows.
    /// </summary>
    public static CfaResult Bootstrap(
        Responses responses,
        string? model,
        CfaOptions? options = null,
        Replication? replication = null,
        BootstrapKind kind = BootstrapKind.Rows
    )
    {
        CfaProblem problem = new(responses, Statements(responses, model), options ?? new());
        return CfaReplicates.Add(problem.Result(Text(responses, model)), problem, replication ?? new(), kind);
    }

    /// <summary>The items that a model names: its factors' in their order, then any that only covary.</summary>
    public static IReadOnlyList<string> ItemsOf(string model) =>
        ModelSyntax.Items(ModelSyntax.Parse(model), StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Correlated factors, each with its own items. The model is not parsed from text, so any name will do.
    /// </summary>
    internal static CfaResult Factors(
        Responses responses,
        IReadOnlyList<(string Name, IReadOnlyList<string> Items)> factors,
        CfaOptions options
    )
    {
        IEnumerable<Statement> statements = factors.SelectMany(factor =>
            factor.Items.Select(item => new Statement(factor.Name, true, item, ModelRefusals.InSubscalesModel))
        );
        string text = string.Join("; ", factors.Select(factor => Formula(factor.Name, factor.Items)));
        return new CfaProblem(responses, [.. statements], options).Result(text);
    }

    /// <summary>The one-factor model is not parsed from text, so any column name will do.</summary>
    private static List<Statement> Statements(Responses responses, string? model)
    {
        string factor = OnlyFactor(responses);
        return model is null
            ? [.. responses.Names.Select(item => new Statement(factor, true, item, ModelRefusals.InOneFactorModel))]
            : ModelSyntax.Parse(model);
    }

    private static string Text(Responses responses, string? model) =>
        model ?? Formula(OnlyFactor(responses), responses.Names);

    private static string Formula(string factor, IReadOnlyList<string> items) =>
        $"{factor} =~ {string.Join(" + ", items)}";

    private static string OnlyFactor(Responses responses) =>
        Enumerable
            .Range(0, responses.ItemCount + 1)
            .Select(i => i == 0 ? "f" : $"f{i}")
            .First(name => !responses.Names.Contains(name));
}
