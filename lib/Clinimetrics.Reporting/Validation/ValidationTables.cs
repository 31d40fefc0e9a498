using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>The tables that a paper would print: a row a score, gathered from the analyses. Each is null when there is nothing to put in it.</summary>
internal static class ValidationTables
{
    private static readonly Phrase Score = new("Score", "Puntuación");

    /// <param name="isNarrow">For paper and terminals: with many scores, the properties are then numbered, and named in a note.</param>
    public static Table Ratings(ValidationResult result, bool isNarrow = false)
    {
        ScoreValidation[] scores = [.. result.Scores];
        IReadOnlyList<MeasurementProperty> properties = result.Ratings.Criteria.Properties;
        bool isWide = scores.Length > 4;
        Cell Mark(ScoreValidation score, MeasurementProperty property) => result.Ratings[score.Name, property.Id].Rating switch
        {
            Sufficiency.Sufficient => isWide ? "+" : new Phrase("+ sufficient", "+ suficiente"),
            Sufficiency.Insufficient => isWide ? "−" : new Phrase("− insufficient", "− insuficiente"),
            _ => isWide ? "?" : new Phrase("? indeterminate", "? indeterminada"),
        };
        Phrase title = Phrase.Of($"Ratings by {result.Ratings.Criteria.Name}", $"Valoraciones según {result.Ratings.Criteria.Name}");
        Table table = isWide
            ? new(title, [Score, .. properties.Select((property, i) => isNarrow ? Phrase.Of($"{i + 1}") : property.Name)],
                scores.Select(score => (IReadOnlyList<Cell>)[score.Label, .. properties.Select(property => Mark(score, property))]))
            : new(title, [new("Property", "Propiedad"), .. scores.Select(score => score.Label)],
                properties.Select(property => (IReadOnlyList<Cell>)[property.Name, .. scores.Select(score => Mark(score, property))]));
        table = isWide && isNarrow ? table.WithNote(Phrase.Join(" ", properties.Select((property, i) => Phrase.Of($"{i + 1}: {property.Name}.")))) : table;
        table = table.WithNote(new(
            "+ sufficient; − insufficient; ? indeterminate: the evidence is lacking, which says nothing against the score.",
            "+ suficiente; − insuficiente; ? indeterminada: falta evidencia, lo que no dice nada en contra de la puntuación."));
        return result.Ratings.Criteria.Note is { } note ? table.WithNote(note) : table;
    }

    public static Table? Structure(ValidationResult result) => Rows(
        new("Factor structure", "Estructura factorial"),
        [
            .. result.Scales.SelectMany(scale => scale.Scores.Where(score => score.Items?.Cfa is not null || score.Efa is not null)
                .Select(score => (score.Label, Cfa: score.Items?.Cfa, score.Efa))
                .Concat(scale.Subscales is { } cfa
                    ? [(Phrase.Of($"{cfa.Factors.Count} correlated subscales", $"{cfa.Factors.Count} subescalas correlacionadas"), cfa, null)]
                    : [])),
        ],
        new("Each score is tested as one factor, which is what summing its items presumes. Factors: the number that parallel analysis suggests. Three items leave nothing to test.",
            "Cada puntuación se prueba como un factor, que es lo que supone sumar sus ítems. Factores: los que sugiere el análisis paralelo. Con tres ítems no queda nada que probar."),
        (Score, row => row.Label),
        ("n", row => Cell.Number(row.Cfa?.N ?? row.Efa?.N, 0)),
        (new("Factors", "Factores"), row => Cell.Number(row.Efa?.Parallel?.Suggested, 0)),
        ("χ²", row => Cell.Number(Tested(row.Cfa)?.ChiSquare, 1)),
        (new("df", "gl"), row => Cell.Number(row.Cfa?.Fit.Df, 0)),
        ("CFI", row => Cell.Number(Tested(row.Cfa)?.Cfi, 3)),
        ("TLI", row => Cell.Number(Tested(row.Cfa)?.Tli, 3)),
        (new("RMSEA (90% CI)", "RMSEA (IC 90%)"), row => Cell.Interval(Tested(row.Cfa)?.Rmsea, 3)),
        ("SRMR", row => Cell.Number(Tested(row.Cfa)?.Srmr, 3)));

