namespace Clinimetrics;

internal static class EfaFindings
{
    public static IEnumerable<Finding> Of(EfaResult result, ExtractedFactors extracted, bool isDefinite, int df)
    {
        List<Finding> findings = [];
        Phrase bartlett = new("Bartlett's test", "Prueba de Bartlett");
        if (!isDefinite)
        {
            findings.Add(Finding.Undefined(Phrase.Of($"KMO, {bartlett}"), new("the matrix is not positive definite", "la matriz no es definida positiva")));
        }
        else
        {
            findings.AddRange(result.Items.Where(item => item.Kmo is null).Select(item => Finding.Undefined(
                "KMO", Phrase.Of($"{item.Name} correlates with no other item", $"{item.Name} no correlaciona con ningún otro ítem"), item.Name)));
            if (result.Bartlett.ChiSquare is null || result.Fit is { P: null })
            {
                findings.Add(Finding.Undefined(
                    result.Bartlett.ChiSquare is null ? bartlett : new("The test of fit", "Prueba de ajuste"),
                    result.N is null ? new("the number of people was not given", "no se indicó el número de personas")
                    : result.Fit is { ChiSquare: not null } ? new("the model has no degrees of freedom", "el modelo no tiene grados de libertad")
                    : new("there are too few people", "hay muy pocas personas")));
            }
        }

        if (result.Options.Extraction == Extraction.PrincipalAxes && df < 0)
        {
            findings.Add(new("not-identified", Phrase.Of(
                $"{result.Items.Count} items are too few to determine {result.Factors.Count} common factor(s): other loadings would fit as well.",
                $"{result.Items.Count} ítems son muy pocos para determinar {result.Factors.Count} factor(es) común(es): otras saturaciones ajustarían igual.")));
        }

        if (extracted.HasRivals)
        {
            findings.Add(new("local-optimum", new(
                "The likelihood has more than one maximum. The best of several starts is shown; a program with one start may report another.",
                "La verosimilitud tiene más de un máximo. Se muestra el mejor de varios arranques; un programa con un solo arranque puede dar otro.")));
        }

        findings.AddRange(extracted.HeywoodItems.Select(item => result.Items[item]).Select(item => new Finding(FindingCodes.Heywood, item.Communality > 1
            ? Phrase.Of(
                $"The communality of {item.Name} is {item.Communality:0.000}, above 1 (a Heywood case). The solution is improper.",
                $"La comunalidad de {item.Name} es {item.Communality:0.000}, mayor que 1 (caso Heywood). La solución es impropia.")
            : Phrase.Of(
                $"The uniqueness of {item.Name} is held at its lower bound of {MaximumLikelihoodFactors.LowestUniqueness} (a Heywood case). There may be too many factors.",
                $"La unicidad de {item.Name} queda en su límite inferior de {MaximumLikelihoodFactors.LowestUniqueness} (caso Heywood). Puede que haya demasiados factores."), item.Name)));

        (Phrase Step, Convergence Convergence)[] steps =
            [(new("extraction", "extracción"), result.Convergence), (new("rotation", "rotación"), result.RotationConvergence)];
        findings.AddRange(steps.Where(step => !step.Convergence.Converged).Select(step => new Finding(FindingCodes.NotConverged, Phrase.Of(
            $"The {step.Step} did not converge in {step.Convergence.Iterations} iterations. The loadings are its last ones.",
            $"La {step.Step} no convergió en {step.Convergence.Iterations} iteraciones. Se dan las últimas saturaciones."))));
        return findings;
    }
}
