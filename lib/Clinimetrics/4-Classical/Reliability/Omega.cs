namespace Clinimetrics;

/// <summary>
/// McDonald's omega = (Σλ)² / ((Σλ)² + Σψ), from one maximum likelihood factor on the scale of the covariances.
/// </summary>
internal static class Omega
{
    public static double? Of(ItemCovariances covariances, IReadOnlyList<string> names, List<Finding> findings)
    {
        int k = covariances.Count;
        double[] sds = [.. Enumerable.Range(0, k).Select(j => Math.Sqrt(covariances.Variance(j)))];
        if (k < 3 || sds.Contains(0))
        {
            findings.Add(
                Finding.Undefined("Omega", k < 3 ? Tr("it needs at least three items") : Tr("an item has no variance"))
            );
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
            findings.Add(
                new(
                    FindingCodes.NotPositiveDefinite,
                    Tr(
                        "Omega is undefined, because the items' correlation matrix is not positive definite: "
                            + "there are too few people, or an item follows from others."
                    )
                )
            );
            return null;
        }

        if (!factor.Convergence.Converged)
        {
            findings.Add(
                new(FindingCodes.NotConverged, Tr("Omega is undefined, because its factor model did not converge."))
            );
            return null;
        }

        findings.AddRange(
            factor.HeywoodItems.Select(j => new Finding(
                FindingCodes.Heywood,
                Tr(
                    $"Omega's factor model leaves {names[j]} no variance of its own (a Heywood case), so omega "
                        + $"is doubtful."
                ),
                names[j]
            ))
        );
        double common = Math.Pow(sds.Select((sd, j) => sd * factor.Loadings[j, 0]).Sum(), 2);
        return common / (common + sds.Select((sd, j) => sd * sd * factor.Uniquenesses[j]).Sum());
    }
}