    public static Table? Consistency(ValidationResult result) => Rows(
        new("Internal consistency and Rasch summary", "Consistencia interna y resumen de Rasch"),
        [.. result.Scores.Where(score => score.Items is not null).Select(score => (score.Label, Items: score.Items!))],
        new("Person reliability is that of the Rasch measures. Fit: the highest infit or outfit. Q3: the highest correlation of two items' residuals.",
            "La fiabilidad de personas es la de las medidas de Rasch. Ajuste: el infit u outfit máximo. Q3: la mayor correlación entre los residuos de dos ítems."),
        (Score, row => row.Label),
        (new("Items", "Ítems"), row => row.Items.Summary.ItemCount),
        ("n", row => Cell.Number(row.Items.Summary.N, 0)),
        (new("Alpha (95% CI)", "Alfa (IC 95%)"), row => Cell.Interval(row.Items.Reliability?.Alpha)),
        ("Omega", row => Cell.Number(row.Items.Summary.Omega)),
        (new("Person reliability", "Fiabilidad de personas"), row => Cell.Number(row.Items.Summary.PersonReliability)),
        (new("Fit", "Ajuste"), row => Cell.Number(row.Items.Summary.HighestMeanSquare)),
        ("Q3", row => Cell.Number(row.Items.Summary.HighestQ3)));

    public static Table? Dif(ValidationResult result) => Rows(
        new("Differential item functioning", "Funcionamiento diferencial de los ítems"),
        [.. result.Scores.SelectMany(
            score => score.Items?.Dif.Select(dif => (score.Label, Dif: dif, Worst: dif.Items.MaxBy(item => item.McFaddenChange ?? -1)!)) ?? [])],
        new("The item with the largest change in McFadden's R², and Holm's adjusted p for it. * 0.02 or more.",
            "El ítem con mayor cambio en la R² de McFadden, y su p ajustada por Holm. * 0,02 o más."),
        (Score, row => row.Label),
        (new("Groups", "Grupos"), row => SampleTables.Label(result, row.Dif.Group)),
        ("n", row => row.Dif.N),
        (new("Items with DIF", "Ítems con DIF"), row => row.Dif.Items.Count(item => item.HasDif == true)),
        (new("Largest", "El mayor"), row => row.Worst.Name),
        (new("Change in R²", "Cambio en R²"), row => Cell.Number(row.Worst.McFaddenChange, 3).FlaggedIf(row.Worst.HasDif == true)),
        ("p", row => Cell.P(row.Worst.Total.AdjustedP)));

    public static Table? Retest(ValidationResult result) => Rows(
        new("Test–retest reliability and measurement error", "Fiabilidad test–retest y error de medida"),
        Pairs(result, score => score.Retests),
        new("ICC for absolute agreement of single measures. SEM: standard error of measurement. SDC: smallest detectable change. Differences are first minus second.",
            "CCI de acuerdo absoluto para medidas únicas. EEM: error estándar de medida. CMD: cambio mínimo detectable. Las diferencias son primera menos segunda."),
        (Score, row => row.Label),
        ("n", row => row.Result.N),
        (new("ICC (95% CI)", "CCI (IC 95%)"), row => Cell.Interval(row.Result.Icc.AgreementSingle)),
        (new("SEM", "EEM"), row => Cell.Number(row.Result.SemAgreement, 1)),
        (new("SDC", "CMD"), row => Cell.Number(row.Result.SmallestDetectableChange, 1)),
        (new("Mean difference", "Diferencia media"), row => Cell.Number(row.Result.BlandAltman?.Bias.Estimate, 1)),
        (new("Limits of agreement", "Límites de acuerdo"),
            row => Cell.Span(row.Result.BlandAltman?.LowerLimit.Estimate, row.Result.BlandAltman?.UpperLimit.Estimate, 1)));

