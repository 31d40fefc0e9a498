namespace Clinimetrics;

/// <summary>A χ² statistic as Unscaled / ScalingFactor + Shift.</summary>
internal sealed record ScaledTest(double Unscaled, int Df, double ScalingFactor = 1, double Shift = 0)
{
    public double ChiSquare => (Unscaled / ScalingFactor) + Shift;
}

/// <param name="Covariance">Of the free parameters.</param>
internal sealed record Inference(double[][] Covariance, ScaledTest Test, ScaledTest Baseline);

/// <summary>
/// An estimator applied to one sample: the moments to be fitted, how misfit is measured, and how uncertain a fit is.
/// </summary>
internal abstract class Estimation(Responses usable)
{
    public Responses Usable => usable;

    public int N => usable.RowCount;

    /// <summary>Covariances, in which an ordinal item stands for its normal variable with variance 1.</summary>
    public double[][] Sample { get; protected init; } = [];

    public virtual IReadOnlyList<ItemThresholds> Thresholds => [];

    /// <exception cref="InputException">The sample cannot give the moments, as when an item is constant.</exception>
    public static Estimation Of(Responses usable, FactorModel model, CfaEstimator estimator, bool allCores)
    {
        if (usable.RowCount < 3)
        {
            throw FactorRefusals.TooFewRows(usable.RowCount, usable.WhyNoRows());
        }

        return estimator is CfaEstimator.Ml or CfaEstimator.Mlr
            ? new LikelihoodEstimation(usable, estimator == CfaEstimator.Mlr)
            : new LeastSquaresEstimation(usable, model, estimator == CfaEstimator.Wlsmv, allCores);
    }

    /// <summary>NaN in the row and column of a variance that is not above zero.</summary>
    public static double[][] Correlations(double[][] covariances)
    {
        double[] scale = [.. covariances.Select((row, a) => row[a] > 0 ? 1 / Math.Sqrt(row[a]) : double.NaN)];
        double[][] correlations = Numerics.Crossproducts.Zeros(scale.Length, scale.Length);
        for (int a = 0; a < scale.Length; a++)
        {
            for (int b = 0; b < scale.Length; b++)
            {
                correlations[a][b] = covariances[a][b] * scale[a] * scale[b];
            }
        }

        return correlations;
    }

    public abstract Discrepancy At(ImpliedMoments implied);

    /// <param name="inverseInformation">The inverse of the discrepancy's expected Hessian.</param>
    public abstract Inference? Infer(Solution solution, double[][] inverseInformation);

    public abstract IEnumerable<Finding> Findings();
}
