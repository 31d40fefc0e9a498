using static Clinimetrics.Reporting.GroupViews;

namespace Clinimetrics.Reporting;

/// <summary>The tables of change, for one score or several: a row is a score or one of its groups.</summary>
internal static class ChangeViews
{
    /// <summary>Everyone, then the anchor's two classes, then the subgroups.</summary>
    public static IEnumerable<(Phrase Label, ChangeSummary Change)> Rows(ChangeResult result)
    {
        yield return (result.Called(), result);
        if (result.Anchor is { } anchor)
        {
            yield return (Phrase.Of($"{result.Called()}: improved", $"{result.Called()}: con mejoría"), anchor.Improved);
            yield return (Phrase.Of($"{result.Called()}: not improved", $"{result.Called()}: sin mejoría"), anchor.NotImproved);
        }

        foreach (ChangeSummary group in result.Subgroups)
        {
            yield return (Phrase.Of($"{result.Called()}, {result.Options.Subgroups?.Name}: {group.Name}"), group);
        }
    }

    public static Phrase Basis(ChangeOptions options) => Phrase.Join("; ",
    [
        new("Change is after minus before", "El cambio es después menos antes"),
        options.LowerIsBetter ? new("lower scores are better", "menor puntuación es mejor") : new("higher scores are better", "mayor puntuación es mejor"),
        options.Replicates is { } count
            ? Phrase.Of($"percentile intervals from {count} bootstrap samples, seed {options.Seed}.",
                $"intervalos percentiles de {count} muestras bootstrap, semilla {options.Seed}.")
            : new("no bootstrap.", "sin bootstrap."),
    ]);

    public static Table[] Tables(IReadOnlyList<(Phrase Label, ChangeSummary Change)> rows, double confidence)
    {
        int decimals = DecimalsFor(rows.Max(row => row.Change.SdBefore));
        Table Of(Phrase title, params (Phrase Header, Func<ChangeSummary, Cell> Cell)[] columns) =>
            new(title, [Score, .. columns.Select(column => column.Header)],
                rows.Select(row => (IReadOnlyList<Cell>)[row.Label, .. columns.Select(column => column.Cell(row.Change))]));
        return
        [
            Of(new("Scores before and after", "Puntuaciones antes y después"),
                ("n", c => c.N),
                (new("Before, mean (SD)", "Antes, media (DE)"), c => Bracketed(c.MeanBefore, c.SdBefore, decimals)),
                (new("After, mean (SD)", "Después, media (DE)"), c => Bracketed(c.MeanAfter, c.SdAfter, decimals)),
                (new("Change, mean (SD)", "Cambio, media (DE)"), c => Bracketed(c.MeanChange, c.SdChange, decimals)),
                (new("Median before", "Mediana antes"), c => Cell.Number(c.MedianBefore, decimals)),
                (new("Median after", "Mediana después"), c => Cell.Number(c.MedianAfter, decimals))),
            Of(new("Tests", "Pruebas"),
                (WithCi(new("Mean change", "Cambio medio"), confidence), c => Cell.Interval(c.PairedT?.Difference ?? new(c.MeanChange, null, null), decimals)),
                (new("Paired t", "t pareada"), c => Cell.Number(c.PairedT?.T)),
                ("p", c => Cell.P(c.PairedT?.P)),
                (new("Wilcoxon z", "z de Wilcoxon"), c => Cell.Number(c.Wilcoxon?.Z)),
                ("p", c => Cell.P(c.Wilcoxon?.P))),
            Of(new("Effect sizes", "Tamaños del efecto"),
                (WithCi("SES", confidence), c => Cell.Interval(c.Intervals.Ses)),
                (WithCi("SRM", confidence), c => Cell.Interval(c.Intervals.Srm)),
                (WithCi(new("Adjusted SRM", "SRM ajustada"), confidence), c => Cell.Interval(c.Intervals.SrmAdjusted)),
                (new("r, before and after", "r, antes y después"), c => Cell.Number(c.Correlation)))
                .WithNote(new("SES: mean change / baseline SD. SRM: mean change / SD of change. By convention 0.2 is small, 0.5 moderate and 0.8 large.",
                    "SES: cambio medio / DE basal. SRM: cambio medio / DE del cambio. Por convenio, 0,2 es pequeño, 0,5 moderado y 0,8 grande.")),
        ];
    }

