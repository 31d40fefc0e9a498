using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// ULSMV and WLSMV: least squares on polychoric moments with unit or inverse-variance weights W, sandwich standard
/// errors with divisor N − 1, and the scaled-and-shifted χ² (Asparouhov and Muthén 2010). Everything is worked in the
/// metric of W^½, where U = W − WΔ(Δ′WΔ)⁻¹Δ′W is a projection and its traces need no matrix of the size of Γ but Γ
/// itself.
/// </summary>
internal sealed class LeastSquaresEstimation : Estimation
{
    /// <summary>A variance beyond which, or below whose inverse, an unweighted fit is worth a finding.</summary>
    private const double UnequalVariance = 10;

    private readonly LatentCorrelations latent;
    private readonly (int First, int Second)[] moments;
    private readonly double[][] weights;
    private readonly double[] roots;
    private readonly bool isWeighted,
        allCores;

    public LeastSquaresEstimation(Responses usable, FactorModel model, bool isWeighted, bool allCores)
        : base(usable)
    {
        bool[] isOrdinal = model.IsOrdinal;
        int[] continuous = [.. Enumerable.Range(0, isOrdinal.Length).Where(item => !isOrdinal[item])];
        (this.isWeighted, this.allCores) = (isWeighted, allCores);
        latent = new(usable, [.. continuous.Select(item => usable.Names[item])], withInfluences: true, allCores);
        double[,] correlations = latent.Matrix();
        FactorInput.RequireDefined(usable.Names, correlations);

        moments = [.. latent.Places, .. continuous.Select(item => (item, item))];
        Sample = Definiteness.Rows(correlations);
        (weights, roots) = (Crossproducts.Zeros(isOrdinal.Length, isOrdinal.Length), new double[moments.Length]);
        double[] influences = new double[isWeighted && continuous.Length > 0 ? N : 0];
        for (int k = 0; k < moments.Length; k++)
        {
            (int a, int b) = moments[k];
            double weight = isWeighted ? InverseVariance(k, model, influences) : UnitWeight(k, model);
            Sample[a][b] = Sample[b][a] = correlations[a, b] * latent.Margins[a].Sd * latent.Margins[b].Sd;
            weights[a][b] = weights[b][a] = a == b ? 2 * weight : weight;
            roots[k] = Math.Sqrt(weight);
        }
    }

    public override IReadOnlyList<ItemThresholds> Thresholds => latent.Thresholds;

    public override Discrepancy At(ImpliedMoments implied) =>
        new SquaredResiduals(Sample, weights, implied.Covariances);

    public override Inference Infer(Solution solution, double[][] inverseInformation)
    {
        InfluenceCovariance gamma = new(moments.Length, N, allCores, (k, start, destination) =>
            Influences(k, start, roots[k], destination)
        );
        double[][] jacobian = Jacobian(solution),
            basis = Orthonormal(jacobian);
        (double[][] once, double[][] twice) = gamma.Along(basis);

        // How the parameters move along the basis: (Δ′WΔ)⁻¹Δ′W^½·Q, where the information is 2·Δ′WΔ.
        double[][] bread = Crossproducts.Scaled(
            2,
            Crossproducts.Of(inverseInformation, Crossproducts.Of(basis, jacobian, allCores))
        );
        int pairs = latent.Pairs.Length;
        double[][] variances = Crossproducts.Zeros(moments.Length - pairs, moments.Length);
        for (int j = 0; j < variances.Length; j++)
        {
            variances[j][pairs + j] = 1;
        }

        // The baseline model fits the variances and nothing else.
        double baseline = latent.Places.Sum(pair =>
            weights[pair.First][pair.Second] * Sample[pair.First][pair.Second] * Sample[pair.First][pair.Second]
        );
        return new(
            Crossproducts.Scaled(N / (N - 1.0), Crossproducts.Of(Crossproducts.Of(bread, once), bread)),
            Scale(solution.Discrepancy.Value, solution.Model.Df, gamma, (once, twice)),
            Scale(baseline, pairs, gamma, gamma.Along(variances))
        );
    }

    public override IEnumerable<Finding> Findings() =>
        [.. LatentChecks.Of(latent), .. Definiteness.Findings(Usable.Names, latent.Matrix(), N), .. UnequalScales()];

