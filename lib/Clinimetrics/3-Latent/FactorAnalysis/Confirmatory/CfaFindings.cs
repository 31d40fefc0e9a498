namespace Clinimetrics;

/// <summary>What makes a confirmatory solution improper or hard to read.</summary>
internal static class CfaFindings
{
    public static bool IsImproper(Solution solution) => NegativeVariances(solution).Any() || Indefinite(solution).Any();

    public static IEnumerable<Finding> Of(Solution solution, CfaParameter[] parameters, CfaFit fit, double[][]? flatInformation)
    {
        FactorModel model = solution.Model;
        List<Finding> findings = [];
        if (!solution.Convergence.Converged)
        {
            string largest = parameters.Where(parameter => parameter.Kind != CfaParameterKind.Variance)
                .MaxBy(parameter => Math.Abs(parameter.Standardized ?? 0))!.Name;
            findings.Add(new(FindingCodes.NotConverged, Phrase.Of(
                $"The fit did not converge in {solution.Convergence.Iterations} iterations. The estimates are its last ones, with no standard errors or fit indices. The largest is {largest}.",
                $"El ajuste no convergió en {solution.Convergence.Iterations} iteraciones. Se dan las últimas estimaciones, sin errores estándar ni índices de ajuste. La mayor es {largest}.")));
        }
        else if (flatInformation is not null)
        {
            string names = Identification.Undetermined(model, flatInformation);
            findings.Add(Finding.Undefined(new("Standard errors and χ²", "Errores estándar y χ²"),
                Phrase.Of($"these data do not determine {names}", $"estos datos no determinan {names}")));
        }
        else if (fit.Cfi is null)
        {
            findings.Add(Finding.Undefined(new("Fit indices", "Índices de ajuste"), model.Df == 0
                ? new("the model has no degrees of freedom and cannot be tested", "el modelo no tiene grados de libertad y no puede contrastarse")
                : new("the scaling factor of χ² is not above zero", "el factor de escala de χ² no es mayor que cero")));
        }

        if (solution.HasRivals)
        {
            findings.Add(new("local-optimum", new(
                "Different starting values lead to different solutions. The best one that converged is shown; another program may report another.",
                "Distintos valores iniciales llevan a soluciones distintas. Se muestra la mejor de las que convergieron; otro programa puede dar otra.")));
        }

        findings.AddRange(NegativeVariances(solution).Select(variable => new Finding(FindingCodes.Heywood, Phrase.Of(
            $"{model.Names[variable]} has a negative {(HasParent(model, variable) ? "residual " : "")}variance, {solution.Implied.ResidualVariances[variable]:0.###} (a Heywood case). The solution is improper, and values that need its root are undefined.",
            $"{model.Names[variable]} tiene una varianza {(HasParent(model, variable) ? "residual " : "")}negativa, {solution.Implied.ResidualVariances[variable]:0.###} (caso Heywood). La solución es impropia y los valores que requieren su raíz quedan sin definir."),
            model.Names[variable])));
        findings.AddRange(parameters.Where(parameter => parameter is { Kind: CfaParameterKind.Covariance, Standardized: > 1 + 1e-9 or < -1 - 1e-9 })
            .Select(parameter =>
            new Finding(FindingCodes.Heywood, Phrase.Of(
                $"{parameter.Left} and {parameter.Right} correlate {parameter.Standardized:0.000}, beyond the limit of 1. The solution is improper: the data do not tell them apart.",
                $"{parameter.Left} y {parameter.Right} correlacionan {parameter.Standardized:0.000}, más allá del límite de 1. La solución es impropia: los datos no los distinguen."))));
        findings.AddRange(Indefinite(solution).Select(fault => new Finding(FindingCodes.NotPositiveDefinite, Phrase.Of(
            $"The estimated correlations among the factors or the residuals are not positive definite: {fault}.",
            $"Las correlaciones estimadas entre factores o residuos no forman una matriz definida positiva: {fault}."))));
        findings.AddRange(Enumerable.Range(0, model.ItemCount).Where(item => model.Variances[item] is { IsFree: false, Value: 0 })
            .Select(item => new Finding("no-residual", Phrase.Of(
            $"The residual variance of {model.Names[item]} is fixed at 0, so it is taken to be free of error. This is the default for a factor's only item.",
            $"La varianza residual de {model.Names[item]} está fijada en 0, así que se supone medido sin error. Es lo predeterminado para el único ítem de un factor."), model.Names[item])));
        return [.. findings, .. Opposed(solution)];
    }

    private static bool HasParent(FactorModel model, int variable) => model.Terms.Any(term => term.IsLoading && term.Right == variable);

    private static IEnumerable<int> NegativeVariances(Solution solution) =>
        Enumerable.Range(0, solution.Model.Names.Length).Where(variable => solution.Implied.ResidualVariances[variable] < 0);

    /// <summary>Among the variables that have a positive residual variance and a covariance with another.</summary>
    private static IEnumerable<Phrase> Indefinite(Solution solution)
    {
        double[] variances = solution.Implied.ResidualVariances;
        Term[] terms = Array.FindAll(solution.Model.Terms, term => !term.IsLoading && !term.IsVariance && variances[term.Left] > 0 && variances[term.Right] > 0);
        List<int> joined = [.. terms.SelectMany(term => new[] { term.Left, term.Right }).Distinct()];
        double[][] correlations = [.. joined.Select(a => joined.Select(b => a == b ? 1.0 : 0).ToArray())];
        foreach (Term term in terms)
        {
            (int a, int b) = (joined.IndexOf(term.Left), joined.IndexOf(term.Right));
            correlations[a][b] = correlations[b][a] = term.At(solution.Implied.Parameters) / Math.Sqrt(variances[term.Left] * variances[term.Right]);
        }

        return Definiteness.Fault([.. joined.Select(variable => solution.Model.Names[variable])], correlations, null) is { } fault ? [fault] : [];
    }

    /// <summary>Items that run against most of those on their only factor, as one does that has not been reversed.</summary>
    private static IEnumerable<Finding> Opposed(Solution solution)
    {
        (FactorModel model, double[] values) = (solution.Model, solution.Implied.Parameters);
        ILookup<int, Term> ofItem = model.Terms.Where(term => term.IsLoading).ToLookup(term => term.Right);
        return model.Factors.SelectMany(factor =>
        {
            int most = model.Loadings[factor].Sum(term => Math.Sign(term.At(values))) < 0 ? -1 : 1;
            return model.Loadings[factor].Where(term => term.Right < model.ItemCount && ofItem[term.Right].Count() == 1 && term.At(values) * most < 0);
        }).Select(term => new Finding(FindingCodes.NegativeItem, Phrase.Of(
            $"{model.Names[term.Right]} loads against the other items of {model.Names[term.Left]}. It has not been reversed, and it lowers that factor's omega.",
            $"{model.Names[term.Right]} satura en sentido contrario a los demás ítems de {model.Names[term.Left]}. No se ha invertido, y reduce el omega de ese factor."), model.Names[term.Right]));
    }
}
