namespace Clinimetrics.Reporting;

internal sealed class RetestLayout : Layout<RetestResult>
{
    protected override Presentation Of(RetestResult result)
    {
        RetestItem[] items = [.. result.Items.Where(item => item.Agreement.Kappa is not null)], scores = [.. result.Items.Except(items)];
        Table[] tables = [Scores(scores), Items(items)];
        return new(T("Test–retest agreement", "Concordancia test–retest"), [.. tables.Where(table => table.Rows.Count > 0)])
        {
            Basis = Phrase.Of(
                $"Each row uses the people with both measurements. Differences are test minus retest; intervals are {100 * result.Items[0].Agreement.Confidence:0.#}%.",
                $"Cada fila usa a las personas con ambas mediciones. Las diferencias son test menos retest; los intervalos son del {100 * result.Items[0].Agreement.Confidence:0.#}%."),
            Plots =
            [
                .. scores.Where(score => score.Agreement.BlandAltman?.Sd is not null).Select(score =>
                    AgreementLayout.BlandAltmanPlot(score.Agreement.BlandAltman!, Phrase.Of(
                        $"Bland–Altman plot: {score.Label ?? score.Name}",
                        $"Gráfico de Bland–Altman: {score.Label ?? score.Name}"))),
            ],
        };
    }

    private static Table Scores(RetestItem[] scores) => Table.Of(
        T("Scores", "Puntuaciones"),
        scores,
        (T("Score", "Puntuación"), score => score.Label ?? score.Name),
        ("n", score => score.Agreement.N),
        (T("ICC(2,1)", "CCI(2,1)"), score => Cell.Interval(score.Agreement.Icc.AgreementSingle)),
        (T("ICC(3,1)", "CCI(3,1)"), score => Cell.Interval(score.Agreement.Icc.ConsistencySingle)),
        (T("Mean difference", "Diferencia media"), score => Cell.Number(score.Agreement.BlandAltman?.Bias.Estimate)),
        (T("Limits of agreement", "Límites de concordancia"), score => Cell.Span(score.Agreement.BlandAltman?.LowerLimit.Estimate, score.Agreement.BlandAltman?.UpperLimit.Estimate, 1)),
        (T("SEM", "EEM"), score => Cell.Number(score.Agreement.SemAgreement, 1)),
        (T("SDC", "CMD"), score => Cell.Number(score.Agreement.SmallestDetectableChange, 1)))
        .WithNote(T(
            "ICC(2,1): absolute agreement. ICC(3,1): consistency. SEM: standard error of measurement. SDC: smallest detectable change.",
            "CCI(2,1): acuerdo absoluto. CCI(3,1): consistencia. EEM: error estándar de medida. CMD: cambio mínimo detectable."));

    private static Table Items(RetestItem[] items) => Table.Of(
        T("Items", "Ítems"),
        items,
        (T("Item", "Ítem"), item => ItemNames.WithLabel(item.Name, item.Label)),
        ("n", item => item.Agreement.N),
        (T("Same answer %", "Misma respuesta %"), item => Cell.Number(100 * item.Agreement.ExactAgreement, 1)),
        ("Kappa", item => Cell.Interval(item.Agreement.Kappa?.Unweighted)),
        (T("Quadratic kappa", "Kappa cuadrático"), item => Cell.Interval(item.Agreement.Kappa?.Quadratic)));
}
