using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Where Newton's method ended.</summary>
/// <param name="LastStep">By cell, the last change of η. It points to the items whose estimates run away.</param>
internal sealed record RaschSearch(ItemCurves Curves, double LogLikelihood, Convergence Convergence, double[] LastStep)
{
    private const double Precision = 1e-8,
        LongestStep = 3,
        LeastInformation = 1e-7;

    /// <summary>
    /// Both likelihoods are concave, so halving a step that does not climb is enough. Null when the parameters are not
    /// identified.
    /// </summary>
    public static RaschSearch? Run(RaschLikelihood likelihood, RaschParameters parameters, int maxIterations)
    {
        double[] values = parameters.Start(),
            step = new double[values.Length];
        LikelihoodAt at = likelihood.At(parameters.Curves(values), withInformation: true);
        CholeskyFactor? information = null;
        double size = 0;
        int iteration = 0;
        bool converged = false;
        for (; iteration < maxIterations && !converged; iteration++)
        {
            information = at.Information is null ? information : Factor(parameters, at);
            if (information is null)
            {
                break;
            }

            double previous = size;
            step = information.Solve(parameters.Gradient(at.Gradient));
            size = step.Select(Math.Abs).DefaultIfEmpty().Max();
            converged = size < Precision;

            // Close to the top the information hardly changes, and it is most of an iteration's cost.
            bool refresh = !converged && (size > 0.1 || size > 0.3 * previous);
            for (double share = Math.Min(1, LongestStep / size); share > 1e-9; share /= 2)
            {
                double[] next = [.. values];
                Crossproducts.AddScaled(next, share, step);
                LikelihoodAt there = likelihood.At(parameters.Curves(next), refresh);
                if (there.Value >= at.Value - (1e-11 * (1 + Math.Abs(at.Value))))
                {
                    (values, at) = (next, there);
                    break;
                }
            }
        }

        return iteration == 0
            ? null
            : new(parameters.Curves(values), at.Value, new(converged, iteration, size), parameters.Changes(step));
    }

    /// <summary>
    /// Null when some direction has next to no information: an estimate is then on its way to infinity.
    /// </summary>
    public static CholeskyFactor? Factor(RaschParameters parameters, LikelihoodAt at)
    {
        double[][] information = parameters.Information(at.Information!);
        return information.Where((row, i) => !(row[i] > LeastInformation)).Any()
            ? null
            : CholeskyFactor.Of(information, 1e-10);
    }
}
