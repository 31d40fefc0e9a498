namespace Clinimetrics.Reporting;

internal sealed class CriteriaSetLayout : Layout<CriteriaSet>
{
    public static Phrase Property => T("Property", "Propiedad");

    public static Table Limits(CriteriaSet set) => Table.Of(
        T("Criteria", "Criterios"),
        set.Properties,
        (Property, property => property.Name),
        (T("Sufficient when", "Suficiente si"), property => set.Properties.FirstOrDefault(earlier => earlier.Id == property.Given) is { } premise
            ? Phrase.Of($"{property.SufficientWhen}, given a sufficient “{premise.Name}”", $"{property.SufficientWhen}, si es suficiente «{premise.Name}»")
            : property.SufficientWhen)) with
    { Notes = set.Note is { } note ? [note] : [] };

    protected override Presentation Of(CriteriaSet set) => new(set.Name, [Limits(set)]) { Basis = set.Source is { } source ? (Phrase)source : null };
}

internal sealed class CriteriaRatingsLayout : Layout<CriteriaRatings>
{
    private const int ScoresAcross = 5;

    protected override Presentation Of(CriteriaRatings result)
    {
        string[] scores = [.. result.Ratings.Select(rating => rating.Score).Distinct()];
        Phrase[] headers = [.. scores.Select(score => (Phrase)score)];
        IEnumerable<Table> overview = scores.Chunk(ScoresAcross).Select((some, part) => new Table(
            part == 0 ? T("Ratings", "Valoraciones") : T("Ratings, continued", "Valoraciones, continuación"),
            [CriteriaSetLayout.Property, .. some.Select(score => (Phrase)score)],
            result.Criteria.Properties.Select(property => (IReadOnlyList<Cell>)[property.Name, .. some.Select(score => Mark(result[score, property.Id].Rating))]))
            .WithNote(T("Indeterminate: the evidence is lacking, which says nothing against the score.",
                "Indeterminada: falta evidencia, lo que no dice nada en contra de la puntuación.")));
        IEnumerable<Table> evidence = scores.Select(score => Table.Of(
            Phrase.Of($"Evidence for {score}", $"Evidencia de {score}"),
            result.Ratings.Where(rating => rating.Score == score),
            (CriteriaSetLayout.Property, rating => rating.Label),
            (T("Rating", "Valoración"), rating => Mark(rating.Rating)),
            (T("Evidence", "Evidencia"), rating => Phrase.Join("; ",
                [.. rating.Checks.Select(check => check.Text), .. rating.Lacks.Select(lack => Phrase.Of($"lacks {lack}", $"se necesita: {lack}"))]))));
        Plot counts = new(
            T("Properties by rating", "Propiedades según su valoración"), T("Properties", "Propiedades"),
            new Axis(GroupViews.Score) { Categories = headers, Reversed = true },
            [.. Enum.GetValues<Sufficiency>().Select(level =>
                Bars.InOrder(scores.Select(score =>
                    (double)result.Ratings.Count(rating => rating.Score == score && rating.Rating == level))) with
                { Horizontal = true, Name = Word(level), Colour = level switch { Sufficiency.Sufficient => 2, Sufficiency.Insufficient => 1, _ => 0 } })])
        { Stacked = true, Height = CorrelationViews.HeightFor(scores.Length) };
        return new(Phrase.Of($"Ratings: {result.Criteria.Name}", $"Valoraciones: {result.Criteria.Name}"),
            [.. overview, .. evidence, CriteriaSetLayout.Limits(result.Criteria)])
        {
            Basis = Phrase.Of($"Set {result.Criteria.Id}, applied to unrounded values. {result.Criteria.Source}",
                $"Conjunto {result.Criteria.Id}, aplicado a valores sin redondear. {result.Criteria.Source}"),
            Plots = [counts],
        };
    }

    private static Phrase Word(Sufficiency rating) => rating switch
    {
        Sufficiency.Sufficient => T("sufficient", "suficiente"),
        Sufficiency.Insufficient => T("insufficient", "insuficiente"),
        _ => T("indeterminate", "indeterminada"),
    };

    private static Cell Mark(Sufficiency rating) => new Cell(Word(rating)).FlaggedIf(rating == Sufficiency.Insufficient);
}
