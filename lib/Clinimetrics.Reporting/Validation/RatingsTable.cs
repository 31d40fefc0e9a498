using Clinimetrics.Data;

namespace Clinimetrics.Reporting;

/// <summary>Each score's rating on each measurement property.</summary>
internal static class RatingsTable
{
    private const int MostScoresAcross = 4;

    /// <param name="isNarrow">
    /// For paper and terminals: with many scores, the properties are then numbered, and named in a note.
    /// </param>
    public static Table Of(ValidationResult result, bool isNarrow = false)
    {
        CriteriaRatings ratings = result.Ratings;
        ScoreValidation[] scores = [.. result.Scores];
        Phrase title = Tr($"Ratings by {ratings.Criteria.Name}");
        Table table =
            scores.Length > MostScoresAcross
                ? ScoresDown(title, ratings, scores, isNarrow)
                : ScoresAcross(title, ratings, scores);
        table = table.WithNote(
            Tr(
                "+ sufficient; − insufficient; ? indeterminate: the evidence is lacking, which says nothing "
                    + "against the score."
            )
        );
        return ratings.Criteria.Note is { } note ? table.WithNote(note) : table;
    }

    private static Table ScoresAcross(Phrase title, CriteriaRatings ratings, ScoreValidation[] scores)
    {
        Cell[] Row(MeasurementProperty property) =>
            [property.Name, .. scores.Select(score => SignAndWord(ratings[score.Name, property.Id].Rating))];
        Phrase[] headers = [Tr("Property"), .. scores.Select(score => score.Label)];
        return new(title, headers, ratings.Criteria.Properties.Select(Row));
    }

    private static Table ScoresDown(Phrase title, CriteriaRatings ratings, ScoreValidation[] scores, bool isNumbered)
    {
        IReadOnlyList<MeasurementProperty> properties = ratings.Criteria.Properties;
        Cell[] Row(ScoreValidation score) =>
            [score.Label, .. properties.Select(property => Sign(ratings[score.Name, property.Id].Rating))];
        IEnumerable<Phrase> headers = properties.Select(
            (property, i) => isNumbered ? Phrase.Of($"{i + 1}") : property.Name
        );
        Phrase key = Phrase.Join(" ", properties.Select((property, i) => Phrase.Of($"{i + 1}: {property.Name}.")));
        return new(title, [Tr("Score"), .. headers], scores.Select(Row)) { Notes = isNumbered ? [key] : [] };
    }

    private static Cell Sign(Sufficiency rating) =>
        rating switch
        {
            Sufficiency.Sufficient => "+",
            Sufficiency.Insufficient => "−",
            _ => "?",
        };

    private static Cell SignAndWord(Sufficiency rating) =>
        rating switch
        {
            Sufficiency.Sufficient => Tr("+ sufficient"),
            Sufficiency.Insufficient => Tr("− insufficient"),
            _ => Tr("? indeterminate"),
        };
}