    public static Plot Forest(IReadOnlyList<(Phrase Label, ChangeSummary Change)> rows) => GroupViews.Forest(
        new("Standardised response means", "Respuestas medias estandarizadas"), new("SRM, with its interval", "SRM, con su intervalo"), Score,
        [.. rows.Select(row => (Phrase.Of($"{row.Label} (n = {row.Change.N})"), row.Change.Intervals.Srm))]);

    public static IEnumerable<Table> Meaning(ChangeResult result)
    {
        int decimals = DecimalsFor(result.SdBefore);
        if (result.Anchor is { } anchor)
        {
            yield return Table.OfValues(
                Phrase.Of($"ROC analysis of {result.Called()} against {anchor.Name}", $"Análisis ROC de {result.Called()} frente a {anchor.Name}"),
                ("n", anchor.N),
                (new("Correlation of change with the anchor", "Correlación del cambio con el ancla"), Cell.Number(anchor.Correlation)),
                (WithCi(new("Area under the curve", "Área bajo la curva"), result.Options.Confidence), Cell.Interval(anchor.Auc)),
                (new("Sensitivity at the best cut", "Sensibilidad en el mejor corte"), Cell.Number(anchor.BestCut?.Sensitivity)),
                (new("Specificity at the best cut", "Especificidad en el mejor corte"), Cell.Number(anchor.BestCut?.Specificity)));
            double? sdc = result.Detectable?.Sdc;
            yield return Table.Of(
                Phrase.Of($"Minimal important change of {result.Called()}", $"Cambio mínimo importante de {result.Called()}"),
                Mics(anchor),
                (new("Method", "Método"), mic => mic.Label),
                (WithCi(new("MIC", "CMI"), result.Options.Confidence),
                    mic => Cell.Interval(mic.Value, decimals).FlaggedIf(mic.Value.Estimate is { } size && Math.Abs(size) <= sdc)),
                (new("Smallest detectable change", "Cambio mínimo detectable"), _ => Cell.Number(sdc, decimals)))
                .WithNote(sdc is null
                    ? new("The smallest detectable change needs a SEM or a reliability.", "El cambio mínimo detectable requiere un EEM o una fiabilidad.")
                    : new("A marked MIC is no larger than the smallest detectable change.", "Un CMI marcado no supera el cambio mínimo detectable."))
                .WithNote(new("The ROC and predictive estimates are biased when more or fewer than half improve; the adjusted one corrects for that.",
                    "Las estimaciones ROC y predictiva se sesgan si mejora más o menos de la mitad; la ajustada lo corrige."));
        }

        if (result.Detectable is { } detectable)
        {
            Cell Share(int count) => Bracketed(count, 100.0 * count / result.N, 0, 1);
            yield return Table.OfValues(
                Phrase.Of($"Reliable change in {result.Called()}", $"Cambio fiable en {result.Called()}"),
                (new("Standard error of measurement", "Error estándar de la medida"), Cell.Number(detectable.Sem, decimals + 1)),
                (new("Smallest detectable change, one patient", "Cambio mínimo detectable, un paciente"), Cell.Number(detectable.Sdc, decimals + 1)),
                (new("Smallest detectable change, this group's mean", "Cambio mínimo detectable, media de este grupo"), Cell.Number(detectable.SdcGroup, decimals + 1)),
                (new("Reliably improved, n (%)", "Mejoría fiable, n (%)"), Share(detectable.Improved)),
                (new("Within measurement error, n (%)", "Dentro del error de medida, n (%)"), Share(detectable.Unchanged)),
                (new("Reliably worse, n (%)", "Empeoramiento fiable, n (%)"), Share(detectable.Worsened)));
        }
    }

    public static (Phrase Label, IntervalEstimate Value)[] Mics(AnchorResult anchor) =>
    [
        (new("Mean change", "Cambio medio"), anchor.MicMeanChange),
        ("ROC (Youden)", anchor.MicRoc),
        (new("Predictive", "Predictivo"), anchor.MicPredictive),
        (new("Adjusted for prevalence", "Ajustado por prevalencia"), anchor.MicAdjusted),
    ];
}
