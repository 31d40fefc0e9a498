namespace Clinimetrics.Tests;

// Figures are from the shoulder thesis (2017), tables 6.2 and 6.5, and the stroke thesis (2009), chapter III.
public class FairnessTests
{
    private static AuditResult Run(string rule, params (string, object)[] inputs) =>
        Audit.Of(Relation.Of(rule, inputs));

    private static PublishedFigure Count(string id, string printed) => new(id, printed, FigureKind.Count);

    private static void IsNoted(AuditResult audit, string reading)
    {
        Assert.Empty(audit.Discrepancies);
        Assert.Contains(reading, Assert.Single(audit.Notes).Note!.English, StringComparison.Ordinal);
    }

    [Fact]
    public void Digits_cut_off_are_a_note_in_a_figure_or_its_inputs()
    {
        // 149 / 289 = 51.56%, 47 / 75 = 62.67%, 11 × 6.25 = 68.75, and 16.017 / 38 = 42.15%.
        IsNoted(Run("percent", ("count", 149), ("total", 289), ("percent", "51.5")), "cut off");
        IsNoted(Run("percent", ("total", 75), ("percent", "62")), "cut off");
        IsNoted(Run("grid", ("step", 6.25), ("values", "68")), "cut off");
        IsNoted(Run("variance-share", ("eigenvalues", "16.01"), ("items", 38), ("percent", "42.15")), "cut off");
        IsNoted(Run("ratio", ("numerator", -2), ("denominator", 3), ("ratio", "-0.66")), "cut off");
        Assert.Single(Run("ratio", ("numerator", 2), ("denominator", 3), ("ratio", "0.65")).Flags);
    }

    [Fact]
    public void Another_denominator_is_a_note_only_while_it_is_plausible()
    {
        // 89 / 249 = 35.7%, and (6.21 / 0.38)² = 267. The last two need 341 and 249 people.
        IsNoted(Run("percent", ("count", 89), ("total", 248), ("percent", "35.7")), "249 people");
        IsNoted(Run("standard-error", ("sd", "6.21"), ("n", 289), ("se", "0.38")), "267 people");
        Assert.Single(Run("standard-error", ("sd", "6.21"), ("n", 289), ("se", "0.38"), ("complete", true)).Flags);
        Assert.Single(Run("percent", ("count", 14), ("total", 289), ("percent", "4.1")).Flags);
        Assert.Single(Run("percent", ("count", 50), ("total", 289), ("percent", "20.1")).Flags);
    }

    [Fact]
    public void A_readers_innocent_reading_makes_a_note()
    {
        var relation = Relation.Of("same", ("figures", new[] { 5, 6 }));
        Assert.Single(Audit.Of(relation).Flags);
        IsNoted(Audit.Of(relation with { Reading = "Reliability counts twice." }), "counts twice");
    }

    // The subgroups give 9.62, and 9.62 / 13.4 = 0.72.
    [Theory]
    [InlineData("0.72", new[] { "change" })]
    [InlineData("0.52", new[] { "change", "srm" })]
    public void A_sound_figure_is_not_flagged_for_standing_beside_a_wrong_one(string srm, string[] flagged)
    {
        Relation[] relations =
        [
            Relation.Of(
                "weighted-mean",
                ("ns", new[] { 42, 28 }),
                ("means", new[] { "13.5", "3.8" }),
                ("mean", "change")
            ),
            Relation.Of("effect-size", ("difference", "change"), ("sd", "13.4"), ("effectSize", "srm")),
        ];
        var audit = Audit.Of(new PublishedFigures("s", [new("change", "10.8"), new("srm", srm)], relations));
        Assert.Equal(flagged, audit.Flags.Select(flag => flag.Figure));
    }

