using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>A checked model fitted to the rows that it can use.</summary>
internal sealed class CfaProblem
{
    public CfaProblem(Responses responses, List<Statement> statements, CfaOptions options)
    {
        ModelBuilder builder = new(statements, responses, options);
        FactorModel model = builder.Build();
        bool hasOrdinal = model.IsOrdinal.Contains(true);
        Estimator = options.Estimator ?? (hasOrdinal ? CfaEstimator.Wlsmv : CfaEstimator.Ml);
        if (!hasOrdinal && Estimator is CfaEstimator.Ulsmv or CfaEstimator.Wlsmv)
        {
            throw new InputException(
                Tr(
                    "ULSMV and WLSMV need at least one ordinal item, and all of the model's are continuous. "
                        + "Use ML or MLR."
                )
            );
        }

        if (options.MaxIterations < 1 || model.ItemCount < 2)
        {
            throw new InputException(
                model.ItemCount < 2
                    ? Tr($"The model is not identified: {model.Names[0]} is its only item.")
                    : Tr("The limit on iterations must be at least 1.")
            );
        }

        Identification.Check(model);
        Options = options with { Estimator = Estimator };
        Estimation = Estimation.Of(
            responses.Select(builder.Items).Usable(options.Deletion),
            model,
            Estimator,
            allCores: true
        );
        Solution = Solution.Best(builder, model, Estimation, options.MaxIterations);
    }

    public CfaEstimator Estimator { get; }

    public CfaOptions Options { get; }

    public Estimation Estimation { get; }

    public Solution Solution { get; }

    /// <summary>Null when the search did not converge or the information is singular where it ended.</summary>
    public static (CholeskyFactor Information, Inference Inference)? Infer(Solution solution, Estimation estimation) =>
        solution.Convergence.Converged
        && CholeskyFactor.Of(solution.Implied.Information(solution.Discrepancy, observed: false), 1e-11)
            is { } information
        && estimation.Infer(solution, information.Inverse()) is { } inference
            ? (information, inference)
            : null;

    public CfaResult Result(string text)
    {
        (FactorModel model, ImpliedMoments implied, Responses usable) = (
            Solution.Model,
            Solution.Implied,
            Estimation.Usable
        );
        (CholeskyFactor Information, Inference Inference)? inferred = Infer(Solution, Estimation);
        StandardizedSolution reported = new(Solution, inferred?.Inference.Covariance);
        CfaParameter[] parameters = reported.Parameters();
        CfaFit fit = FitIndices.Of(Solution, Estimation, inferred?.Inference, withIntervals: true);
        IReadOnlyList<ItemThresholds> thresholds = Estimation.Thresholds;
        double[][]? flat =
            inferred is null && Solution.Convergence.Converged
                ? implied.Information(Solution.Discrepancy, observed: false)
                : null;
        return new()
        {
            Model = text,
            Options = Options,
            N = usable.RowCount,
            Convergence = Solution.Convergence,
            Fit = fit,
            Parameters = parameters,
            Factors = FactorReliability.Of(Solution, thresholds, withSumScores: true),
            Items =
            [
                .. usable.Names.Select(
                    (name, item) =>
                        new CfaItem(
                            name,
                            model.IsOrdinal[item],
                            model.IsOrdinal[item] ? null : Moments.Mean(Moments.Present(usable.Values(item))),
                            (1 - (implied.ResidualVariances[item] / implied.Covariances[item][item])).Defined()
                        )
                ),
            ],
            Thresholds = thresholds,
            ModificationIndices =
                inferred is { } found && fit.ScalingFactor is { } scaling
                    ? ScoreTests.Of(Solution, found.Information, reported, usable.RowCount / scaling)
                    : [],
            Observed = Named(usable.Names, Estimation.Sample),
            Implied = Named(usable.Names, implied.Covariances),
            Residuals = new(usable.Names, FitIndices.Residuals(Estimation.Sample, implied)),
            Findings =
            [
                .. usable.Findings,
                .. CfaFindings.Of(Solution, parameters, fit, flat),
                .. Estimation.Findings(),
            ],
            Declared = usable.Items,
        };
    }

    private static NamedMatrix Named(IReadOnlyList<string> names, double[][] lower)
    {
        double[,] values = new double[names.Count, names.Count];
        for (int a = 0; a < names.Count; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                values[a, b] = values[b, a] = lower[a][b];
            }
        }

        return new(names, values);
    }
}
