namespace Clinimetrics.Reporting;

internal sealed class CriteriaSetLayout : Layout<CriteriaSet>
{
    public static Phrase Property => Tr("Property");

    public static Table Limits(CriteriaSet set) =>
        Table.Of(
            Tr("Criteria"),
            set.Properties,
            (Property, property => property.Name),
            (Tr("Sufficient when"), property =>
                set.Properties.FirstOrDefault(earlier => earlier.Id == property.Given) is { } premise
                    ? Tr($"{property.SufficientWhen}, given a sufficient “{premise.Name}”")
                    : property.SufficientWhen
            )
        ) with
        {
            Notes = set.Note is { } note ? [note] : [],
        };

    protected override Presentation Of(CriteriaSet set) =>
        new(set.Name, [Limits(set)]) { Basis = set.Source is { } source ? (Phrase)source : null };
}

internal sealed class CriteriaRatingsLayout : Layout<CriteriaRatings>
{
    private const int ScoresAcross = 5;

    protected override Presentation Of(CriteriaRatings result)
    {
        string[] scores = [.. result.Ratings.Select(rating => rating.Score).Distinct()];
        Phrase[] headers = [.. scores.Select(score => (Phrase)score)];
        IEnumerable<Table> overview = scores
            .Chunk(ScoresAcross)
            .Select(
                (some, part) =>
                    new Table(
                        part == 0 ? Tr("Ratings") : Tr("Ratings, continued"),
                        [CriteriaSetLayout.Property, .. some.Select(score => (Phrase)score)],
                        result.Criteria.Properties.Select(property =>
                            (IReadOnlyList<Cell>)
                                [property.Name, .. some.Select(score => Mark(result[score, property.Id].Rating))]
                        )
                    ).WithNote(Tr("Indeterminate: the evidence is lacking, which says nothing against the score."))
            );
        IEnumerable<Table> evidence = scores.Select(score =>
            Table.Of(
                Tr($"Evidence for {score}"),
                result.Ratings.Where(rating => rating.Score == score),
                (CriteriaSetLayout.Property, rating => rating.Label),
                (Tr("Rating"), rating => Mark(rating.Rating)),
                (Tr("Evidence"), rating =>
                    Phrase.Join(
                        "; ",
                        [
                            .. rating.Checks.Select(check => check.Text),
                            .. rating.Lacks.Select(lack => Tr($"lacks {lack}")),
                        ]
                    )
                )
            )
        );
        Plot counts = new(
            Tr("Properties by rating"),
            Tr("Properties"),
            new Axis(GroupViews.Score) { Categories = headers, Reversed = true },
            [
                .. Enum.GetValues<Sufficiency>()
                    .Select(level =>
                        Bars.InOrder(
                            scores.Select(score =>
                                (double)result.Ratings.Count(rating => rating.Score == score && rating.Rating == level)
                            )
                        ) with
                        {
                            Horizontal = true,
                            Name = Word(level),
                            Colour = level switch
                            {
                                Sufficiency.Sufficient => 2,
                                Sufficiency.Insufficient => 1,
                                _ => 0,
                            },
                        }
                    ),
            ]
        )
        {
            Stacked = true,
            Height = CorrelationViews.HeightFor(scores.Length),
        };
        return new(
            Tr($"Ratings: {result.Criteria.Name}"),
            [.. overview, .. evidence, CriteriaSetLayout.Limits(result.Criteria)]
        )
        {
            Basis = Tr($"Set {result.Criteria.Id}, applied to unrounded values. {result.Criteria.Source}"),
            Plots = [counts],
        };
    }

    private static Phrase Word(Sufficiency rating) =>
        rating switch
        {
            Sufficiency.Sufficient => Tr("sufficient"),
            Sufficiency.Insufficient => Tr("insufficient"),
            _ => Tr("indeterminate"),
        };

    private static Cell Mark(Sufficiency rating) =>
        new Cell(Word(rating)).FlaggedIf(rating == Sufficiency.Insufficient);
}