    [Fact]
    public void Two_figures_that_changed_places_are_one_discrepancy_and_do_not_excuse_each_other()
    {
        var relation = Relation.Of("cfi-tli", ("tli", "tli"), ("cfi", "cfi"), ("df", 34), ("items", 10));
        var audit = Audit.Of(new PublishedFigures("s", [new("tli", "0.981"), new("cfi", "0.975")], [relation]));
        Assert.Equal(["tli", "cfi"], Assert.Single(audit.Discrepancies).Contradicted);
    }

    [Fact]
    public void A_sum_blames_a_figure_only_when_the_others_are_cleared()
    {
        AuditDiscrepancy With(params Relation[] others) =>
            Assert.Single(
                Audit
                    .Of(
                        new PublishedFigures(
                            "s",
                            [Count("havana", "230"), Count("matanzas", "50"), Count("all", "289")],
                            [Relation.Of("sum", ("parts", new[] { "havana", "matanzas" }), ("total", "all")), .. others]
                        )
                    )
                    .Discrepancies
            );
        var bySex = Relation.Of("sum", ("parts", new[] { 140, 149 }), ("total", "all"));
        var repeated = Relation.Of("same", ("figures", new object[] { 50, "matanzas" }));

        Assert.Equal(["havana", "matanzas"], With(bySex).Figures);
        Assert.Empty(With(bySex).Contradicted);
        Assert.Equal(["havana"], With(bySex, repeated).Contradicted);
    }

    [Fact]
    public void A_column_and_its_copies_in_the_text_are_one_discrepancy()
    {
        PublishedFigure[] figures =
        [
            new("a", "2.17") { Table = "3", Column = "%" },
            new("elsewhere", "4.44") { Table = "4", Column = "%" },
            new("b", "6.81") { Table = "3", Column = "%" },
            new("text", "6.81"),
        ];
        Relation[] relations =
        [
            .. figures.Select(figure => Relation.Of("percent", ("total", 75), ("percent", figure.Id))),
            Relation.Of("same", ("figures", new[] { "b", "text" })),
        ];
        var audit = Audit.Of(new PublishedFigures("s", figures, relations));

        Assert.Equal(["a b text", "elsewhere"], audit.Discrepancies.Select(each => string.Join(' ', each.Figures)));
        Assert.All(audit.Discrepancies, each => Assert.Null(each.ChangesConclusion));
        Assert.Equal("elsewhere", Assert.Single(audit.About("else").Discrepancies).Id);
    }

    [Fact]
    public void Judgements_gather_failures_and_those_that_matter_lead()
    {
        PublishedFigure[] figures = [new("a", "9"), new("b", "8"), new("c", "7"), new("sound", "1")];
        var relations = figures.Select(figure => Relation.Of("range", ("max", 5), ("values", figure.Id)));
        var audit = Audit.Of(
            new PublishedFigures("s", figures, relations)
            {
                Judgements =
                [
                    new("small", "Small") { Among = ["a"], ChangesConclusion = false },
                    new("large", "Large") { Figures = ["b", "c"], ChangesConclusion = true },
                    new("mended", "Mended") { Figures = ["sound"] },
                ],
            }
        );

        Assert.Equal(
            [("large", 2, 2), ("small", 1, 0)],
            audit.Discrepancies.Select(each => (each.Id, each.Checks.Count, each.Contradicted.Count))
        );
        HasFinding(audit, "idle-judgement", "mended");
    }

    [Fact]
    public void A_malformed_judgement_is_refused_by_name()
    {
        static PublishedFigures With(params Judgement[] judgements) =>
            new("s", [new("alpha", "1")]) { Judgements = judgements };
        Judgement first = new("first", "First") { Figures = ["alpha"] };

        Refuses(() => With(first with { Figures = ["alpah"] }), "'first'", "alpha");
        Refuses(() => With(first with { Figures = [] }), "'first'", "'among'");
        Refuses(() => With(first, first), "same id");
        Refuses(() => With(first, first with { Id = "second" }), "'second'", "already named");
    }
}
