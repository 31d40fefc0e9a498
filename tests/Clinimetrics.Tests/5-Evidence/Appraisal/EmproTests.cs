namespace Clinimetrics.Tests;

// The ratings are made up, and the scores worked by hand from section 4.4 of the shoulder thesis.
public class EmproTests
{
    private static readonly EmproRatings First = EmproRatings.Parse(
        "A",
        "4443333 --- 32?? 443? 4433-4 444 3?? 333 ???? --"
    );

    [Fact]
    public void Attributes_and_the_overall_score_follow_the_rules()
    {
        var result = Empro.Score(First);
        Near(1700.0 / 21, result[EmproAttribute.ConceptualModel]);

        // Half the items are rated, which is enough; no information counts as 1.
        Near(25, result[EmproAttribute.InternalConsistency]);
        Near(200.0 / 3, result.Reliability);

        // An item that does not apply leaves the mean.
        Near(1300.0 / 15, result[EmproAttribute.Validity]);
        Assert.Null(result[EmproAttribute.Interpretability]);
        Near(((1700.0 / 21) + (200.0 / 3) + (1300.0 / 15) + 100 + 0) / 5, result.Overall);
        HasFinding(result, "attributes-unscored", "1 of 5");
        Assert.Equal("4443333 --- 32?? 443? 4433-4 444 3?? 333 ???? --", First.ToString());
    }

    [Fact]
    public void The_overall_score_needs_three_attributes()
    {
        Near(30, Empro.Overall(50, 50, null, 50, null));
        HasFinding(
            Empro.Score(EmproRatings.Parse("B", "4444444 --- 4444 ???? ?????? ??? ??? ??? ???? --")),
            "undefined",
            "fewer than three"
        );
    }

    [Fact]
    public void Consensus_takes_a_decision_on_each_discrepancy_and_on_nothing_else()
    {
        var comparison = Empro.Compare(
            First,
            EmproRatings.Parse("B", "3443333 --- 32?? 443? 4433-4 442 3?2 333 ???? --")
        );
        Assert.Equal(
            [(1, false), (27, true), (30, true)],
            comparison.Discrepancies.Select(item => (item.Item, item.IsMajor))
        );
        Near(30.0 / 33, comparison.ExactAgreement);
        var agreed = comparison.Consensus(
            "agreed",
            (1, EmproRating.Agree),
            (27, EmproRating.Agree),
            (30, EmproRating.Disagree)
        );
        Assert.Equal("3443333 --- 32?? 443? 4433-4 443 3?2 333 ???? --", agreed.ToString());
        Refuses(() => comparison.Consensus("x", (1, EmproRating.Agree)), "still differ on item 27, 30");
        Refuses(() => Empro.Compare(First, First).Consensus("x", (2, EmproRating.Agree)), "do not differ on item 2");
    }

    [Fact]
    public void A_ranking_counts_the_rating_steps_between_neighbours()
    {
        // One step is at most 100 / 9 / 5 = 2.22 points.
        var places = Empro.Rank(("c", null), ("b", 50), ("a", 55), ("d", 50), ("e", 47)).Places;
        Assert.Equal(
            [("a", 1, 3, 3), ("b", 2, 0, 1), ("d", 2, 2, 1), ("e", 4, null, 2), ("c", null, null, null)],
            places.Select(place => (place.Name, place.Rank, place.StepsToNext, place.StepsToVerdict))
        );
    }

    [Fact]
    public void Malformed_ratings_are_refused()
    {
        Refuses(
            () => EmproRatings.Parse("A", "444333 ---- 32?? 443? 4433-4 444 3?? 333 ???? --"),
            "ConceptualModel has 7 items"
        );
        Refuses(() => EmproRatings.Parse("A", "445"), "item 3", "'5'");
        Refuses(() => EmproRatings.Parse("A", "444"), "39 items");
        Refuses(() => _ = new EmproRatings("A", Enumerable.Repeat((EmproRating)77, 39)), "item 1", "77");
    }

    [Theory]
    [InlineData(4, 40, GraQolBand.Poor)]
    [InlineData(5, 50, GraQolBand.Acceptable)]
    [InlineData(7, 70, GraQolBand.Acceptable)]
    [InlineData(8, 80, GraQolBand.Satisfactory)]
    public void GraQol_counts_only_the_criteria_that_apply(int done, double index, GraQolBand band)
    {
        var result = GraQol.Of(
            "x",
            [.. Enum.GetValues<GraQolCriterion>().Take(done)],
            [GraQolCriterion.Responsiveness]
        );
        Assert.Equal((index, band), (result.Index, result.Band));
    }
}
