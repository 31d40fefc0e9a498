using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Persons with the same predictors and the same answer, which is a category counted from 0.</summary>
internal readonly record struct OrdinalCell(double[] Predictors, int Category, int Count);

/// <summary>Proportional odds regression, logit P(answer ≤ k) = cutₖ − x·β, by Newton's method.</summary>
/// <param name="IsFinite">
/// False when the predictors separate the answers. The log-likelihood is then its limit, and the coefficients mean
/// nothing.
/// </param>
internal sealed record OrdinalRegression(
    double LogLikelihood,
    bool IsFinite,
    double[] Coefficients,
    double[] StandardErrors
)
{
    private const int MostIterations = 200;

    /// <summary>
    /// Every category must occur. Uses the first <paramref name="predictors"/> predictors; null when they are
    /// collinear.
    /// </summary>
    public static OrdinalRegression? Fit(OrdinalCell[] cells, int categories, int predictors)
    {
        int cuts = categories - 1;
        double n = cells.Sum(cell => cell.Count);
        double[] values = [.. MarginalCuts(cells, cuts, n), .. new double[predictors]];
        (double value, double[] gradient, double[][] information) = Derivatives(cells, values, cuts);
        if (CholeskyFactor.Of(information, 1e-10) is null)
        {
            return null;
        }

        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            // The ridge lets the other coefficients settle while one runs away.
            Array.ForEach([.. information.Index()], row => row.Item[row.Index] += 1e-13 * n);
            if (CholeskyFactor.Of(information, 0) is not { } factor)
            {
                break;
            }

            double[] step = factor.Solve(gradient);
            if (Crossproducts.Dot(step, gradient) < 1e-12 * n)
            {
                double[] errors = [.. factor.Inverse().Select((row, i) => Math.Sqrt(row[i]))];
                return new(value, step.All(change => Math.Abs(change) < 0.01), values[cuts..], errors[cuts..]);
            }

            for (double share = 1; share > 1e-9; share /= 2)
            {
                double[] next = [.. values];
                Crossproducts.AddScaled(next, share, step);
                if (Derivatives(cells, next, cuts) is var there && there.Value >= value)
                {
                    (values, (value, gradient, information)) = (next, there);
                    break;
                }
            }
        }

        return new(value, false, values[cuts..], new double[predictors]);
    }

    /// <summary>
    /// The log-likelihood, its gradient and the lower triangle of minus its Hessian. NaN when the cuts are out of
    /// order.
    /// </summary>
    internal static (double Value, double[] Gradient, double[][] Information) Derivatives(
        OrdinalCell[] cells,
        double[] values,
        int cuts
    )
    {
        int size = values.Length;
        double value = 0;
        double[] gradient = new double[size],
            upper = new double[size],
            lower = new double[size];
        double[][] information = Crossproducts.Zeros(size, size);
        foreach ((double[] x, int category, int count) in cells)
        {
            // upper and lower are the derivatives of the two logits that bound the category.
            double linear = Crossproducts.Dot(values.AsSpan(cuts), x);
            for (int i = 0; i < size; i++)
            {
                (upper[i], lower[i]) =
                    i >= cuts ? (-x[i - cuts], -x[i - cuts]) : (i == category ? 1 : 0, i == category - 1 ? 1 : 0);
            }

            double a = category < cuts ? values[category] - linear : double.PositiveInfinity,
                b = category > 0 ? values[category - 1] - linear : double.NegativeInfinity;
            double belowA = 1 / (1 + Math.Exp(-a)),
                aboveA = 1 / (1 + Math.Exp(a)),
                belowB = 1 / (1 + Math.Exp(-b)),
                aboveB = 1 / (1 + Math.Exp(b));

            // P = F(a) − F(b) = F(a)·(1 − F(b))·(1 − exp(b − a)), which does not cancel in the tails.
            double odds = 1 / (Math.Exp(a - b) - 1),
                bend = odds * (1 + odds);
            value += count * Math.Log(belowA * aboveB * (1 - Math.Exp(b - a)));
            for (int i = 0; i < size; i++)
            {
                gradient[i] += count * (((aboveA + odds) * upper[i]) - ((belowB + odds) * lower[i]));
                for (int j = 0; j <= i; j++)
                {
                    double ofUpper = belowA * aboveA * upper[i] * upper[j],
                        ofLower = belowB * aboveB * lower[i] * lower[j],
                        ofGap = bend * (upper[i] - lower[i]) * (upper[j] - lower[j]);
                    information[i][j] += count * (ofUpper + ofLower + ofGap);
                }
            }
        }

        return (value, gradient, information);
    }

    /// <summary>The cuts that fit best without predictors: the log odds of the cumulative shares.</summary>
    private static IEnumerable<double> MarginalCuts(OrdinalCell[] cells, int cuts, double n)
    {
        for (int k = 0; k < cuts; k++)
        {
            double below = cells.Where(cell => cell.Category <= k).Sum(cell => cell.Count);
            yield return Math.Log(below / (n - below));
        }
    }
}
