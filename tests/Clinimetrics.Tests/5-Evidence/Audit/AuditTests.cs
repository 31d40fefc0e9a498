namespace Clinimetrics.Tests;

// Figures are from the shoulder thesis (2017), tables 6.1 to 7.2, and the stroke thesis (2009), chapter III.
public class AuditTests
{
    private static AuditResult Run(string rule, params (string, object)[] inputs) =>
        Audit.Of(Relation.Of(rule, inputs));

    [Fact]
    public void Table_6_2s_chi_square_gives_its_RMSEA_interval_and_p()
    {
        var audit = Run(
            "rmsea",
            ("chiSquare", "59.476"),
            ("df", 44),
            ("n", 106),
            ("rmsea", "0.058"),
            ("lower", "0.0"),
            ("upper", "0.092"),
            ("p", "0.349")
        );
        Assert.Empty(audit.Flags);
        Assert.Equal([0.058, 0, 0.092, 0.349], audit.Checks.Select(check => Math.Round(check.Recomputed!.Value, 3)));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Table_6_2s_ten_item_TLI_and_CFI_agree_only_if_swapped(bool withDf)
    {
        (string, object)[] df = withDf ? [("df", 34), ("items", 10)] : [];
        var audit = Run("cfi-tli", [("tli", "0.981"), ("cfi", "0.975"), .. df]);
        Assert.Equal(["0.981", "0.975"], audit.Flags.Select(flag => flag.Printed));
        Assert.All(audit.Flags, flag => Assert.Contains("swapped", flag.Note!.English, StringComparison.Ordinal));
        Assert.Empty(Run("cfi-tli", [("tli", "0.975"), ("cfi", "0.981"), .. df]).Flags);
    }

    [Theory]
    [InlineData(
        55,
        "27.7",
        55,
        "20.5",
        "20.1",
        24.1,
        "(55 × 27.7 + 55 × 20.5) / 110 = 24.10 (24.05 to 24.15 with rounding); printed 20.1"
    )]
    [InlineData(
        42,
        "13.5",
        28,
        "3.8",
        "10.8",
        9.62,
        "(42 × 13.5 + 28 × 3.8) / 70 = 9.62 (9.57 to 9.67 with rounding); printed 10.8"
    )]
    public void Table_6_5s_subgroups_give_another_mean(
        int n1,
        string first,
        int n2,
        string second,
        string printed,
        double expected,
        string arithmetic
    )
    {
        var flag = Assert.Single(
            Run("weighted-mean", ("ns", new[] { n1, n2 }), ("means", new[] { first, second }), ("mean", printed)).Flags
        );
        Near(expected, flag.Recomputed);
        Assert.Equal(arithmetic, flag.Arithmetic.English);
    }

    [Fact]
    public void Stroke_table_5s_SEM_is_near_that_of_the_raw_sum()
    {
        var flag = Assert.Single(
            Run("sem", ("sd", "29.1"), ("reliability", "0.89"), ("sem", "1.86"), ("rawSpan", 20)).Flags
        );
        Near(9.65, flag.Recomputed, 0.005);
        Assert.Contains("raw sum: 9.65 × 20 / 100 = 1.93", flag.Note!.English, StringComparison.Ordinal);
        Assert.StartsWith("29,1 × √(1 − 0,89) = 9,651", flag.Arithmetic.Spanish, StringComparison.Ordinal);
    }

    [Fact]
    public void A_check_names_the_figure_under_test_apart_from_the_others()
    {
        PublishedFigure[] figures =
        [
            new("men", "149", FigureKind.Count),
            new("men.percent", "41,5", FigureKind.Percent) { Table = "Table 3", Row = "Men" },
        ];
        var flag = Assert.Single(
            Audit
                .Of(
                    new PublishedFigures(
                        "s",
                        figures,
                        [Relation.Of("percent", ("count", "men"), ("total", 289), ("percent", "men.percent"))]
                    )
                )
                .Flags
        );
        Assert.Equal(("men.percent", "Table 3, Men"), (flag.Figure, flag.Label));
        Assert.Equal(["men.percent", "men"], flag.Figures);
    }

    [Theory]
    [InlineData("0.90", 0.895, 0.905)]
    [InlineData("−1,5", -1.55, -1.45)]
    [InlineData(".05", 0.045, 0.055)]
    [InlineData("27%", 26.5, 27.5)]
    [InlineData("< 0.001", double.NegativeInfinity, 0.001)]
    [InlineData(">0.05", 0.05, double.PositiveInfinity)]
    public void A_printed_figure_stands_for_an_interval(string printed, double low, double high)
    {
        var interval = new PublishedFigure("x", printed).Interval;
        Assert.Equal((low, high), (Math.Round(interval.Minimum, 9), Math.Round(interval.Maximum, 9)));
    }

    [Fact]
    public void A_half_may_have_been_rounded_either_way()
    {
        Assert.Empty(Run("percent", ("count", 1), ("total", 8), ("percent", "12")).Flags);
        Assert.Empty(Run("percent", ("count", 1), ("total", 8), ("percent", "13")).Flags);
    }

    [Fact]
    public void Impossible_values_are_flagged()
    {
        // √74 = 8.60; five items of 1 to 5 scored 0 to 100 move in fives; 7 of 82 is 8.5% and 8 is 9.8%.
        Assert.Equal(
            "8.86",
            Assert
                .Single(
                    Run(
                        "largest-statistic",
                        ("test", "signed-rank-z"),
                        ("n", 74),
                        ("statistics", new[] { "8.86", "8.10" })
                    ).Flags
                )
                .Printed
        );
        Assert.Equal(
            "44.9",
            Assert
                .Single(Run("grid", ("step", 5), ("median", true), ("values", new[] { "44.9", "47.5" })).Flags)
                .Printed
        );
        Assert.Single(Run("percent", ("total", 82), ("percent", "9.1")).Flags);
        Assert.Equal(
            "50.1",
            Assert.Single(Run("range", ("min", 0), ("max", 50), ("values", new[] { "50.0", "50.1" })).Flags).Printed
        );
        Assert.Single(Run("order", ("ascending", new[] { "15", "23", "21" })).Flags);
        Assert.Single(Run("communality", ("loadings", new[] { "0.25", "0.88", "0.48" })).Flags);
        Assert.Single(Run("largest-sd", ("mean", "2.0"), ("min", 0), ("max", 10), ("n", 100), ("sd", "4.2")).Flags);
        Assert.Single(
            Audit.Of(new PublishedFigures("s", [new("p", "1.2", FigureKind.P), new("q", "<0.05", FigureKind.P)])).Flags
        );
    }

    [Fact]
    public void Arithmetic_without_an_answer_is_a_finding_and_no_flag()
    {
        var audit = Run("effect-size", ("difference", 0), ("sd", 0), ("effectSize", "0.5"));
        Assert.Empty(audit.Checks);
        HasFinding(audit, "undefined", "0 / 0");
    }

    [Fact]
    public void A_malformed_relation_is_refused_with_its_place()
    {
        Refuses(() => Run("rmsae"), "relation 1", "rmsea");
        Refuses(() => Run("percent", ("totl", 8), ("percent", "13")), "needs 'total'", "totl");
        Refuses(() => Run("percent", ("cuont", 1), ("total", 8), ("percent", "13")), "no use for 'cuont'", "count");
        Refuses(() => Run("percent", ("total", "t1.n"), ("percent", "13")), "t1.n");
        Refuses(() => Run("percent", ("total", 0), ("percent", "13")), "'total'", "from 1 up");
        Refuses(
            () => Run("weighted-mean", ("ns", new[] { 1 }), ("means", new[] { "1", "2" }), ("mean", "1")),
            "'ns' must list 2"
        );
        Refuses(() => Run("rmsea", ("chiSquare", "59.4"), ("df", 44), ("n", 106)), "no figure to test");
        Refuses(() => _ = new PublishedFigure("n", "1,234", FigureKind.Count), "whole number");
        Refuses(() => _ = new PublishedFigures("s", [new("a", "1"), new("a", "2")]), "'a'");
    }
}
