using System.Text.Json.Nodes;

namespace Clinimetrics.Cli.Tests;

/// <summary>
/// Verbs that work from an instrument's items, and what they say of the items and rows that they used.
/// </summary>
public sealed class ScoredInputTests : IDisposable
{
    private const string Constant =
        "cms_pain_verbal,cms_pain_level,cms_work,cms_leisure,cms_sleep,cms_height,cms_flexion,cms_abduction,"
        + "cms_external,cms_internal,cms_strength_kg,age,sex";

    private const string BestShoulder = "15,0,4,4,2,10,180,180,10,10,13";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void ChangeScoresBothVisitsAndTakesTheDirectionFromTheInstrument()
    {
        var change = Run.Of(
            "change",
            Visits(),
            "--instrument",
            "quickdash",
            "--map",
            "qdash_*=q*",
            "--before",
            "*_t1",
            "--after",
            "*_t2",
            "--anchor",
            "rating",
            "--improved",
            "BETTER",
            "--json"
        ).Json;

        // By the rule, (mean − 1)·25: 100, 75, 50, 50 before and 25, 25, 50, 75 after. The first two improved, by a
        // fall.
        Assert.Equal((68.75, -25.0), ((double)change["meanBefore"], (double)change["meanChange"]));
        Assert.Equal(
            (1.0, -62.5),
            ((double)change["anchor"]["auc"]["estimate"], (double)change["anchor"]["micMeanChange"]["estimate"])
        );
    }

    [Fact]
    public void CompareScoresTheItemsFirst()
    {
        var groups = Run.Of(
            "compare",
            Visits(),
            "--instrument",
            "quickdash",
            "--map",
            "qdash_*=q*_t1",
            "--group",
            "rating",
            "--json"
        ).Json["groups"];
        Assert.Equal([87.5, 50], groups.AsArray().Select(group => (double)group["mean"]["estimate"]));
    }

    [Theory]
    [InlineData("change --instrument quickdash --before q1_t1 --after q1_t2", "a star for the item")]
    [InlineData("change --instrument quickdash --before *_t1 --after *_t1", "both name")]
    [InlineData("change --instrument ases-p --before *_t1 --after *_t2 --lower-is-better", "higher total is better")]
    [InlineData("change --instrument sf36-v1 --before *_t1 --after *_t2", "--value: pf")]
    [InlineData("change --before q1_t1 --after q1_t2 --value total", "needs --instrument")]
    [InlineData("compare --group rating", "--value")]
    [InlineData("compare --group rating --instrument quickdash --value totl", "total")]
    public void WhatCannotBeMeantIsRefused(string command, string naming)
    {
        string[] words = command.Split(' ');
        var run = Run.Of([words[0], Visits(), .. words[1..]]);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(naming, run.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void AnAnalysisSaysWhichItemsTheInstrumentReversed()
    {
        var result = Run.Of("reliability", Answered("gds-15"), "--instrument", "gds-15", "--json").Json;
        Assert.Contains(
            "15 in all. Reversed: gds_1, gds_5, gds_7, gds_11, gds_13.",
            Message(result, "items-used"),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "Not part of it: sf_2.",
            Message(Run.Of("reliability", Answered("sf36-v1"), "--instrument", "sf36-v1", "--json").Json, "items-used"),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("sf36-v1", "")]
    [InlineData("worc", "total")]
    public void AlphasErrorIsInPointsOfTheTotalAndNeverOfAWeightedSummary(string instrument, string score) =>
        Assert.Equal(
            score,
            (string)Run.Of("reliability", Answered(instrument), "--instrument", instrument, "--json").Json["score"]
                ?? ""
        );

    [Fact]
    public void AScoreAgainstANormCanBeAskedForAlone()
    {
        // A full score of 100 over the norm of 90 for a man of 55.
        var scores = Run.Of(
            "score",
            scratch.Write("c.csv", $"{Constant}\n{BestShoulder},55,1"),
            "--instrument",
            "constant-secec",
            "--subscale",
            "relative",
            "--json"
        );
        Assert.Equal(100 * 100 / 90.0, (double)scores.Json["rows"][0]["scores"]["relative"], 1e-9);
    }

    [Fact]
    public void AnIllegalOptionalColumnNamesItsCellAndTheScoreThatIsLost()
    {
        string file = scratch.Write(
            "c.csv",
            $"{Constant}\n{BestShoulder},55,1\n{BestShoulder},55,3\n{BestShoulder},55,0"
        );
        Assert.All(
            [
                Run.Of("score", file, "--instrument", "constant-secec"),
                Run.Of("compare", file, "--instrument", "constant-secec", "--value", "relative", "--group", "age"),
            ],
            run => Assert.Matches("nobody has the score 'relative'.*row 3, column sex: '3'.*2 such cells", run.Messages)
        );
    }

    [Fact]
    public void ARowOfUnitsIsPointedOut()
    {
        string file = scratch.Write(
            "clock.csv",
            "id,age,clock_face,clock_hands,clock_numbers\n,years,-,-,-\n1,70,2,4,4\n2,81,1,2,3"
        );
        var scores = Run.Of("score", file, "--instrument", "clock-drawing", "--json").Json;
        Assert.StartsWith("Row 2 of clock.csv", Message(scores, "second-header"), StringComparison.Ordinal);
        Assert.EndsWith("The first is row 2.", Message(scores, "empty-rows"), StringComparison.Ordinal);
    }

    private static string Message(JsonNode result, string code) =>
        (string)result["findings"].AsArray().Single(finding => (string)finding["code"] == code)["message"];

    /// <summary>Four patients, each of whom gives one answer to all 11 items of a visit.</summary>
    private string Visits()
    {
        static string Line(string first, Func<int, string> before, Func<int, string> after) =>
            string.Join(
                ',',
                [first, .. Enumerable.Range(1, 11).Select(before), .. Enumerable.Range(1, 11).Select(after)]
            );
        (string Rating, int Before, int After)[] patients =
        [
            ("better", 5, 2),
            ("better", 4, 2),
            ("same", 3, 3),
            ("same", 3, 4),
        ];
        return scratch.Write(
            "visits.csv",
            string.Join(
                '\n',
                [
                    Line("rating", i => $"q{i}_t1", i => $"q{i}_t2"),
                    .. patients.Select(each => Line(each.Rating, _ => $"{each.Before}", _ => $"{each.After}")),
                ]
            )
        );
    }

    private string Answered(string instrument)
    {
        var items = Data.Instruments.Get(instrument).Items;
        SeededRandom random = new(1, 0);
        var rows = Enumerable
            .Range(0, 30)
            .Select(_ => string.Join(',', items.Select(item => (int)item.Range.Minimum + random.Below(2))));
        return scratch.Write(
            "answers.csv",
            string.Join('\n', [string.Join(',', items.Select(item => item.Name)), .. rows])
        );
    }
}
