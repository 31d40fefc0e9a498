using Clinimetrics.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Clinimetrics;

/// <param name="TestN">The n of the tests: under pairwise deletion, the smallest pair's.</param>
internal sealed record EfaInput(
    IReadOnlyList<string> Names,
    double[,] Correlations,
    int? N,
    int? TestN,
    IReadOnlyList<Finding> Findings
);

/// <summary>From a checked correlation matrix to a result.</summary>
internal sealed class EfaSolution
{
    private readonly EfaInput input;
    private readonly EfaOptions options;
    private readonly Matrix<double> r;
    private readonly double[] eigenvalues;

    /// <summary>Why the matrix is not positive definite; null when it is, and then it has an inverse.</summary>
    private readonly Phrase? fault;
    private readonly Matrix<double>? inverse;

    private EfaSolution(EfaInput input, EfaOptions options)
    {
        (this.input, this.options) = (input, options);
        r = Matrix<double>.Build.DenseOfArray(input.Correlations);
        eigenvalues = PrincipalFactors.Eigenvalues(input.Correlations);
        fault = Definiteness.Fault(input.Names, r.ToRowArrays(), input.N);
        inverse = fault is null ? r.Inverse() : null;
    }

    private int ItemCount => input.Names.Count;

    /// <summary>Bartlett's correction of n, which turns a discrepancy into χ².</summary>
    private double Multiplier => (input.TestN ?? double.NaN) - 1 - (((2 * ItemCount) + 5) / 6.0);

    public static EfaResult Of(EfaInput input, EfaOptions options, ParallelAnalysis? parallel) =>
        new EfaSolution(input, options).Result(parallel);

    private static EfaTest Test(double multiplier, double discrepancy, int df)
    {
        double chiSquare = multiplier > 0 ? multiplier * Math.Max(0, discrepancy) : double.NaN;
        return new(chiSquare.Defined(), df, Tails.ChiSquareUpper(chiSquare, df).Defined());
    }

    private EfaResult Result(ParallelAnalysis? parallel)
    {
        int wanted = options.Factors ?? Retained(parallel);
        CheckOptions(wanted);
        int factors = Math.Max(1, wanted);
        ExtractedFactors extracted = Extract(factors);
        EfaResult result = WithoutFindings(extracted, factors, parallel);

        List<Finding> findings = [.. input.Findings];
        if (fault is not null)
        {
            findings.Add(CorrelationFindings.NotPositiveDefinite(fault));
        }

        if (wanted == 0)
        {
            findings.Add(EfaFindings.NoFactor());
        }

        findings.AddRange(EfaChecks.Of(result, extracted, isDefinite: fault is null, Df(factors)));
        return result with { Findings = findings };
    }

    private int Retained(ParallelAnalysis? parallel) =>
        options.Retention == Retention.Parallel
            ? parallel!.Suggested
            : eigenvalues.Count(eigenvalue => eigenvalue > 1 + 1e-12);

    private void CheckOptions(int wanted)
    {
        int rank = eigenvalues.Count(eigenvalue => eigenvalue > 1e-10);
        int most = Math.Min(rank, options.Extraction == Extraction.PrincipalComponents ? ItemCount : ItemCount - 1);
        if (options.Factors < 1 || wanted > most)
        {
            throw EfaRefusals.FactorsOutOfRange(wanted, ItemCount, most);
        }

        if (!(options.PromaxPower > 1 && options.PromaxPower <= 20))
        {
            throw EfaRefusals.PromaxPowerOutOfRange(options.PromaxPower);
        }
    }

    private ExtractedFactors Extract(int factors)
    {
        ExtractedFactors extracted = options.Extraction switch
        {
            Extraction.PrincipalComponents => PrincipalFactors.Components(r, factors),
            Extraction.PrincipalAxes => PrincipalFactors.Axes(r, inverse, factors),
            _ when fault is null => MaximumLikelihoodFactors.Extract(input.Correlations, factors),
            _ => throw EfaRefusals.NotPositiveDefinite(fault),
        };
        Matrix<double> loadings = Matrix<double>.Build.DenseOfArray(extracted.Loadings);
        bool hasEmptyFactor = factors > 1 && loadings.Svd(computeVectors: false).S[factors - 1] < 1e-6;
        return hasEmptyFactor ? throw EfaRefusals.EmptyFactor(factors) : extracted;
    }