    public static Table? Change(ValidationResult result) => Rows(
        new("Responsiveness", "Sensibilidad al cambio"),
        Pairs(result, score => score.Changes.DistinctBy(pair => (pair.First, pair.Second))),
        new("Change is after minus before. SES: mean change / baseline SD. SRM: mean change / SD of change.",
            "El cambio es después menos antes. TE: cambio medio / DE basal. MRE: cambio medio / DE del cambio."),
        (Score, row => row.Label),
        ("n", row => row.Result.N),
        (new("Before, mean (SD)", "Antes, media (DE)"), row => SampleTables.Pair(row.Result.MeanBefore, row.Result.SdBefore)),
        (new("After", "Después"), row => SampleTables.Pair(row.Result.MeanAfter, row.Result.SdAfter)),
        (new("Change", "Cambio"), row => SampleTables.Pair(row.Result.MeanChange, row.Result.SdChange)),
        (new("SES (95% CI)", "TE (IC 95%)"), row => Cell.Interval(row.Result.Intervals.Ses)),
        (new("SRM (95% CI)", "MRE (IC 95%)"), row => Cell.Interval(row.Result.Intervals.Srm)));

    public static Table? ImportantChange(ValidationResult result) => Rows(
        new("Minimal important change", "Cambio mínimo importante"),
        [.. Pairs(result, score => score.Changes).Where(row => row.Result.Anchor is not null).Select(row => (row.Label, Anchor: row.Result.Anchor!))],
        new("r: of change with the anchor. The last four columns estimate the minimal important change; the adjusted one corrects the predictive one for the share who improved.",
            "r: del cambio con el ancla. Las cuatro últimas columnas estiman el cambio mínimo importante; la ajustada corrige la predictiva por la proporción que mejoró."),
        (new("Score and anchor", "Puntuación y ancla"), row => Phrase.Of($"{row.Label}; {row.Anchor.Name}")),
        (new("Improved / n", "Mejoran / n"), row => new Cell($"{row.Anchor.Improved.N} / {row.Anchor.N}") { IsNumeric = true }),
        ("r", row => Cell.Number(row.Anchor.Correlation)),
        (new("AUC (95% CI)", "AUC (IC 95%)"), row => Cell.Interval(row.Anchor.Auc)),
        (new("Mean change", "Cambio medio"), row => Cell.Number(row.Anchor.MicMeanChange.Estimate, 1)),
        ("ROC", row => Cell.Number(row.Anchor.MicRoc.Estimate, 1)),
        (new("Predictive", "Predictiva"), row => Cell.Number(row.Anchor.MicPredictive.Estimate, 1)),
        (new("Adjusted (95% CI)", "Ajustada (IC 95%)"), row => Cell.Interval(row.Anchor.MicAdjusted, 1)));

    /// <summary>A label names its visits only when a score has more than one pair of them.</summary>
    public static (Phrase Label, T Result)[] Pairs<T>(ValidationResult result, Func<ScoreValidation, IEnumerable<VisitPair<T>>> pairs) =>
    [
        .. result.Scores.SelectMany(score => pairs(score).Select(pair =>
            (pairs(score).DistinctBy(other => (other.First, other.Second)).Count() > 1
                ? Phrase.Of($"{score.Label}, {pair.First}–{pair.Second}")
                : score.Label, pair.Result))),
    ];

    private static CfaFit? Tested(CfaResult? cfa) => cfa is { Fit.Df: > 0, Convergence.Converged: true } ? cfa.Fit : null;

    private static Table? Rows<T>(Phrase title, T[] rows, Phrase note, params IReadOnlyList<(Phrase, Func<T, Cell>)> columns) =>
        rows.Length == 0 ? null : Table.Of(title, rows, columns).WithNote(note);
}
