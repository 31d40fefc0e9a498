using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// Refits a model to bootstrap samples. Each search starts from the sample's solution, so factors keep their direction.
/// </summary>
internal static class CfaReplicates
{
    private static readonly string[] FitNames = ["chiSquare", "rmsea", "cfi", "tli", "srmr"];

    public static CfaResult Add(CfaResult result, CfaProblem problem, Replication replication, BootstrapKind kind)
    {
        if (!result.Convergence.Converged)
        {
            return result with
            {
                Findings = [.. result.Findings, Finding.Undefined("Bootstrap", Tr("the fit did not converge"))],
            };
        }

        Responses sample = InFixedOrder(problem.Estimation.Usable);
        CfaPopulation? population = kind == BootstrapKind.Model ? new(result) : null;
        Replicate[] used =
        [
            .. replication
                .Run(random =>
                    Refit(
                        problem,
                        population is null
                            ? sample.Rows(random.Resample(sample.RowCount))
                            : WithGapsOf(sample, population.Draw(sample.RowCount, random))
                    )
                )
                .OfType<Replicate>(),
        ];

        double?[] observed = FitValues(result.Fit);
        double[] chiSquares = [.. used.Select(replicate => replicate.Fit[0]).OfType<double>()];
        CfaBootstrap bootstrap = new(
            kind,
            replication.Count,
            replication.Seed,
            used.Length,
            used.Count(replicate => replicate.IsImproper),
            [
                .. result.Parameters.Select(
                    (parameter, j) =>
                        Summary(
                            parameter.Name,
                            parameter.Standardized,
                            used.Select(replicate => replicate.Parameters[j])
                        )
                ),
            ],
            [
                .. result.Factors.Select(
                    (factor, j) => Summary(factor.Name, factor.Omega, used.Select(replicate => replicate.Omegas[j]))
                ),
            ],
            [.. FitNames.Select((name, j) => Summary(name, observed[j], used.Select(replicate => replicate.Fit[j])))],
            population is not null && result.Fit.P is not null && chiSquares.Length > 0
                ? (1.0 + chiSquares.Count(value => value >= observed[0])) / (1 + chiSquares.Length)
                : null
        );
        return result with { Bootstrap = bootstrap, Findings = [.. result.Findings, .. Findings(bootstrap)] };
    }

    private static Replicate? Refit(CfaProblem problem, Responses rows)
    {
        Estimation estimation;
        try
        {
            estimation = Estimation.Of(rows, problem.Solution.Model, problem.Estimator, allCores: false);
        }
        catch (InputException)
        {
            return null;
        }

        Solution solution = Solution.Search(
            problem.Solution.Model,
            estimation,
            problem.Solution.Implied.Parameters,
            problem.Options.MaxIterations
        );
        return !solution.Convergence.Converged
            ? null
            : new(
                Array.ConvertAll(new StandardizedSolution(solution, null).Parameters(), parameter =>
                    parameter.Standardized
                ),
                Array.ConvertAll(FactorReliability.Of(solution, [], withSumScores: false), factor => factor.Omega),
                FitValues(
                    FitIndices.Of(
                        solution,
                        estimation,
                        CfaProblem.Infer(solution, estimation)?.Inference,
                        withIntervals: false
                    )
                ),
                CfaFindings.IsImproper(solution)
            );
    }

    private static double?[] FitValues(CfaFit fit) => [fit.ChiSquare, fit.Rmsea.Estimate, fit.Cfi, fit.Tli, fit.Srmr];

    private static BootstrapEstimate Summary(string name, double? estimate, IEnumerable<double?> replicates)
    {
        double[] values = [.. replicates.OfType<double>()];
        Array.Sort(values);
        Percentiles percentiles = new(values);
        return percentiles.Count < 2
            ? new(name, estimate, null, null, null)
            : new(name, estimate, Moments.Sd(values), percentiles.At(0.025), percentiles.At(0.975));
    }

    /// <summary>Sorted by their answers, so that a seed draws the same people whatever the file's order.</summary>
    private static Responses InFixedOrder(Responses responses)
    {
        double[][] columns =
        [
            .. responses.Names.Order(StringComparer.Ordinal).Select(name => responses.Values(responses.IndexOf(name))),
        ];
        int[] rows = [.. Enumerable.Range(0, responses.RowCount)];
        Array.Sort(rows, (a, b) =>
            Array.Find(columns, column => !column[a].Equals(column[b])) is { } differing
                ? differing[a].CompareTo(differing[b])
                : 0
        );
        return responses.Rows(rows);
    }

    private static Responses WithGapsOf(Responses sample, Responses drawn) =>
        new(
            drawn.Items,
            [
                .. drawn.Items.Select(
                    (_, item) =>
                        drawn
                            .Values(item)
                            .Zip(sample.Values(item), (answer, given) => double.IsNaN(given) ? given : answer)
                            .ToArray()
                ),
            ]
        );

    private static IEnumerable<Finding> Findings(CfaBootstrap bootstrap)
    {
        if (bootstrap.Used < bootstrap.Replicates)
        {
            yield return new(
                "replicates-dropped",
                Tr(
                    $"{bootstrap.Replicates - bootstrap.Used} of {bootstrap.Replicates} replicates had a "
                        + $"constant item or a singular matrix, or did not converge. The intervals rest on the "
                        + $"others."
                )
            );
        }

        if (bootstrap.Improper > 0)
        {
            yield return new(
                "improper-replicates",
                Tr(
                    $"{bootstrap.Improper} of {bootstrap.Used} replicates gave an improper solution. They are "
                        + $"kept, wherever their values are defined."
                )
            );
        }
    }

    private sealed record Replicate(double?[] Parameters, double?[] Omegas, double?[] Fit, bool IsImproper);
}
