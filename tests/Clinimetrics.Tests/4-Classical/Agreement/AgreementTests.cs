namespace Clinimetrics.Tests;

public class AgreementTests
{
    // Shrout and Fleiss 1979, table 2. The expected values are Stata's for that table.
    [Fact]
    public void The_six_ICCs_match_Stata()
    {
        var icc = Agreement
            .Of(
                Responses.FromRows(
                    ["1", "2", "3", "4"],
                    [
                        [9, 2, 5, 8],
                        [6, 1, 3, 2],
                        [8, 4, 6, 8],
                        [7, 1, 2, 6],
                        [10, 5, 6, 9],
                        [6, 2, 4, 7],
                    ]
                )
            )
            .Icc;

        Is(icc.OneWaySingle, 0.1657418, -0.1329323, 0.7225601);
        Is(icc.AgreementSingle, 0.2897638, 0.0187865, 0.7610844);
        Is(icc.ConsistencySingle, 0.7148407, 0.3424648, 0.9458583);
        Is(icc.OneWayAverage, 0.4427971, -0.8844422, 0.9124154);
        Is(icc.AgreementAverage, 0.6200505, 0.0711368, 0.927232);
        Is(icc.ConsistencyAverage, 0.9093155, 0.6756747, 0.9858917);
    }

    // Differences −1, 0, 1, 2, 3: mean 1, variance 2.5. t(0.975, 4) is 2.7764451 in the tables.
    [Fact]
    public void Limits_and_measurement_error_follow_from_the_differences()
    {
        var result = Agreement.Of([10, 20, 30, 40.5, 50], [11, 20, 29, 38.5, 47]);
        var sd = Math.Sqrt(2.5);

        Is(result.BlandAltman!.Bias, 1, 1 - (2.7764451 * sd / Math.Sqrt(5)), 1 + (2.7764451 * sd / Math.Sqrt(5)));
        Near(1 + (1.96 * sd), result.BlandAltman.UpperLimit.Estimate);
        Near(
            1 - (1.96 * sd) - (2.7764451 * sd * Math.Sqrt(0.2 + (1.96 * 1.96 / 8))),
            result.BlandAltman.LowerLimit.Lower,
            1e-6
        );
        Near(0.2, result.ExactAgreement);
        Near(Math.Sqrt(1.25), result.SemConsistency);

        // Half the mean squared difference, (1 + 0 + 1 + 4 + 9) / 10, is error plus rater variance.
        Near(Math.Sqrt(1.5), result.SemAgreement);
        Near(1.96 * Math.Sqrt(3), result.SmallestDetectableChange);
        Assert.Null(result.Kappa);
    }

    // Made-up answers. The estimates and the unweighted interval are from cohen.kappa of psych 2.2.9.
    // The weighted intervals are from the delta method in R, with numerical derivatives and the multinomial covariance.
    [Fact]
    public void Kappas_match_R()
    {
        var kappa = Agreement.Of([0, 1, 1, 2, 2, 3, 3, 4, 2, 1, 4, 3], [1, 0, 2, 2, 3, 2, 4, 4, 1, 1, 3, 3]).Kappa!;

        Is(kappa.Unweighted, 0.14285714286, -0.19676877028, 0.48248305599);
        Is(kappa.Linear, 0.51020408163, 0.28981810942, 0.73059005384);
        Is(kappa.Quadratic, 0.77358490566, 0.64440228546, 0.90276752586);
    }

    [Fact]
    public void A_constant_shift_is_perfect_consistency_and_imperfect_agreement()
    {
        var icc = Agreement.Of([0, 10, 20], [5, 15, 25]).Icc;

        // People's variance 100 and the occasions' 12.5.
        Is(icc.ConsistencySingle, 1, 1, 1);
        Near(100 / 112.5, icc.AgreementSingle.Estimate);
    }

    [Fact]
    public void Rounding_noise_is_no_disagreement()
    {
        double[] sums = [7, 11, 13, 29];
        var result = Agreement.Of([.. sums.Select(sum => sum * 5 / 3)], [.. sums.Select(sum => sum * (5.0 / 3))]);

        Assert.Equal(1, result.ExactAgreement);
        Is(result.Icc.AgreementSingle, 1, 1, 1);
    }

    [Fact]
    public void No_variance_and_no_pairs_are_undefined_with_the_reason()
    {
        var flat = Agreement.Of([3, 3, 3], [3, 3, 3]);

        Assert.Null(flat.Icc.AgreementSingle.Estimate);
        HasFinding(flat, FindingCodes.Undefined, "do not differ");
        HasFinding(Agreement.Of([1, double.NaN], [double.NaN, 2]), FindingCodes.Undefined, "fewer than two");
    }

    [Fact]
    public void A_retest_pairs_items_by_name_and_gives_each_its_own_n()
    {
        var test = Responses.FromColumns(
            ["a", "b"],
            [
                [0, 1, 2, 3],
                [1, 1, double.NaN, 3],
            ],
            new(0, 3)
        );
        var retest = Responses.FromColumns(
            ["b", "a"],
            [
                [1, 2, 2, 3],
                [0, 1, 2, 3],
            ],
            new(0, 3)
        );

        var result = Agreement.Retest(test, retest);

        Assert.Equal((4, 1.0), (result["a"].N, result["a"].ExactAgreement));
        Assert.Equal((3, 2 / 3.0), (result["b"].N, result["b"].ExactAgreement));
        Refuses(() => Agreement.Retest(test, retest.Rows([0, 1])), "4 rows");
    }

    private static void Is(IntervalEstimate actual, double estimate, double lower, double upper)
    {
        Near(estimate, actual.Estimate, 1e-6);
        Near(lower, actual.Lower, 1e-6);
        Near(upper, actual.Upper, 1e-6);
    }
}
