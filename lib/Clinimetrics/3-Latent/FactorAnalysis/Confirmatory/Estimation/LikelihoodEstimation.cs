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
            throw CfaRefusals.RobustWithGaps();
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
            ?? throw CfaRefusals.SampleNotPositiveDefinite(Definiteness.WhyNotFactored(usable.Names, Sample, N));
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
        return isRobust
            ? Robust(solution, test, baseline)
            : new(Crossproducts.Scaled(2.0 / N, inverseInformation), test, baseline);
    }

    public override IEnumerable<Finding> Findings() => hasGaps ? [CfaFindings.PairwiseLikelihood(N)] : [];

    /// <summary>
    /// The sandwich, and the tests scaled by each model's tr(A⁻¹B) of information and score products. Null when the
    /// observed information is not positive definite.
    /// </summary>
    private Inference? Robust(Solution solution, ScaledTest test, ScaledTest baseline)
    {
        if (CholeskyFactor.Of(solution.Implied.Information(solution.Discrepancy, observed: true)) is not { } hessian)
        {
            return null;
        }

        double[][] centred =
        [
            .. Enumerable.Range(0, Sample.Length).Select(item => Moments.Centered(Usable.Values(item))),
        ];
        double[][] bread = Crossproducts.Scaled(2.0 / N, hessian.Inverse()),
            meat = ScoreProducts(solution, centred);
        double unrestricted = UnrestrictedTrace(centred);
        ScaledTest Scaled(ScaledTest plain, double trace) =>
            plain with
            {
                ScalingFactor = (unrestricted - trace) / plain.Df,
            };
        return new(
            Crossproducts.Of(Crossproducts.Of(bread, meat), bread),
            test.Df == 0 ? test : Scaled(test, Crossproducts.Inner(bread, meat)),
            Scaled(baseline, IndependenceTrace(centred))
        );
    }

    /// <summary>The closed form of tr(A⁻¹B) when every covariance is free.</summary>
    private double UnrestrictedTrace(double[][] centred)
    {
        double SquaredDistance(int row) => factor.Whiten(Array.ConvertAll(centred, item => item[row])).Sum(z => z * z);
        double kurtosis = Enumerable.Range(0, N).Average(row => Math.Pow(SquaredDistance(row), 2));
        return (kurtosis - centred.Length) / 2;
    }

    /// <summary>The closed form of tr(A⁻¹B) when only the variances are free.</summary>
    private double IndependenceTrace(double[][] centred)
    {
        double Kurtosis(double[] item, int a) => item.Average(x => x * x * x * x) / (Sample[a][a] * Sample[a][a]);
        return centred.Select(Kurtosis).Sum(kurtosis => kurtosis - 1) / 2;
    }

    private double PairwiseCovariance(int a, int b)
    {
        (double[] x, double[] y) = Moments.CompletePairs(Usable.Values(a), Usable.Values(b));
        return Crossproducts.Dot(Moments.Centered(x), Moments.Centered(y)) / (x.Length - 1);
    }

    /// <summary>A row's score along UV′ + VU′ is (U′Σ⁻¹x)(V′Σ⁻¹x) − U′Σ⁻¹V.</summary>
    private double[][] ScoreProducts(Solution solution, double[][] centred)
    {
        double[][] precision = ((NormalDeviance)solution.Discrepancy).Precision;
        ScorePart PartOf(Direction direction) =>
            new(
                Crossproducts.Times(precision, direction.U),
                Crossproducts.Times(precision, direction.V),
                direction.Against(precision) / 2
            );
        ILookup<int, ScorePart> parts = solution
            .Model.Free.Zip(solution.Implied.Directions)
            .ToLookup(pair => pair.First.Parameter, pair => PartOf(pair.Second));
        void WriteScores(int parameter, int start, Span<double> destination)
        {
            destination.Clear();
            foreach (ScorePart part in parts[parameter])
            {
                part.AddTo(destination, centred, start);
            }
        }

        return InfluenceCovariance.Sum(solution.Model.ParameterCount, N, allCores: false, WriteScores);
    }

    /// <summary>What one term adds to its parameter's score: Σ⁻¹U, Σ⁻¹V and U′Σ⁻¹V.</summary>
    private sealed record ScorePart(double[] U, double[] V, double Centre)
    {
        public void AddTo(Span<double> scores, double[][] centred, int start)
        {
            double[] first = new double[scores.Length],
                second = new double[scores.Length];
            for (int item = 0; item < centred.Length; item++)
            {
                Crossproducts.AddScaled(first, U[item], centred[item].AsSpan(start));
                Crossproducts.AddScaled(second, V[item], centred[item].AsSpan(start));
            }

            for (int i = 0; i < scores.Length; i++)
            {
                scores[i] += (first[i] * second[i]) - Centre;
            }
        }
    }
}
