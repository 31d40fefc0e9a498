namespace Clinimetrics.Reporting;

internal sealed class EmproLayout : Layout<EmproResult>
{
    public static Phrase Name(EmproAttribute attribute) => attribute switch
    {
        EmproAttribute.ConceptualModel => T("Conceptual and measurement model", "Modelo conceptual y de medida"),
        EmproAttribute.CulturalAdaptation => T("Cultural adaptation", "Adaptación cultural"),
        EmproAttribute.InternalConsistency => T("Reliability: internal consistency", "Fiabilidad: consistencia interna"),
        EmproAttribute.Reproducibility => T("Reliability: reproducibility", "Fiabilidad: reproducibilidad"),
        EmproAttribute.Validity => T("Validity", "Validez"),
        EmproAttribute.Responsiveness => T("Responsiveness", "Sensibilidad al cambio"),
        EmproAttribute.Interpretability => T("Interpretability", "Interpretabilidad"),
        EmproAttribute.RespondentBurden => T("Burden on the respondent", "Carga para el entrevistado"),
        EmproAttribute.AdministrativeBurden => T("Burden of administration", "Carga de administración"),
        _ => T("Alternative forms", "Formas alternativas de administración"),
    };

    public static Cell Score(double? score) => Cell.Number(score, 1).FlaggedIf(score < Empro.Acceptable - 1e-9);

    public static Plot Chart(Phrase title, Phrase rows, IReadOnlyList<(Phrase Name, double? Score)> scores) => new(
        title,
        new Axis(T("EMPRO score (0 to 100)", "Puntuación EMPRO (0 a 100)")) { Range = new(0, 100) },
        new Axis(rows) { Categories = [.. scores.Select(row => row.Name)], Reversed = true },
        [Bars.InOrder(scores.Select(row => row.Score ?? double.NaN)) with { Horizontal = true }])
    {
        Guides = [new(Empro.Acceptable, T("acceptable", "aceptable"), Vertical: true)],
        Height = 110 + (28 * scores.Count),
    };

    protected override Presentation Of(EmproResult result)
    {
        Phrase overall = T("Overall", "Global"), attribute = T("Attribute", "Atributo");
        Table scores = new Table(
            T("Scores", "Puntuaciones"),
            [attribute, T("Items that apply", "Ítems aplicables"), T("Rated 1 to 4", "Puntuados de 1 a 4"), T("Score", "Puntuación")],
            [.. result.Attributes.Select(row => new Cell[] { Name(row.Attribute), row.Applicable, row.Rated, Score(row.Score) }),
                [overall, Cell.Empty, Cell.Empty, Score(result.Overall)]])
            .WithNote(T(
                "The overall score is the mean of the conceptual model, the better reliability score, validity, responsiveness and interpretability. "
                + "* marks a score below 50.",
                "La puntuación global es la media del modelo conceptual, la mejor puntuación de fiabilidad, la validez, la "
                + "sensibilidad al cambio y la interpretabilidad. * señala menos de 50."));
        return new($"EMPRO: {result.Name}", [scores])
        {
            Plots = [Chart(T("Profile", "Perfil"), attribute,
                [.. result.Attributes.Where(row => row.Score is not null).Select(row => (Name(row.Attribute), row.Score)), (overall, result.Overall)])],
        };
    }
}

internal sealed class EmproComparisonLayout : Layout<EmproComparison>
{
    protected override Presentation Of(EmproComparison result)
    {
        Table discrepancies = Table.Of(
            T("Discrepancies", "Discrepancias"),
            result.Discrepancies,
            (T("Attribute", "Atributo"), row => EmproLayout.Name(row.Attribute)),
            (T("Item", "Ítem"), row => ((Cell)row.Item).FlaggedIf(row.IsMajor)),
            (result.First.Name, row => Rating(row.First)),
            (result.Second.Name, row => Rating(row.Second)))
            .WithNote(T("* marks ratings two or more steps apart, or a number from one rater only.",
                "* señala valoraciones a dos o más pasos, o un número de un solo evaluador."));
        Table scores = Table.Of<(Phrase Name, double? First, double? Second)>(
            T("Each rater's scores", "Puntuaciones de cada evaluador"),
            [.. Enum.GetValues<EmproAttribute>().Select(a => (EmproLayout.Name(a), result.First[a], result.Second[a])),
                (T("Overall", "Global"), result.First.Overall, result.Second.Overall)],
            (T("Attribute", "Atributo"), row => row.Name),
            (result.First.Name, row => Cell.Number(row.First, 1)),
            (result.Second.Name, row => Cell.Number(row.Second, 1)));
        return new(T("EMPRO: two raters", "EMPRO: dos evaluadores"), [discrepancies, scores])
        {
            Basis = Phrase.Of(
                $"The same rating on {100 * result.ExactAgreement:F0}% of the items that apply. To discuss: {result.Discrepancies.Count}.",
                $"La misma valoración en el {100 * result.ExactAgreement:F0}% de los ítems aplicables. Por discutir: {result.Discrepancies.Count}."),
        };
    }

    private static Phrase Rating(EmproRating rating) => rating switch
    {
        EmproRating.NoInformation => T("no information", "sin información"),
        EmproRating.NotApplicable => T("not applicable", "no aplicable"),
        _ => Phrase.Of($"{(int)rating}"),
    };
}

internal sealed class EmproRankingLayout : Layout<EmproRanking>
{
    protected override Presentation Of(EmproRanking result)
    {
        Phrase rated = T("Rated", "Evaluado");
        Table ranking = Table.Of(
            T("Ranking", "Clasificación"),
            result.Places,
            (rated, place => place.Name),
            (T("Rank", "Puesto"), place => Cell.Number(place.Rank, 0)),
            (T("Overall", "Global"), place => EmproLayout.Score(place.Overall)),
            (T("Steps to the next", "Pasos hasta el siguiente"), place => Cell.Number(place.StepsToNext, 0)),
            (T("Steps to the other verdict", "Pasos hasta el otro veredicto"), place => Cell.Number(place.StepsToVerdict, 0)))
            .WithNote(T(
                "* marks a score below 50. A step is one rating moved by one, such as from 3 to 4. "
                + "These are the fewest that could close the gap, when every item applies.",
                "* señala menos de 50. Un paso es una valoración movida en uno, como de 3 a 4. "
                + "Son los mínimos que podrían cerrar la diferencia, si todos los ítems son aplicables."));
        return new(T("EMPRO scores compared", "Comparación de puntuaciones EMPRO"), [ranking])
        {
            Plots = [EmproLayout.Chart(T("Overall scores", "Puntuaciones globales"), rated,
                [.. result.Places.Select(place => ((Phrase)place.Name, place.Overall))])],
        };
    }
}
