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
            throw new InputException(
                Tr($"Agreement needs at least two measurements, and there is only {measurements.Names[0]}.")
            );
        }

        Responses used = measurements.Usable(Deletion.Listwise);
        MeanSquares squares = MeanSquares.Of(used);
        double? sem = Math.Sqrt(squares.Error + Math.Max(0, (squares.Raters - squares.Error) / used.RowCount))
            .Defined();
        double[][] fromFirst =
        [
            .. Enumerable.Range(1, used.ItemCount - 1).Select(j => Ranks.Differences(used.Values(j), used.Values(0))),
        ];
        int identical = Enumerable
            .Range(0, used.RowCount)
            .Count(i => Array.TrueForAll(fromFirst, differences => differences[i] == 0));
        AgreementResult result = new(
            used.RowCount,
            used.Names,
            confidence,
            Intraclass.Of(squares, confidence),
            used.Findings
        )
        {
            ExactAgreement = ((double)identical / used.RowCount).Defined(),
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
            throw new InputException(
                Tr(
                    $"The test has {test.RowCount} rows and the retest {retest.RowCount}. They must be the "
                        + $"same people, in the same order."
                )
            );
        }

        RetestItem[] items =
        [
            .. test.Items.Select(
                (item, j) =>
                {
                    int again = retest.IndexOf(item.Name);
                    Responses pair = new(
                        [
                            item with
                            {
                                Name = $"{item.Name} (1)",
                            },
                            retest.Items[again] with
                            {
                                Name = $"{item.Name} (2)",
                            },
                        ],
                        [test.Values(j), retest.Values(again)]
                    );
                    return new RetestItem(item.Name, item.Label, Of(pair, confidence));
                }
            ),
        ];

        // The table gives each item's own n, which says all that a finding on dropped rows would.
        IEnumerable<Finding> ofItems = items.SelectMany(item =>
            item.Agreement.Findings.Where(finding => finding.Code != FindingCodes.RowsDropped)
                .Select(finding =>
                    finding with
                    {
                        Message = Phrase.Of($"{item.Name}. {finding.Message}"),
                        Item = item.Name,
                    }
                )
        );
        return new(items, [.. test.Findings.Union(retest.Findings), .. ofItems]);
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
            yield return Finding.Undefined(Tr("Agreement"), Tr("fewer than two people have every measurement"));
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
            yield return Finding.Undefined(
                Tr("ICC"),
                squares.People == 0
                    ? Tr("the people do not differ from one another")
                    : Tr("the people differ far less than their own measurements do")
            );
        }
        else if (forms.Any(form => form.Lower is null || form.Upper is null))
        {
            yield return Finding.Undefined(
                Tr("A confidence limit of an ICC"),
                Tr("the people are too few, or differ too little, to bound it")
            );
        }

        if (result.Kappa is { Unweighted.Estimate: null })
        {
            yield return Finding.Undefined("Kappa", Tr("only one category was used"));
        }
    }
}
