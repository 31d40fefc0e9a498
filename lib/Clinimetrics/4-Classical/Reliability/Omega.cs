namespace Clinimetrics;

/// <summary>McDonald's omega = (Σλ)² / ((Σλ)² + Σψ), from one maximum likelihood factor on the scale of the covariances.</summary>
internal static class Omega
{
    public static double? Of(ItemCovariances covariances, IReadOnlyList<string> names, List<Finding> findings)
    {
        int k = covariances.Count;
        double[] sds = [.. Enumerable.Range(0, k).Select(j => Math.Sqrt(covariances.Variance(j)))];
        if (k < 3 || sds.Contains(0))
        {
            findings.Add(Finding.Undefined("Omega", k < 3 ? new("it needs at least three items", "necesita al menos tres ítems") : new("an item has no variance", "un ítem no tiene varianza")));
            return null;
        }

        double[,] correlations = new double[k, k];
        for (int cell = 0; cell < k * k; cell++)
        {
            correlations[cell / k, cell % k] = covariances.Correlation(cell / k, cell % k);
        }

        ExtractedFactors factor;
        try
        {
            factor = MaximumLikelihoodFactors.Extract(correlations, 1);
        }
        catch (InputException)
        {
            findings.Add(new(FindingCodes.NotPositiveDefinite, new(
                "Omega is undefined, because the items' correlation matrix is not positive definite: there are too few people, or an item follows from others.",
                "Omega queda sin definir, porque la matriz de correlaciones no es definida positiva: hay muy pocas personas, o un ítem se deduce de otros.")));
            return null;
        }

        if (!factor.Convergence.Converged)
        {
            findings.Add(new(FindingCodes.NotConverged, new(
                "Omega is undefined, because its factor model did not converge.",
                "Omega queda sin definir, porque su modelo factorial no convergió.")));
            return null;
        }

        findings.AddRange(factor.HeywoodItems.Select(j => new Finding(FindingCodes.Heywood, Phrase.Of(
            $"Omega's factor model leaves {names[j]} no variance of its own (a Heywood case), so omega is doubtful.",
            $"El modelo factorial de omega deja a {names[j]} sin varianza propia (un caso Heywood), por lo que omega es dudoso."), names[j])));
        double common = Math.Pow(sds.Select((sd, j) => sd * factor.Loadings[j, 0]).Sum(), 2);
        return common / (common + sds.Select((sd, j) => sd * sd * factor.Uniquenesses[j]).Sum());
    }
}