    /// <summary>
    /// Modified Gram–Schmidt. Projecting with the inverse information would lose twice the digits when units differ
    /// widely.
    /// </summary>
    private static double[][] Orthonormal(double[][] vectors)
    {
        double[][] basis = Crossproducts.Zeros(vectors.Length, vectors.Length == 0 ? 0 : vectors[0].Length);
        for (int j = 0; j < basis.Length; j++)
        {
            double[] rest = [.. vectors[j]];
            for (int earlier = 0; earlier < j; earlier++)
            {
                Crossproducts.AddScaled(rest, -Crossproducts.Dot(rest, basis[earlier]), basis[earlier]);
            }

            Crossproducts.AddScaled(basis[j], 1 / Math.Sqrt(Crossproducts.Dot(rest, rest)), rest);
        }

        return basis;
    }

    /// <summary>WLSMV's weight of a moment.</summary>
    /// <param name="influences">A buffer with a place for each row.</param>
    private double InverseVariance(int moment, FactorModel model, double[] influences)
    {
        (int a, int b) = moments[moment];
        if (model.IsOrdinal[a] && model.IsOrdinal[b])
        {
            return 1 / (N * latent.Pairs[moment].Variance);
        }

        Influences(moment, 0, 1, influences);
        double weight = 1 / (N * Crossproducts.Dot(influences, influences));
        bool isExactVariance = a == b && !(weight * Math.Pow(latent.Margins[a].Sd, 4) < 1e12);
        return isExactVariance ? throw CfaRefusals.TwoEqualValues(Usable.Names[a]) : weight;
    }

    /// <summary>
    /// ULSMV's weight of a moment. A variance with a parameter of its own is fitted exactly, so its weight changes no
    /// result. Left at 1, a 0–100 scale's would swamp the traces.
    /// </summary>
    private double UnitWeight(int moment, FactorModel model)
    {
        (int a, int b) = moments[moment];
        bool hasOwnParameter =
            a == b
            && model.Variances[a] is { IsFree: true } variance
            && model.Free.Count(term => term.Parameter == variance.Parameter) == 1;
        return hasOwnParameter ? Math.Pow(latent.Margins[a].Sd, -4) : 1;
    }

    private IEnumerable<Finding> UnequalScales()
    {
        foreach ((int item, string name) in Usable.Names.Index())
        {
            if (!isWeighted && Sample[item][item] is > UnequalVariance or < 1 / UnequalVariance)
            {
                yield return CfaFindings.UnequalScale(name, Sample[item][item]);
            }
        }
    }

    /// <summary>Gives the statistic the mean and variance of χ², from tr(UΓ) and tr(UΓUΓ) with U = I − QQ′.</summary>
    private ScaledTest Scale(
        double discrepancy,
        int df,
        InfluenceCovariance gamma,
        (double[][] Once, double[][] Twice) alongModel
    )
    {
        static double Trace(double[][] matrix) => matrix.Select((row, j) => row[j]).Sum();
        double offModel =
            gamma.TraceOfSquare - (2 * Trace(alongModel.Twice)) + Crossproducts.Inner(alongModel.Once, alongModel.Once);

        // When the residuals cannot vary, as with copies of one item, what is left is rounding of either sign.
        double factor = offModel > 1e-14 * gamma.TraceOfSquare ? N * Math.Sqrt(offModel / df) : double.NaN;
        return df == 0
            ? new(N * discrepancy, 0)
            : new(N * discrepancy, df, factor, df - (N * (gamma.Trace - Trace(alongModel.Once)) / factor));
    }

    /// <summary>W^½·Δ, a parameter a vector.</summary>
    private double[][] Jacobian(Solution solution)
    {
        double[][] jacobian = Crossproducts.Zeros(solution.Model.ParameterCount, moments.Length);
        for (int s = 0; s < solution.Model.Free.Length; s++)
        {
            (double[] u, double[] v, _) = solution.Implied.Directions[s];
            double[] column = jacobian[solution.Model.Free[s].Parameter];
            for (int k = 0; k < column.Length; k++)
            {
                (int a, int b) = moments[k];
                column[k] += roots[k] * ((u[a] * v[b]) + (v[a] * u[b]));
            }
        }

        return jacobian;
    }

    /// <summary>
    /// A covariance moves with its correlation and with the standard deviation of each continuous item.
    /// </summary>
    private void Influences(int moment, int start, double scale, Span<double> destination)
    {
        (int a, int b) = moments[moment];
        scale *= latent.Margins[a].Sd * latent.Margins[b].Sd;
        if (a == b)
        {
            destination.Clear();
        }
        else
        {
            latent.Pairs[moment].Influences(start, scale, destination);
        }

        double onVariance = scale * (a == b ? 1 : latent.Pairs[moment].Rho) / 2;
        foreach (int item in (ReadOnlySpan<int>)[a, b])
        {
            for (int i = 0; latent.Margins[item] is ContinuousMargin margin && i < destination.Length; i++)
            {
                destination[i] += margin.Influence(start + i, 0, onVariance);
            }
        }
    }
}
