using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>
/// ML on the covariances with divisor N, with standard errors from the expected information. MLR takes them from the
/// sandwich of the observed information and the rows' scores, and scales χ² as Mplus's form of the Yuan–Bentler test
/// does.
/// </summary>
internal sealed class LikelihoodEstimation : Estimation
{
    private readonly CholeskyFactor factor;
    private readonly double logDeterminant;
    private readonly bool isRobust,
        hasGaps;

    public LikelihoodEstimation(Responses usable, bool isRobust)
        : base(usable)
    {
        int p = usable.ItemCount;
        FactorInput.RequireDefined(
            usable.Names,
            ObservedCorrelations.Of(usable, CorrelationMethod.Pearson, out int[,] counts)
        );
        (this.isRobust, hasGaps) = (isRobust, counts.Cast<int>().Any(count => count < N));
        if (isRobust && hasGaps)
        {
            throw new InputException(
                Tr("MLR needs complete rows. Use listwise deletion, or ULSMV, WLSMV or ML with pairwise deletion.")
            );
        }

        double[,] covariances = usable.Covariances();
        Sample = Crossproducts.Zeros(p, p);
        for (int a = 0; a < p; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                Sample[a][b] = Sample[b][a] = (hasGaps ? PairwiseCovariance(a, b) : covariances[a, b]) * (N - 1) / N;
            }
        }

        factor = CholeskyFactor.Of(Sample, 1e-10)
            ?? throw new InputException(
                Tr(
                    $"Maximum likelihood needs a positive definite covariance matrix, and this one is not: "
                        + $"{Definiteness.Fault(usable.Names, Correlations(Sample), N)}."
                )
            );
        logDeterminant = factor.LogDeterminant;
    }

    public override Discrepancy At(ImpliedMoments implied) =>
        new NormalDeviance(Sample, logDeterminant, implied.Covariances);

    public override Inference? Infer(Solution solution, double[][] inverseInformation)
    {
        int p = Sample.Length;
        ScaledTest test = new(N * Math.Max(0, solution.Discrepancy.Value), solution.Model.Df);
        ScaledTest baseline = new(
            N * (Sample.Select((row, a) => Math.Log(row[a])).Sum() - logDeterminant),
            p * (p - 1) / 2
        );
        if (!isRobust)
        {
            return new(Crossproducts.Scaled(2.0 / N, inverseInformation), test, baseline);
        }

        if (CholeskyFactor.Of(solution.Implied.Information(solution.Discrepancy, observed: true)) is not { } hessian)
        {
            return null;
        }

        // Each model's tr(A⁻¹B) of information and score products; the unrestricted and independence models have closed
        // forms.
        double[][] centred = [.. Enumerable.Range(0, p).Select(item => Moments.Centered(Usable.Values(item)))];
        double[][] bread = Crossproducts.Scaled(2.0 / N, hessian.Inverse()),
            meat = ScoreProducts(solution, centred);
        double unrestricted =
            (
                Enumerable
                    .Range(0, N)
                    .Average(row =>
                        Math.Pow(factor.Whiten(Array.ConvertAll(centred, item => item[row])).Sum(z => z * z), 2)
                    ) - p
            ) / 2;
        double independent =
            centred.Select((item, a) => (item.Average(x => x * x * x * x) / (Sample[a][a] * Sample[a][a])) - 1).Sum()
            / 2;
        return new(
            Crossproducts.Of(Crossproducts.Of(bread, meat), bread),
            test.Df == 0
                ? test
                : test with
                {
                    ScalingFactor = (unrestricted - Crossproducts.Inner(bread, meat)) / test.Df,
                },
            baseline with
            {
                ScalingFactor = (unrestricted - independent) / baseline.Df,
            }
        );
    }

    public override IEnumerable<Finding> Findings() =>
        !hasGaps
            ? []
            :
            [
                new(
                    "pairwise-likelihood",
                    Tr(
                        $"The pairwise covariances are treated as if all {N} rows were complete, so χ² and the "
                            + $"standard errors are approximate."
                    )
                ),
            ];

    private double PairwiseCovariance(int a, int b)
    {
        (double[] x, double[] y) = Moments.CompletePairs(Usable.Values(a), Usable.Values(b));
        return Crossproducts.Dot(Moments.Centered(x), Moments.Centered(y)) / (x.Length - 1);
    }

    /// <summary>A row's score along UV′ + VU′ is (U′Σ⁻¹x)(V′Σ⁻¹x) − U′Σ⁻¹V.</summary>
    private double[][] ScoreProducts(Solution solution, double[][] centred)
    {
        double[][] precision = ((NormalDeviance)solution.Discrepancy).Precision;
        ILookup<int, (double[] U, double[] V, double Centre)> parts = solution
            .Model.Free.Zip(solution.Implied.Directions)
            .ToLookup(
                pair => pair.First.Parameter,
                pair =>
                    (
                        Crossproducts.Times(precision, pair.Second.U),
                        Crossproducts.Times(precision, pair.Second.V),
                        pair.Second.Against(precision) / 2
                    )
            );
        return InfluenceCovariance.Sum(
            solution.Model.ParameterCount,
            N,
            allCores: false,
            (parameter, start, destination) =>
            {
                destination.Clear();
                foreach ((double[] u, double[] v, double centre) in parts[parameter])
                {
                    double[] first = new double[destination.Length],
                        second = new double[destination.Length];
                    for (int item = 0; item < centred.Length; item++)
                    {
                        Crossproducts.AddScaled(first, u[item], centred[item].AsSpan(start));
                        Crossproducts.AddScaled(second, v[item], centred[item].AsSpan(start));
                    }

                    for (int i = 0; i < destination.Length; i++)
                    {
                        destination[i] += (first[i] * second[i]) - centre;
                    }
                }
            }
        );
    }
}
