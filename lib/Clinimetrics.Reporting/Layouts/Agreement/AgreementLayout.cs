namespace Clinimetrics.Reporting;

internal sealed class AgreementLayout : Layout<AgreementResult>
{
    internal static Plot BlandAltmanPlot(BlandAltman limits, Phrase title) =>
        new(
            title,
            Tr("Mean of the two measurements"),
            Tr("First minus second"),
            [Points.Counted(limits.Means, limits.Differences)]
        )
        {
            Guides =
            [
                .. GuideAt(limits.UpperLimit, Tr("upper limit")),
                .. GuideAt(limits.Bias, Tr("mean")),
                .. GuideAt(limits.LowerLimit, Tr("lower limit")),
            ],
            Caption = Tr(
                "A larger point stands for several people. About 95% of differences are expected between the limits."
            ),
            Height = 340,
        };

    protected override Presentation Of(AgreementResult result)
    {
        Phrase estimate = Tr($"Estimate ({100 * result.Confidence:0.#}% CI)");
        List<Table> tables = [Iccs(result.Icc, estimate), Error(result)];
        if (result.BlandAltman is { } limits)
        {
            tables.Add(Limits(result, limits, estimate));
        }

        if (result.Kappa is { } kappa)
        {
            tables.Add(Kappas(kappa, estimate));
        }

        string measurements = string.Join(", ", result.Measurements);
        return new(Tr("Agreement"), tables)
        {
            Basis = Tr($"{result.N} people with all of: {measurements}."),
            Plots = result.BlandAltman is { Sd: not null }
                ? [BlandAltmanPlot(result.BlandAltman, Tr("Bland–Altman plot"))]
                : [],
        };
    }

    private static Guide[] GuideAt(IntervalEstimate line, Phrase name) =>
        line.Estimate is { } at ? [new(at, Phrase.Of($"{name} {Cell.Number(at).Text}"))] : [];

    private static Table Intervals(
        Phrase title,
        Phrase estimate,
        params IReadOnlyList<(Phrase Name, IntervalEstimate Value)> rows
    ) => Table.Of(title, rows, (Tr("Statistic"), row => row.Name), (estimate, row => Cell.Interval(row.Value)));

    private static Table Limits(AgreementResult result, BlandAltman limits, Phrase estimate)
    {
        Table table = Intervals(
            Tr("Limits of agreement"),
            estimate,
            (Tr("Mean difference"), limits.Bias),
            (Tr("Lower limit"), limits.LowerLimit),
            (Tr("Upper limit"), limits.UpperLimit)
        );
        return table.WithNote(
            Tr(
                $"{result.Measurements[0]} minus {result.Measurements[1]}, ±1.96 SD. "
                    + $"{limits.Outside} of {result.N} differences lie outside the limits."
            )
        );
    }

    private static Table Kappas(Kappas kappa, Phrase estimate) =>
        Intervals(
            Tr("Cohen's kappa"),
            estimate,
            (Tr("Unweighted"), kappa.Unweighted),
            (Tr("Linear weights"), kappa.Linear),
            (Tr("Quadratic weights"), kappa.Quadratic)
        );

    private static Table Iccs(IntraclassCorrelations icc, Phrase estimate) =>
        Intervals(
                Tr("Intraclass correlations"),
                estimate,
                (Tr("ICC(1,1) one-way"), icc.OneWaySingle),
                (Tr("ICC(2,1) absolute agreement"), icc.AgreementSingle),
                (Tr("ICC(3,1) consistency"), icc.ConsistencySingle),
                (Tr("ICC(1,k) one-way, of the mean"), icc.OneWayAverage),
                (Tr("ICC(2,k) absolute agreement, of the mean"), icc.AgreementAverage),
                (Tr("ICC(3,k) consistency, of the mean"), icc.ConsistencyAverage)
            )
            .WithNote(
                Tr(
                    "For test–retest, read ICC(2,1), which counts a shift between occasions as error. 0.70 or "
                        + "more is usually taken as sufficient."
                )
            );

    private static Table Error(AgreementResult result) =>
        Table.OfValues(
            Tr("Measurement error"),
            (Tr("Exact agreement, %"), Cell.Number(100 * result.ExactAgreement, 1)),
            (Tr("Standard error of measurement, agreement"), Cell.Number(result.SemAgreement)),
            (Tr("Standard error of measurement, consistency"), Cell.Number(result.SemConsistency)),
            (Tr("Smallest detectable change"), Cell.Number(result.SmallestDetectableChange))
        );
}
