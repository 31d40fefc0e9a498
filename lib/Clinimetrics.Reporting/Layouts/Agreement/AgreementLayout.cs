namespace Clinimetrics.Reporting;

internal sealed class AgreementLayout : Layout<AgreementResult>
{
    internal static Plot BlandAltmanPlot(BlandAltman limits, Phrase title) => new(
        title,
        T("Mean of the two measurements", "Media de las dos mediciones"),
        T("First minus second", "Primera menos segunda"),
        [Points.Counted(limits.Means, limits.Differences)])
    {
        Guides = [.. GuideAt(limits.UpperLimit, T("upper limit", "límite superior")), .. GuideAt(limits.Bias, T("mean", "media")), .. GuideAt(limits.LowerLimit, T("lower limit", "límite inferior"))],
        Caption = T(
            "A larger point stands for several people. About 95% of differences are expected between the limits.",
            "Un punto mayor representa a varias personas. Se espera que cerca del 95% de las diferencias quede entre los límites."),
        Height = 340,
    };

    protected override Presentation Of(AgreementResult result)
    {
        Phrase estimate = Phrase.Of($"Estimate ({100 * result.Confidence:0.#}% CI)", $"Estimación (IC {100 * result.Confidence:0.#}%)");
        List<Table> tables = [Iccs(result.Icc, estimate), Error(result)];
        if (result.BlandAltman is { } limits)
        {
            tables.Add(Intervals(
                T("Limits of agreement", "Límites de concordancia"),
                estimate,
                (T("Mean difference", "Diferencia media"), limits.Bias),
                (T("Lower limit", "Límite inferior"), limits.LowerLimit),
                (T("Upper limit", "Límite superior"), limits.UpperLimit))
                .WithNote(Phrase.Of(
                    $"{result.Measurements[0]} minus {result.Measurements[1]}, ±1.96 SD. {limits.Outside} of {result.N} differences lie outside the limits.",
                    $"{result.Measurements[0]} menos {result.Measurements[1]}, ±1,96 DE. {limits.Outside} de {result.N} diferencias quedan fuera de los límites.")));
        }

        if (result.Kappa is { } kappa)
        {
            tables.Add(Intervals(
                T("Cohen's kappa", "Kappa de Cohen"),
                estimate,
                (T("Unweighted", "Sin ponderar"), kappa.Unweighted),
                (T("Linear weights", "Pesos lineales"), kappa.Linear),
                (T("Quadratic weights", "Pesos cuadráticos"), kappa.Quadratic)));
        }

        string measurements = string.Join(", ", result.Measurements);
        return new(T("Agreement", "Concordancia"), tables)
        {
            Basis = Phrase.Of($"{result.N} people with all of: {measurements}.", $"{result.N} personas con todas las mediciones: {measurements}."),
            Plots = result.BlandAltman is { Sd: not null } ? [BlandAltmanPlot(result.BlandAltman, T("Bland–Altman plot", "Gráfico de Bland–Altman"))] : [],
        };
    }

    private static Guide[] GuideAt(IntervalEstimate line, Phrase name) => line.Estimate is { } at ? [new(at, Phrase.Of($"{name} {Cell.Number(at).Text}"))] : [];

    private static Table Intervals(Phrase title, Phrase estimate, params IReadOnlyList<(Phrase Name, IntervalEstimate Value)> rows) =>
        Table.Of(title, rows, (T("Statistic", "Estadístico"), row => row.Name), (estimate, row => Cell.Interval(row.Value)));

    private static Table Iccs(IntraclassCorrelations icc, Phrase estimate) => Intervals(
        T("Intraclass correlations", "Correlaciones intraclase"),
        estimate,
        (T("ICC(1,1) one-way", "CCI(1,1) una vía"), icc.OneWaySingle),
        (T("ICC(2,1) absolute agreement", "CCI(2,1) acuerdo absoluto"), icc.AgreementSingle),
        (T("ICC(3,1) consistency", "CCI(3,1) consistencia"), icc.ConsistencySingle),
        (T("ICC(1,k) one-way, of the mean", "CCI(1,k) una vía, de la media"), icc.OneWayAverage),
        (T("ICC(2,k) absolute agreement, of the mean", "CCI(2,k) acuerdo absoluto, de la media"), icc.AgreementAverage),
        (T("ICC(3,k) consistency, of the mean", "CCI(3,k) consistencia, de la media"), icc.ConsistencyAverage))
        .WithNote(T(
            "For test–retest, read ICC(2,1), which counts a shift between occasions as error. 0.70 or more is usually taken as sufficient.",
            "Para test–retest, lea CCI(2,1), que cuenta como error un desplazamiento entre ocasiones. 0,70 o más suele considerarse suficiente."));

    private static Table Error(AgreementResult result) => Table.OfValues(
        T("Measurement error", "Error de medida"),
        (T("Exact agreement, %", "Acuerdo exacto, %"), Cell.Number(100 * result.ExactAgreement, 1)),
        (T("Standard error of measurement, agreement", "Error estándar de medida, acuerdo"), Cell.Number(result.SemAgreement)),
        (T("Standard error of measurement, consistency", "Error estándar de medida, consistencia"), Cell.Number(result.SemConsistency)),
        (T("Smallest detectable change", "Cambio mínimo detectable"), Cell.Number(result.SmallestDetectableChange)));
}
