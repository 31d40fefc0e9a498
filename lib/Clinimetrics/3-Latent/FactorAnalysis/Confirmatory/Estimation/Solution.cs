using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Where the search for the least discrepancy ended.</summary>
internal sealed record Solution(
    FactorModel Model,
    ImpliedMoments Implied,
    Discrepancy Discrepancy,
    Convergence Convergence
)
{
    private const double Tolerance = 1e-7,
        LeastDamping = 1e-9,
        MostDamping = 1e12;

    /// <summary>True when another start ended in another minimum, or ran off without end to a better fit.</summary>
    public bool HasRivals { get; private init; }

    /// <summary>
    /// The best converged search. Where factors share items the discrepancy can have several minima, so several starts
    /// are tried; and a factor whose variance wants to be negative is found only with its first loading fixed.
    /// </summary>
    public static Solution Best(ModelBuilder builder, FactorModel model, Estimation estimation, int mostIterations)
    {
        (Solution best, List<Solution> tried) = FromUsualStarts(model, estimation, mostIterations);
        if (!best.Convergence.Converged && model.Markers.Any(marker => marker is not null))
        {
            best = WithMarkers(builder.Build(fitWithMarkers: true), estimation, mostIterations, best) ?? best;
        }

        if (!double.IsFinite(best.Discrepancy.Value))
        {
            throw CfaRefusals.FixedValuesNotPositiveDefinite();
        }

        bool hasRivals = best.Convergence.Converged && tried.Exists(other => other.Rivals(best));
        return best.Oriented(estimation) with { HasRivals = hasRivals };
    }

    /// <summary>
    /// Newton's method with Levenberg–Marquardt damping. The expected Hessian stands in where the exact one is not
    /// positive definite.
    /// </summary>
    public static Solution Search(FactorModel model, Estimation estimation, double[] start, int mostIterations)
    {
        ImpliedMoments implied = new(model, start);
        Discrepancy discrepancy = estimation.At(implied);
        double[] units = Units(model, implied);
        double damping = 0,
            change = double.NaN;
        int iteration = 0;
        while (iteration < mostIterations && double.IsFinite(discrepancy.Value) && damping < MostDamping)
        {
            iteration++;
            double[] gradient = implied.Gradient(discrepancy);
            double[][] hessian = implied.Information(discrepancy, observed: true);
            hessian = CholeskyFactor.Of(hessian) is null ? implied.Information(discrepancy, observed: false) : hessian;
            for (; damping < MostDamping; damping = Math.Max(LeastDamping, damping * 10))
            {
                if (CholeskyFactor.Of(Damped(hessian, damping))?.Solve(gradient) is not { } step)
                {
                    continue;
                }

                change = step.Select((size, j) => Math.Abs(size) / (units[j] + Math.Abs(implied.Parameters[j])))
                    .DefaultIfEmpty()
                    .Max();
                ImpliedMoments next = new(model, [.. implied.Parameters.Select((value, j) => value - step[j])]);
                Discrepancy reached = estimation.At(next);
                if (change < Tolerance && damping <= LeastDamping && double.IsFinite(reached.Value))
                {
                    return new(model, next, reached, new(true, iteration, change));
                }

                // The allowance is for rounding, which hides the last improvements.
                if (reached.Value < discrepancy.Value + (change < 1e-4 ? 1e-13 * (1 + discrepancy.Value) : 0))
                {
                    (implied, discrepancy, damping) = (next, reached, damping > LeastDamping * 1.5 ? damping / 10 : 0);
                    break;
                }
            }
        }

        return new(model, implied, discrepancy, new(false, iteration, change.Defined()));
    }

    /// <summary>The discrepancy's expected Hessian in the parameters.</summary>
    public double[][] ExpectedInformation() => Implied.Information(Discrepancy, observed: false);

    /// <summary>Stops at the first search that converges, unless factors share items.</summary>
    private static (Solution Best, List<Solution> Tried) FromUsualStarts(
        FactorModel model,
        Estimation estimation,
        int mostIterations
    )
    {
        bool sharesItems = model
            .Terms.Where(term => term.IsLoading)
            .CountBy(term => term.Right)
            .Any(count => count.Value > 1);
        Solution? best = null;
        List<Solution> tried = [];
        foreach (double[] start in StartingValues.Of(model, estimation.Sample))
        {
            Solution found = Search(model, estimation, start, mostIterations);
            tried.Add(found);
            best = best is null || found.IsBetterThan(best) ? found : best;
            if (best.Convergence.Converged && !sharesItems)
            {
                break;
            }
        }

        return (best!, tried);
    }

    /// <summary>The first search that converges and fits at least as well as <paramref name="unfinished"/>.</summary>
    private static Solution? WithMarkers(
        FactorModel marked,
        Estimation estimation,
        int mostIterations,
        Solution unfinished
    ) =>
        StartingValues
            .Of(marked, estimation.Sample)
            .Take(2)
            .Concat(StartingValues.WithNegativeVariance(marked, estimation.Sample))
            .Select(start => Search(marked, estimation, start, mostIterations))
            .Where(found => found.Convergence.Converged)
            .FirstOrDefault(found => found.Discrepancy.Value <= unfinished.Discrepancy.Value);

    private static double[][] Damped(double[][] hessian, double damping)
    {
        if (damping == 0)
        {
            return hessian;
        }

        double[][] damped = Array.ConvertAll(hessian, row => row.ToArray());
        for (int j = 0; j < damped.Length; j++)
        {
            damped[j][j] += damping * (hessian[j][j] > 0 ? hessian[j][j] : 1);
        }

        return damped;
    }

    /// <summary>
    /// The size of each parameter when its standardised value is 1, so that convergence does not depend on the items'
    /// units.
    /// </summary>
    private static double[] Units(FactorModel model, ImpliedMoments start)
    {
        double Sd(int variable) =>
            start.Covariances[variable][variable] is not 0 and double variance ? Math.Sqrt(Math.Abs(variance)) : 1;
        double[] units = new double[model.ParameterCount];
        foreach (Term term in model.Free)
        {
            units[term.Parameter] = term.IsLoading ? Sd(term.Right) / Sd(term.Left) : Sd(term.Right) * Sd(term.Left);
        }

        return units;
    }

    private bool Rivals(Solution best) =>
        (Convergence.Converged ? 1 : -1) * (Discrepancy.Value - best.Discrepancy.Value)
        > 1e-9 + (1e-6 * best.Discrepancy.Value);

    private bool IsBetterThan(Solution other) =>
        Convergence.Converged == other.Convergence.Converged
            ? Discrepancy.Value < other.Discrepancy.Value * (1 - 1e-9)
            : Convergence.Converged;

    /// <summary>
    /// Turns around each factor whose first item loads negatively, where the model leaves its direction open.
    /// </summary>
    private Solution Oriented(Estimation estimation)
    {
        double[] parameters = [.. Implied.Parameters];
        foreach (int factor in Model.BottomUp.Where(factor => Model.Loadings[factor][0].At(parameters) < 0))
        {
            ILookup<bool, Term> turns = Model.Terms.ToLookup(term => (term.Left == factor) != (term.Right == factor));
            HashSet<int> turned = [.. turns[true].Where(term => term.IsFree).Select(term => term.Parameter)];
            if (
                turns[true].All(term => term.IsFree || term.Value == 0)
                && !turns[false].Any(term => turned.Contains(term.Parameter))
            )
            {
                foreach (int parameter in turned)
                {
                    parameters[parameter] = -parameters[parameter];
                }
            }
        }

        ImpliedMoments implied = new(Model, parameters);
        return this with { Implied = implied, Discrepancy = estimation.At(implied) };
    }
}
