namespace Clinimetrics.Data.Tests;

public sealed class DefinitionTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_built_in_definition_follows_the_schema_and_is_named_after_its_file() =>
        Assert.All(Directory.GetFiles(Checkout.PathOf("data-schema", "instruments")), path =>
        {
            var instrument = Instruments.Get(path);
            Assert.Equal(Path.GetFileNameWithoutExtension(path), instrument.Id);
            Assert.All(
                new[] { instrument.Citation, instrument.Rights, instrument.Description?.Spanish },
                Assert.NotNull
            );
            Assert.All(instrument.Items, item => Assert.NotNull(item.Label));
        });

    [Fact]
    public void A_user_replaces_a_norm_table_by_extending_a_definition()
    {
        const string definition = """
            { "version": 1, "id": "mine", "name": "Local norms", "extends": "constant-secec",
              "scores": [{ "name": "relative", "of": ["total"], "steps": [{ "step": "norm", "table": [
                { "for": [{ "value": "age", "upTo": 50 }], "mean": 80 },
                { "for": [{ "value": "age", "above": 50 }], "mean": 70, "sd": 10 }] }] }] }
            """;
        var instrument = Instruments.Get(scratch.Write("mine.json", definition));
        const string best = "15,0,4,4,2,10,180,180,10,10,13";
        string items = string.Join(',', instrument.Items.Select(item => item.Name));
        var scores = Scoring.Score(Csv.Read($"{items},age\n{best},50\n{best},51\n").Responses(instrument));
        Assert.Equal([100 * 100 / 80.0, (100 - 70) / 10.0], scores["relative"].ToArray());
        Assert.Empty(scores.Findings);
    }

    [Theory]
    [InlineData(""" "of": ["a", "bb"], "steps": [{ "step": "sum" }] """, "$.scores[0].of[1]", "'b'")]
    [InlineData(""" "of": ["a", "b"] """, "$.scores[0]", "leave 2 values")]
    [InlineData(""" "of": ["a"], "steps": [{ "step": "add" }] """, "$.scores[0].steps[0].step", "sum, mean")]
    [InlineData(
        """ "of": ["a"], "steps": [{ "step": "sum", "atleast": 1 }] """,
        "$.scores[0].steps[0].atleast",
        "'atLeast'"
    )]
    [InlineData(
        """ "of": ["a"], "steps": [{ "step": "sum", "atLeast": 2 }] """,
        "$.scores[0].steps[0].atLeast",
        "only 1"
    )]
    [InlineData(""" "of": ["a"], "steps": [{ "step": "multiply" }] """, "$.scores[0].steps[0]", "\"by\"")]
    [InlineData(
        """ "of": ["a"], "steps": [{ "step": "band", "from": [2, 1], "to": [0, 1, 2] }] """,
        "$.scores[0].steps[0].from",
        "ascend"
    )]
    [InlineData(
        """ "of": ["a"], "steps": [{ "step": "recode", "from": [0, 1, 2, 3], "to": [0] }] """,
        "$.scores[0].steps[0].to",
        "4 numbers"
    )]
    [InlineData(
        """ "of": ["a"], "steps": [{ "step": "recode", "from": [0, 1], "to": [1, 0] }] """,
        "$.scores[0].steps[0].from",
        "answer 2 of a"
    )]
    [InlineData(
        """ "of": ["a"], "steps": [{ "step": "round" }, { "step": "reverse" }] """,
        "$.scores[0].steps[1]",
        "first step"
    )]
    [InlineData(""" "of": ["a"], "range": [3, 0] """, "$.scores[0].range", "lowest")]
    [InlineData(""" "of": ["a"], "bands": [{ "label": "x" }, { "label": "y" }] """, "$.scores[0].bands[1]", "\"from\"")]
    [InlineData(""" "of": ["total"] """, "$.scores[0].of[0]", "total")]
    public void A_mistake_is_reported_with_its_file_and_path(string score, string path, string cause) =>
        Refuses(() => Own(score), $"own.json, at {path}:", cause);

    [Fact]
    public void A_rule_that_leaves_its_declared_range_gives_no_score()
    {
        var instrument = Own(""" "of": ["a", "b"], "range": [0, 3], "steps": [{ "step": "sum" }] """);
        Refuses(() => Scoring.Score(Csv.Read("a,b\n3,3\n").Responses(instrument)), "total the value 6");
    }

    [Fact]
    public void Circles_unknown_ids_and_unscored_instruments_are_refused()
    {
        const string loop = """{ "version": 1, "id": "loop", "name": "x", "extends": "loop.json" }""";
        Refuses(() => Instruments.Get(scratch.Write("loop.json", loop)), "$.extends", "circle");
        Refuses(() => Instruments.Get("gds15"), "'gds-15'");
        Refuses(() => Csv.Read("a\n1\n").Responses(Instruments.Get("penn")), "catalogued only");
    }

    private Instrument Own(string score) =>
        Instruments.Get(
            scratch.Write(
                "own.json",
                $$"""
                { "version": 1, "id": "own", "name": "Own", "answers": { "four": { "range": [0, 3] } },
                  "items": [{ "name": "a", "answers": "four" }, { "name": "b", "answers": "four" }],
                  "scores": [{ "name": "total", {{score}} }] }
                """
            )
        );
}
