namespace Clinimetrics.Reporting;

internal sealed class GraQolLayout : Layout<GraQolResult>
{
    private static readonly Phrase[] Names =
    [
        T("Translation and back-translation", "Traducción y retrotraducción"),
        T("Pilot test of the adaptation", "Prueba piloto de la adaptación"),
        T("Validation of the weights", "Validación de las ponderaciones"),
        T("Structural validity", "Validez estructural"),
        T("Convergent validity", "Validez convergente"),
        T("Validation of cut-off points", "Validación de los puntos de corte"),
        T("Discrimination between populations", "Discriminación entre poblaciones"),
        T("Internal consistency", "Consistencia interna"),
        T("Test–retest reliability", "Fiabilidad test-retest"),
        T("Inter-rater reliability", "Fiabilidad entre observadores"),
        T("Responsiveness", "Sensibilidad al cambio"),
    ];

    protected override Presentation Of(GraQolResult result)
    {
        Phrase band = result.Band switch
        {
            GraQolBand.Poor => T("poor", "pobre"),
            GraQolBand.Acceptable => T("acceptable", "aceptable"),
            _ => T("satisfactory", "satisfactorio"),
        };
        Table criteria = Table.Of(
            T("Criteria", "Criterios"),
            result.Criteria,
            (T("Study", "Estudio"), entry => Names[(int)entry.Criterion]),
            (T("Points", "Puntos"), entry => Cell.Number(entry.Points, 0)))
            .WithNote(T(
                "2: done. 0: not done, or not known. A dash: does not apply. Development is poor below 50% and satisfactory above 70%. "
                + "The index counts studies, whatever they found.",
                "2: efectuado. 0: no efectuado o desconocido. Un guion: no procede. "
                + "El desarrollo es pobre por debajo del 50% y satisfactorio por encima del 70%. El índice cuenta estudios, sea cual sea su resultado."));
        return new($"GraQol: {result.Name}", [criteria])
        {
            Basis = Phrase.Of($"Index {result.Index:F1}%: {band} development.", $"Índice del {result.Index:F1}%: desarrollo {band}."),
        };
    }
}