    private EfaResult WithoutFindings(ExtractedFactors extracted, int factors, ParallelAnalysis? parallel)
    {
        Matrix<double> unrotated = Matrix<double>.Build.DenseOfArray(extracted.Loadings);
        RotatedFactors rotated = Rotations.Of(unrotated, options);
        EfaFactor[] described = Factors(rotated);
        (double? kmo, double?[] itemKmo) = SamplingAdequacy();
        return new()
        {
            Options = options with { Factors = factors },
            N = input.N,
            IsFromMatrix = false,
            Convergence = extracted.Convergence,
            RotationConvergence = rotated.Convergence,
            Kmo = kmo,
            Bartlett = Bartlett(),
            Fit = TestOfFit(extracted, factors),
            Eigenvalues = eigenvalues,
            Parallel = parallel,
            Factors = described,
            Items = Items(unrotated, rotated, itemKmo),
            FactorCorrelations = new([.. described.Select(factor => factor.Name)], rotated.Correlations.ToArray()),
            Correlations = new(input.Names, input.Correlations),
            Findings = [],
        };
    }

    private EfaFactor[] Factors(RotatedFactors rotated)
    {
        string letter = options.Extraction == Extraction.PrincipalComponents ? "C" : "F";
        Vector<double> shares = rotated.Pattern.PointwiseMultiply(rotated.Structure()).ColumnSums() / ItemCount;
        EfaFactor Factor(Vector<double> loadings, int f) =>
            new($"{letter}{f + 1}", loadings * loadings, shares[f], shares.Take(f + 1).Sum());
        return [.. rotated.Pattern.EnumerateColumns().Select(Factor)];
    }

    private EfaItem[] Items(Matrix<double> unrotated, RotatedFactors rotated, double?[] kmo)
    {
        Matrix<double> structure = rotated.Structure();
        Vector<double> communalities = unrotated.PointwisePower(2).RowSums();
        EfaItem Item(string name, int j) =>
            new(
                name,
                [.. rotated.Pattern.Row(j)],
                [.. structure.Row(j)],
                [.. unrotated.Row(j)],
                communalities[j],
                1 - communalities[j],
                kmo[j]
            );
        return [.. input.Names.Select(Item)];
    }

    private int Df(int factors) => (((ItemCount - factors) * (ItemCount - factors)) - ItemCount - factors) / 2;

    private EfaTest Bartlett()
    {
        double logDeterminant = fault is null ? eigenvalues.Sum(Math.Log) : double.NaN;
        return Test(Multiplier, -logDeterminant, ItemCount * (ItemCount - 1) / 2);
    }

    private EfaTest? TestOfFit(ExtractedFactors extracted, int factors) =>
        options.Extraction == Extraction.MaximumLikelihood
            ? Test(Multiplier - (2.0 * factors / 3), extracted.Discrepancy, Df(factors))
            : null;

    /// <summary>Squared correlations over themselves plus the squared partial correlations.</summary>
    private (double? Overall, double?[] ByItem) SamplingAdequacy()
    {
        if (inverse is null)
        {
            return (null, new double?[ItemCount]);
        }

        Vector<double> plain = r.MapIndexed((a, b, value) => a == b ? 0 : value * value).RowSums();
        Vector<double> partial = inverse
            .MapIndexed((a, b, value) => a == b ? 0 : value * value / (inverse[a, a] * inverse[b, b]))
            .RowSums();
        return (
            (plain.Sum() / (plain.Sum() + partial.Sum())).Defined(),
            [.. plain.Select((sum, item) => (sum / (sum + partial[item])).Defined())]
        );
    }
}
