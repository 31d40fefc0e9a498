using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>Test–retest and inter-rater agreement. Only people with every measurement count.</summary>
public static class Agreement
{
    /// <summary>
    /// Agreement between the columns, each an occasion or a rater: the six intraclass correlations of Shrout and
    /// Fleiss, measurement error and, for two columns, Bland and Altman's limits and Cohen's kappa. It matches Stata's
    /// <c>icc</c> and R's psych.
    /// </summary>
    public static AgreementResult Of(Responses measurements, double confidence = 0.95)
    {
        Tails.CheckConfidence(confidence);
        if (measurements.ItemCount < 2)
        {
            throw AgreementRefusals.SingleMeasurement(measurements.Names[0]);
        }

        Responses used = SameCoding.Of(measurements).Usable(Deletion.Listwise);
        if (used.Items.Any(item => item.IsUnordered))
        {
            return OfUnordered(used, confidence);
        }

        used = used.ItemCount == 2 ? used.InSteps() : used;
        MeanSquares squares = MeanSquares.Of(used);
        double raterVariance = Math.Max(0, (squares.Raters - squares.Error) / used.RowCount);
        double? sem = Math.Sqrt(squares.Error + raterVariance).Defined();
        IntraclassCorrelations icc = Intraclass.Of(squares, confidence);
        AgreementResult result = new(used.RowCount, used.Names, confidence, icc, used.Findings)
        {
            ExactAgreement = ShareIdentical(used),
            SemAgreement = sem,
            SemConsistency = Math.Sqrt(squares.Error).Defined(),
            SmallestDetectableChange = MeasurementError.SmallestDetectableChange(sem),
            BlandAltman = used.ItemCount == 2 ? Limits(used.Values(0), used.Values(1), confidence) : null,
            Kappa = used.ItemCount == 2 ? Kappa.Of(used, confidence) : null,
        };
        return result with { Findings = [.. result.Findings, .. WhyUndefined(result, squares)] };
    }

    /// <summary>Agreement between two measurements of each person, paired by position. NaN is a gap.</summary>
    public static AgreementResult Of(
        IReadOnlyList<double> first,
        IReadOnlyList<double> second,
        double confidence = 0.95
    ) => Of(Responses.FromColumns(["first", "second"], [first, second]), confidence);

    /// <summary>
    /// The agreement of each item or score with its namesake in the retest. Rows are paired by position.
    /// </summary>
    public static RetestResult Retest(Responses test, Responses retest, double confidence = 0.95)
    {
        if (test.RowCount != retest.RowCount)
        {
            throw AgreementRefusals.UnevenRows(test.RowCount, retest.RowCount);
        }

        RetestItem Retested(Item item, int j)
        {
            int again = retest.IndexOf(item.Name);
            Item first = item with { Name = $"{item.Name} (1)" };
            Item second = retest.Items[again] with { Name = $"{item.Name} (2)" };
            Responses pair = new([first, second], [test.Values(j), retest.Values(again)]);
            return new(item.Name, item.Label, Of(pair, confidence));
        }

        RetestItem[] items = [.. test.Items.Select(Retested)];
        return new(items, [.. test.Findings.Union(retest.Findings), .. items.SelectMany(FindingsOn)]);
    }

    /// <summary>Words in no order have no distances, which all but the unweighted kappa need.</summary>
    private static AgreementResult OfUnordered(Responses used, double confidence)
    {
        IntervalEstimate none = IntervalEstimate.Undefined;
        Kappas? kappa = used.ItemCount == 2 ? Kappa.Of(used, confidence) : null;
        return new(
            used.RowCount,
            used.Names,
            confidence,
            new(none, none, none, none, none, none),
            [.. used.Findings, AgreementFindings.Unordered()]
        )
        {
            ExactAgreement = ShareIdentical(used),
            Kappa = kappa is null ? null : kappa with { Linear = none, Quadratic = none },
        };
    }

    /// <summary>The table gives each item's own n, which says all that a finding on dropped rows would.</summary>
    private static IEnumerable<Finding> FindingsOn(RetestItem item) =>
        item
            .Agreement.Findings.Where(finding => finding.Code != FindingCodes.RowsDropped)
            .Select(finding => AgreementFindings.About(item.Name, finding));

    private static double? ShareIdentical(Responses used)
    {
        double[][] fromFirst =
        [
            .. Enumerable.Range(1, used.ItemCount - 1).Select(j => Ranks.Differences(used.Values(j), used.Values(0))),
        ];
        bool IsIdentical(int row) => Array.TrueForAll(fromFirst, differences => differences[row] == 0);
        int identical = Enumerable.Range(0, used.RowCount).Count(IsIdentical);
        return ((double)identical / used.RowCount).Defined();
    }

    /// <summary>
    /// The variance of a limit is SD²·(1/n + 1.96²/(2(n − 1))), of which the 3·SD²/n of 1986 is a rounding.
    /// </summary>
    private static BlandAltman Limits(double[] first, double[] second, double confidence)
    {
        double[] differences = Ranks.Differences(first, second);
        double n = differences.Length,
            bias = Moments.Mean(differences),
            sd = Moments.Sd(differences),
            reach = MeasurementError.Z95 * sd;
        double t = Tails.StudentCritical(confidence, n - 1);
        double margin = t * sd * Math.Sqrt((1 / n) + (MeasurementError.Z95 * MeasurementError.Z95 / (2 * (n - 1))));
        return new(
            IntervalEstimate.Around(bias, t * sd / Math.Sqrt(n)),
            IntervalEstimate.Around(bias - reach, margin),
            IntervalEstimate.Around(bias + reach, margin),
            sd.Defined(),
            reach.Defined()
        )
        {
            Outside = differences.Count(difference =>
                Math.Abs(difference - bias) - reach > 1e-10 * (Math.Abs(bias) + reach)
            ),
            Means = [.. first.Zip(second, (a, b) => (a + b) / 2)],
            Differences = differences,
        };
    }

    private static IEnumerable<Finding> WhyUndefined(AgreementResult result, MeanSquares squares)
    {
        if (result.N < 2)
        {
            yield return AgreementFindings.TooFewPeople();
            yield break;
        }

        IntraclassCorrelations icc = result.Icc;
        IntervalEstimate[] forms =
        [
            icc.OneWaySingle,
            icc.AgreementSingle,
            icc.ConsistencySingle,
            icc.OneWayAverage,
            icc.AgreementAverage,
            icc.ConsistencyAverage,
        ];
        if (forms.Any(form => form.Estimate is null))
        {
            yield return squares.People == 0
                ? AgreementFindings.PeopleAlike()
                : AgreementFindings.ErrorOutweighsPeople();
        }
        else if (forms.Any(form => form.Lower is null || form.Upper is null))
        {
            yield return AgreementFindings.UnboundedIcc();
        }

        if (result.Kappa is { Unweighted.Estimate: null })
        {
            yield return AgreementFindings.SingleCategory();
        }
    }
}
