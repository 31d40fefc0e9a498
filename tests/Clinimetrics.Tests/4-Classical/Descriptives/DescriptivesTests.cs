namespace Clinimetrics.Tests;

public class DescriptivesTests
{
    private static readonly double[] Values = [3, 7, 8, 5, 12, 14, 21, 13, 18, 40, double.NaN];

    // R 4.2, quantile with types 2, 6 and 7.
    [Theory]
    [InlineData(QuantileRule.Sas, 7, 18)]
    [InlineData(QuantileRule.Spss, 6.5, 18.75)]
    [InlineData(QuantileRule.R, 7.25, 17)]
    public void Quartiles_follow_the_named_program(QuantileRule rule, double lower, double upper)
    {
        var described = Descriptives.Of(Values, quantiles: rule);

        Near(lower, described.LowerQuartile);
        Near(12.5, described.Median);
        Near(upper, described.UpperQuartile);
    }

    // R 4.2: sd, and skew of psych with type 2.
    [Fact]
    public void Moments_match_R_and_gaps_are_counted()
    {
        var described = Descriptives.Of(Values);

        Near(10.7129205479, described.Sd);
        Near(1.6995717653, described.Skewness);
        Assert.Equal((10, 1), (described.N, described.Missing));
    }

    [Fact]
    public void Floor_and_ceiling_come_from_the_declared_range_alone()
    {
        double[] scores = [20, 20, 55.5, 100, 100];

        var declared = Descriptives.Of(Responses.FromColumns(["total"], [scores], new(0, 100)));

        Assert.Equal(
            (0, 40, 40),
            (declared["total"].FloorPercent, declared["total"].CeilingPercent, declared["total"].AtMinimumPercent)
        );
        HasFinding(declared, "ceiling-effect", "40.0%");
        Assert.Null(Descriptives.Of(scores).CeilingPercent);
    }

    [Fact]
    public void Unused_categories_are_listed_and_empty_rows_never_count()
    {
        var result = Descriptives.Of(
            Responses.FromRows(
                ["a", "b"],
                [
                    [0, 1],
                    [2, double.NaN],
                    [double.NaN, double.NaN],
                ],
                new(0, 3)
            )
        );

        Assert.Equal([1, 0, 1, 0], result["a"].Categories.Select(category => category.Count));
        Assert.Equal((2, 1, 50), (result.N, result.CompleteRows, result["b"].MissingPercent));
    }

    [Fact]
    public void Whoever_answered_and_got_no_score_is_a_gap_in_it()
    {
        var instrument = Instrument.Summed("two", new(0, 3), [("total", ["a", "b"])]);
        var scores = Scoring.Score(
            Responses.To(
                instrument,
                [
                    [1, 2],
                    [3, double.NaN],
                    [double.NaN, double.NaN],
                ]
            )
        );

        Assert.Equal(50, Descriptives.Of(scores.AsResponses())["total"].MissingPercent);
        Refuses(
            () =>
                Responses.To(
                    instrument,
                    [
                        [1, 2],
                        [3],
                    ]
                ),
            "Row 2 has 1 answers"
        );
    }

    [Fact]
    public void A_histogram_holds_every_value_in_the_bin_of_its_edges()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var random = new SeededRandom(seed);
            var scale = Math.Pow(10, random.Below(6) - 2);
            var values = Enumerable
                .Range(0, 1 + random.Below(30))
                .Select(_ => Math.Round(random.Normal(0, scale), seed % 4))
                .ToArray();

            var histogram = Histogram.Of(values);

            Assert.Equal(values.Length, histogram.Counts.Sum());
            Assert.Equal(
                values.Count(value => value < histogram.Start + histogram.Width - 1e-9 || histogram.Counts.Count == 1),
                histogram.Counts[0]
            );
        }
    }
}
