namespace Clinimetrics.Reporting;

internal sealed class EmproLayout : Layout<EmproResult>
{
    public static Phrase Name(EmproAttribute attribute) =>
        attribute switch
        {
            EmproAttribute.ConceptualModel => Tr("Conceptual and measurement model"),
            EmproAttribute.CulturalAdaptation => Tr("Cultural adaptation"),
            EmproAttribute.InternalConsistency => Tr("Reliability: internal consistency"),
            EmproAttribute.Reproducibility => Tr("Reliability: reproducibility"),
            EmproAttribute.Validity => Tr("Validity"),
            EmproAttribute.Responsiveness => Tr("Responsiveness"),
            EmproAttribute.Interpretability => Tr("Interpretability"),
            EmproAttribute.RespondentBurden => Tr("Burden on the respondent"),
            EmproAttribute.AdministrativeBurden => Tr("Burden of administration"),
            _ => Tr("Alternative forms"),
        };

    public static Cell Score(double? score) => Cell.Number(score, 1).FlaggedIf(score < Empro.Acceptable - 1e-9);

    public static Plot Chart(Phrase title, Phrase rows, IReadOnlyList<(Phrase Name, double? Score)> scores) =>
        new(
            title,
            new Axis(Tr("EMPRO score (0 to 100)")) { Range = new(0, 100) },
            Axis.TopDown(rows, scores.Select(row => row.Name)),
            [Bars.InRows(scores.Select(row => row.Score))]
        )
        {
            Guides = [new(Empro.Acceptable, Tr("acceptable"), Vertical: true)],
            Height = 110 + (28 * scores.Count),
        };

    protected override Presentation Of(EmproResult result) =>
        new($"EMPRO: {result.Name}", [Scores(result)]) { Plots = [Profile(result)] };

    private static Table Scores(EmproResult result)
    {
        Cell[][] rows =
        [
            .. result.Attributes.Select(row =>
                new Cell[] { Name(row.Attribute), row.Applicable, row.Rated, Score(row.Score) }
            ),
            [Tr("Overall"), Cell.Empty, Cell.Empty, Score(result.Overall)],
        ];
        Table table = new(
            Tr("Scores"),
            [Tr("Attribute"), Tr("Items that apply"), Tr("Rated 1 to 4"), Tr("Score")],
            rows
        );
        return table.WithNote(
            Tr(
                "The overall score is the mean of the conceptual model, the better reliability score, "
                    + "validity, responsiveness and interpretability. * marks a score below 50."
            )
        );
    }

    private static Plot Profile(EmproResult result)
    {
        IEnumerable<(Phrase, double?)> scored = result
            .Attributes.Where(row => row.Score is not null)
            .Select(row => (Name(row.Attribute), row.Score));
        return Chart(Tr("Profile"), Tr("Attribute"), [.. scored, (Tr("Overall"), result.Overall)]);
    }
}

internal sealed class EmproComparisonLayout : Layout<EmproComparison>
{
    protected override Presentation Of(EmproComparison result) =>
        new(Tr("EMPRO: two raters"), [Discrepancies(result), Scores(result)])
        {
            Basis = Tr(
                $"The same rating on {100 * result.ExactAgreement:F0}% of the items that apply. To discuss: "
                    + $"{result.Discrepancies.Count}."
            ),
        };

    private static Table Discrepancies(EmproComparison result) =>
        Table
            .Of(
                Tr("Discrepancies"),
                result.Discrepancies,
                (Tr("Attribute"), row => EmproLayout.Name(row.Attribute)),
                (Tr("Item"), row => ((Cell)row.Item).FlaggedIf(row.IsMajor)),
                (result.First.Name, row => Rating(row.First)),
                (result.Second.Name, row => Rating(row.Second))
            )
            .WithNote(Tr("* marks ratings two or more steps apart, or a number from one rater only."));

    private static Table Scores(EmproComparison result)
    {
        (Phrase Name, double? First, double? Second)[] rows =
        [
            .. Enum.GetValues<EmproAttribute>().Select(a => (EmproLayout.Name(a), result.First[a], result.Second[a])),
            (Tr("Overall"), result.First.Overall, result.Second.Overall),
        ];
        return Table.Of(
            Tr("Each rater's scores"),
            rows,
            (Tr("Attribute"), row => row.Name),
            (result.First.Name, row => Cell.Number(row.First, 1)),
            (result.Second.Name, row => Cell.Number(row.Second, 1))
        );
    }

    private static Phrase Rating(EmproRating rating) =>
        rating switch
        {
            EmproRating.NoInformation => Tr("no information"),
            EmproRating.NotApplicable => Tr("not applicable"),
            _ => Phrase.Of($"{(int)rating}"),
        };
}

internal sealed class EmproRankingLayout : Layout<EmproRanking>
{
    protected override Presentation Of(EmproRanking result)
    {
        Phrase rated = Tr("Rated");
        Table ranking = Table
            .Of(
                Tr("Ranking"),
                result.Places,
                (rated, place => place.Name),
                (Tr("Rank"), place => Cell.Number(place.Rank, 0)),
                (Tr("Overall"), place => EmproLayout.Score(place.Overall)),
                (Tr("Steps to the next"), place => Cell.Number(place.StepsToNext, 0)),
                (Tr("Steps to the other verdict"), place => Cell.Number(place.StepsToVerdict, 0))
            )
            .WithNote(
                Tr(
                    "* marks a score below 50. A step is one rating moved by one, such as from 3 to 4. "
                        + "These are the fewest that could close the gap, when every item applies."
                )
            );
        Plot chart = EmproLayout.Chart(
            Tr("Overall scores"),
            rated,
            [.. result.Places.Select(place => (place.Name, place.Overall))]
        );
        return new(Tr("EMPRO scores compared"), [ranking]) { Plots = [chart] };
    }
}
