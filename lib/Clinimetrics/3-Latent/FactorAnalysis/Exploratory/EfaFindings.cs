namespace Clinimetrics;

internal static class EfaFindings
{
    public static IEnumerable<Finding> Of(EfaResult result, ExtractedFactors extracted, bool isDefinite, int df)
    {
        List<Finding> findings = [];
        Phrase bartlett = Tr("Bartlett's test");
        if (!isDefinite)
        {
            findings.Add(Finding.Undefined(Phrase.Of($"KMO, {bartlett}"), Tr("the matrix is not positive definite")));
        }
        else
        {
            findings.AddRange(
                result
                    .Items.Where(item => item.Kmo is null)
                    .Select(item =>
                        Finding.Undefined("KMO", Tr($"{item.Name} correlates with no other item"), item.Name)
                    )
            );
            if (result.Bartlett.ChiSquare is null || result.Fit is { P: null })
            {
                findings.Add(
                    Finding.Undefined(
                        result.Bartlett.ChiSquare is null ? bartlett : Tr("The test of fit"),
                        result.N is null ? Tr("the number of people was not given")
                            : result.Fit is { ChiSquare: not null } ? Tr("the model has no degrees of freedom")
                            : Tr("there are too few people")
                    )
                );
            }
        }

        if (result.Options.Extraction == Extraction.PrincipalAxes && df < 0)
        {
            findings.Add(
                new(
                    "not-identified",
                    Tr(
                        $"{result.Items.Count} items are too few to determine {result.Factors.Count} common "
                            + $"factor(s): other loadings would fit as well."
                    )
                )
            );
        }

        if (extracted.HasRivals)
        {
            findings.Add(
                new(
                    "local-optimum",
                    Tr(
                        "The likelihood has more than one maximum. The best of several starts is shown; a "
                            + "program with one start may report another."
                    )
                )
            );
        }

        findings.AddRange(
            extracted
                .HeywoodItems.Select(item => result.Items[item])
                .Select(item => new Finding(
                    FindingCodes.Heywood,
                    item.Communality > 1
                        ? Tr(
                            $"The communality of {item.Name} is {item.Communality:0.000}, above 1 (a Heywood "
                                + $"case). The solution is improper."
                        )
                        : Tr(
                            $"The uniqueness of {item.Name} is held at its lower bound of "
                                + $"{MaximumLikelihoodFactors.LowestUniqueness} (a Heywood case). There may be too "
                                + $"many factors."
                        ),
                    item.Name
                ))
        );

        (Phrase Step, Convergence Convergence)[] steps =
        [
            (Tr("extraction"), result.Convergence),
            (Tr("rotation"), result.RotationConvergence),
        ];
        findings.AddRange(
            steps
                .Where(step => !step.Convergence.Converged)
                .Select(step => new Finding(
                    FindingCodes.NotConverged,
                    Tr(
                        $"The {step.Step} did not converge in {step.Convergence.Iterations} iterations. The "
                            + $"loadings are its last ones."
                    )
                ))
        );
        return findings;
    }
}
