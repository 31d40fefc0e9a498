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
internal static class EfaSolution
{
    public static EfaResult Of(EfaInput input, EfaOptions options, ParallelAnalysis? parallel)
    {
        int p = input.Names.Count;
        Matrix<double> r = Matrix<double>.Build.DenseOfArray(input.Correlations);
        double[] eigenvalues = PrincipalFactors.Eigenvalues(input.Correlations);
        List<Finding> findings =
        [
            .. input.Findings,
            .. Definiteness.Findings(input.Names, input.Correlations, input.N),
        ];
        Phrase? fault = Definiteness.Fault(input.Names, r.ToRowArrays(), input.N);
        Matrix<double>? inverse = fault is null ? r.Inverse() : null;
        int k = FactorCount(options, eigenvalues, parallel, findings);

        ExtractedFactors extracted = options.Extraction switch
        {
            Extraction.PrincipalComponents => PrincipalFactors.Components(r, k),
            Extraction.PrincipalAxes => PrincipalFactors.Axes(r, inverse, k),
            _ => fault is null
                ? MaximumLikelihoodFactors.Extract(input.Correlations, k)
                : throw new InputException(
                    Tr(
                        $"Maximum likelihood needs a positive definite correlation matrix, and this one is "
                            + $"not: {fault}. Principal axes and components do not."
                    )
                ),
        };
        Matrix<double> unrotated = Matrix<double>.Build.DenseOfArray(extracted.Loadings);
        if (k > 1 && unrotated.Svd(computeVectors: false).S[k - 1] < 1e-6)
        {
            throw new InputException(
                Tr($"These correlations do not hold {k} factors: one of them has no loadings. Ask for fewer.")
            );
        }

        RotatedFactors rotated = Rotations.Of(unrotated, options);
        Matrix<double> structure = rotated.Pattern * rotated.Correlations;
        Vector<double> shares = rotated.Pattern.PointwiseMultiply(structure).ColumnSums() / p,
            communalities = unrotated.PointwisePower(2).RowSums();
        string[] factors =
        [
            .. Enumerable
                .Range(1, k)
                .Select(f => $"{(options.Extraction == Extraction.PrincipalComponents ? "C" : "F")}{f}"),
        ];
        (double? kmo, double?[] itemKmo) = SamplingAdequacy(r, inverse);
        double multiplier = (input.TestN ?? double.NaN) - 1 - (((2 * p) + 5) / 6.0);
        int df = (((p - k) * (p - k)) - p - k) / 2;
        EfaResult result = new()
        {
            Options = options with { Factors = k },
            N = input.N,
            IsFromMatrix = false,
            Convergence = extracted.Convergence,
            RotationConvergence = rotated.Convergence,
            Kmo = kmo,
            Bartlett = Test(multiplier, fault is null ? -eigenvalues.Sum(Math.Log) : double.NaN, p * (p - 1) / 2),
            Fit =
                options.Extraction == Extraction.MaximumLikelihood
                    ? Test(multiplier - (2.0 * k / 3), extracted.Discrepancy, df)
                    : null,
            Eigenvalues = eigenvalues,
            Parallel = parallel,
            Factors =
            [
                .. factors.Select(
                    (name, f) =>
                        new EfaFactor(
                            name,
                            rotated.Pattern.Column(f) * rotated.Pattern.Column(f),
                            shares[f],
                            shares.Take(f + 1).Sum()
                        )
                ),
            ],
            Items =
            [
                .. input.Names.Select(
                    (name, j) =>
                        new EfaItem(
                            name,
                            [.. rotated.Pattern.Row(j)],
                            [.. structure.Row(j)],
                            [.. unrotated.Row(j)],
                            communalities[j],
                            1 - communalities[j],
                            itemKmo[j]
                        )
                ),
            ],
            FactorCorrelations = new(factors, rotated.Correlations.ToArray()),
            Correlations = new(input.Names, input.Correlations),
            Findings = findings,
        };
        return result with
        {
            Findings = [.. findings, .. EfaFindings.Of(result, extracted, isDefinite: fault is null, df)],
        };
    }

    private static int FactorCount(
        EfaOptions options,
        double[] eigenvalues,
        ParallelAnalysis? parallel,
        List<Finding> findings
    )
    {
        int wanted = options.Factors
            ?? (
                options.Retention == Retention.Parallel
                    ? parallel!.Suggested
                    : eigenvalues.Count(eigenvalue => eigenvalue > 1 + 1e-12)
            );
        int most = Math.Min(
            eigenvalues.Count(eigenvalue => eigenvalue > 1e-10),
            eigenvalues.Length - (options.Extraction == Extraction.PrincipalComponents ? 0 : 1)
        );
        if (options.Factors < 1 || wanted > most)
        {
            throw new InputException(
                Tr(
                    $"The correlations of these {eigenvalues.Length} items allow from 1 to {most} factors, not "
                        + $"{wanted}."
                )
            );
        }

        if (!(options.PromaxPower > 1 && options.PromaxPower <= 20))
        {
            throw new InputException(
                FormattableString.Invariant(
                    $"The power of promax must be above 1 and at most 20, not {options.PromaxPower}."
                )
            );
        }

        if (wanted == 0)
        {
            findings.Add(
                new(
                    "no-factor",
                    Tr(
                        "No eigenvalue meets the rule for keeping a factor. One is shown all the same, but "
                            + "the items may have nothing in common."
                    )
                )
            );
        }

        return Math.Max(1, wanted);
    }

    private static EfaTest Test(double multiplier, double discrepancy, int df)
    {
        double chiSquare = multiplier > 0 ? multiplier * Math.Max(0, discrepancy) : double.NaN;
        return new(chiSquare.Defined(), df, Tails.ChiSquareUpper(chiSquare, df).Defined());
    }

    /// <summary>Squared correlations over themselves plus the squared partial correlations.</summary>
    private static (double? Overall, double?[] ByItem) SamplingAdequacy(Matrix<double> r, Matrix<double>? inverse)
    {
        if (inverse is null)
        {
            return (null, new double?[r.RowCount]);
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
