namespace Clinimetrics;

/// <summary>Looks for what makes an exploratory solution improper or incomplete.</summary>
internal static class EfaChecks
{
    public static IEnumerable<Finding> Of(EfaResult result, ExtractedFactors extracted, bool isDefinite, int df) =>
        [
            .. UndefinedStatistics(result, isDefinite),
            .. OtherSolutions(result, extracted, df),
            .. extracted.HeywoodItems.Select(item => HeywoodCase(result.Items[item])),
            .. UnfinishedSteps(result),
        ];

    private static IEnumerable<Finding> UndefinedStatistics(EfaResult result, bool isDefinite)
    {
        if (!isDefinite)
        {
            yield return EfaFindings.NoKmoOrBartlett();
            yield break;
        }

        foreach (EfaItem item in result.Items.Where(item => item.Kmo is null))
        {
            yield return EfaFindings.NoKmo(item.Name);
        }

        if (result.Bartlett.ChiSquare is null || result.Fit is { P: null })
        {
            yield return EfaFindings.NoTest(result);
        }
    }

    private static IEnumerable<Finding> OtherSolutions(EfaResult result, ExtractedFactors extracted, int df)
    {
        if (result.Options.Extraction == Extraction.PrincipalAxes && df < 0)
        {
            yield return EfaFindings.NotIdentified(result.Items.Count, result.Factors.Count);
        }

        if (extracted.HasRivals)
        {
            yield return EfaFindings.LocalOptimum();
        }
    }

    private static Finding HeywoodCase(EfaItem item) =>
        item.Communality > 1
            ? EfaFindings.CommunalityAboveOne(item.Name, item.Communality)
            : EfaFindings.UniquenessAtBound(item.Name, MaximumLikelihoodFactors.LowestUniqueness);

    private static IEnumerable<Finding> UnfinishedSteps(EfaResult result)
    {
        if (!result.Convergence.Converged)
        {
            yield return EfaFindings.ExtractionNotConverged(result.Convergence.Iterations);
        }

        if (!result.RotationConvergence.Converged)
        {
            yield return EfaFindings.RotationNotConverged(result.RotationConvergence.Iterations);
        }
    }
}
