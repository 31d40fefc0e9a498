namespace Clinimetrics;

/// <summary>What makes a confirmatory solution improper or hard to read.</summary>
internal static class CfaFindings
{
    public static bool IsImproper(Solution solution) => NegativeVariances(solution).Any() || Indefinite(solution).Any();

    public static IEnumerable<Finding> Of(
        Solution solution,
        CfaParameter[] parameters,
        CfaFit fit,
        double[][]? flatInformation
    )
    {
        FactorModel model = solution.Model;
        List<Finding> findings = [];
        if (!solution.Convergence.Converged)
        {
            string largest = parameters
                .Where(parameter => parameter.Kind != CfaParameterKind.Variance)
                .MaxBy(parameter => Math.Abs(parameter.Standardized ?? 0))!
                .Name;
            findings.Add(
                new(
                    FindingCodes.NotConverged,
                    Tr(
                        $"The fit did not converge in {solution.Convergence.Iterations} iterations. The "
                            + $"estimates are its last ones, with no standard errors or fit indices. The largest is "
                            + $"{largest}."
                    )
                )
            );
        }
        else if (flatInformation is not null)
        {
            string names = Identification.Undetermined(model, flatInformation);
            findings.Add(Finding.Undefined(Tr("Standard errors and χ²"), Tr($"these data do not determine {names}")));
        }
        else if (fit.Cfi is null)
        {
            findings.Add(
                Finding.Undefined(
                    Tr("Fit indices"),
                    model.Df == 0
                        ? Tr("the model has no degrees of freedom and cannot be tested")
                        : Tr("the scaling factor of χ² is not above zero")
                )
            );
        }

        if (solution.HasRivals)
        {
            findings.Add(
                new(
                    "local-optimum",
                    Tr(
                        "Different starting values lead to different solutions. The best one that converged "
                            + "is shown; another program may report another."
                    )
                )
            );
        }

        findings.AddRange(
            NegativeVariances(solution)
                .Select(variable => new Finding(
                    FindingCodes.Heywood,
                    HasParent(model, variable)
                        ? Tr(
                            $"{model.Names[variable]} has a negative residual variance, "
                                + $"{solution.Implied.ResidualVariances[variable]:0.###} (a Heywood case). The "
                                + $"solution is improper, and values that need its root are undefined."
                        )
                        : Tr(
                            $"{model.Names[variable]} has a negative variance, "
                                + $"{solution.Implied.ResidualVariances[variable]:0.###} (a Heywood case). The "
                                + $"solution is improper, and values that need its root are undefined."
                        ),
                    model.Names[variable]
                ))
        );
        findings.AddRange(
            parameters
                .Where(parameter =>
                    parameter is { Kind: CfaParameterKind.Covariance, Standardized: > 1 + 1e-9 or < -1 - 1e-9 }
                )
                .Select(parameter => new Finding(
                    FindingCodes.Heywood,
                    Tr(
                        $"{parameter.Left} and {parameter.Right} correlate {parameter.Standardized:0.000}, "
                            + $"beyond the limit of 1. The solution is improper: the data do not tell them apart."
                    )
                ))
        );
        findings.AddRange(
            Indefinite(solution)
                .Select(fault => new Finding(
                    FindingCodes.NotPositiveDefinite,
                    Tr(
                        $"The estimated correlations among the factors or the residuals are not positive "
                            + $"definite: {fault}."
                    )
                ))
        );
        findings.AddRange(
            Enumerable
                .Range(0, model.ItemCount)
                .Where(item => model.Variances[item] is { IsFree: false, Value: 0 })
                .Select(item => new Finding(
                    "no-residual",
                    Tr(
                        $"The residual variance of {model.Names[item]} is fixed at 0, so it is taken to be "
                            + $"free of error. This is the default for a factor's only item."
                    ),
                    model.Names[item]
                ))
        );
        return [.. findings, .. Opposed(solution)];
    }

    private static bool HasParent(FactorModel model, int variable) =>
        model.Terms.Any(term => term.IsLoading && term.Right == variable);

    private static IEnumerable<int> NegativeVariances(Solution solution) =>
        Enumerable
            .Range(0, solution.Model.Names.Length)
            .Where(variable => solution.Implied.ResidualVariances[variable] < 0);

    /// <summary>Among the variables that have a positive residual variance and a covariance with another.</summary>
    private static IEnumerable<Phrase> Indefinite(Solution solution)
    {
        double[] variances = solution.Implied.ResidualVariances;
        Term[] terms = Array.FindAll(solution.Model.Terms, term =>
            !term.IsLoading && !term.IsVariance && variances[term.Left] > 0 && variances[term.Right] > 0
        );
        List<int> joined = [.. terms.SelectMany(term => new[] { term.Left, term.Right }).Distinct()];
        double[][] correlations = [.. joined.Select(a => joined.Select(b => a == b ? 1.0 : 0).ToArray())];
        foreach (Term term in terms)
        {
            (int a, int b) = (joined.IndexOf(term.Left), joined.IndexOf(term.Right));
            correlations[a][b] = correlations[b][a] =
                term.At(solution.Implied.Parameters) / Math.Sqrt(variances[term.Left] * variances[term.Right]);
        }

        return
            Definiteness.Fault([.. joined.Select(variable => solution.Model.Names[variable])], correlations, null)
                is { } fault
            ? [fault]
            : [];
    }

    /// <summary>
    /// Items that run against most of those on their only factor, as one does that has not been reversed.
    /// </summary>
    private static IEnumerable<Finding> Opposed(Solution solution)
    {
        (FactorModel model, double[] values) = (solution.Model, solution.Implied.Parameters);
        ILookup<int, Term> ofItem = model.Terms.Where(term => term.IsLoading).ToLookup(term => term.Right);
        return model
            .Factors.SelectMany(factor =>
            {
                int most = model.Loadings[factor].Sum(term => Math.Sign(term.At(values))) < 0 ? -1 : 1;
                return model
                    .Loadings[factor]
                    .Where(term =>
                        term.Right < model.ItemCount && ofItem[term.Right].Count() == 1 && term.At(values) * most < 0
                    );
            })
            .Select(term => new Finding(
                FindingCodes.NegativeItem,
                Tr(
                    $"{model.Names[term.Right]} loads against the other items of {model.Names[term.Left]}. It "
                        + $"has not been reversed, and it lowers that factor's omega."
                ),
                model.Names[term.Right]
            ));
    }
}
