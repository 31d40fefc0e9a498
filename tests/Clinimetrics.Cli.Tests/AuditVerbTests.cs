using System.Text.Json.Nodes;

namespace Clinimetrics.Cli.Tests;

public class AuditVerbTests
{
    private static readonly string Manual = File.ReadAllText(Checkout.PathOf("docs", "audit.md"));

    private static string Block(string language) => Manual.Split($"```{language}\n")[1].Split("```")[0];

    private static Run Audit(string json, params string[] options)
    {
        using var scratch = new Scratch();
        return Run.Of(["audit", scratch.Write("manuscript.json", json), .. options]);
    }

    [Fact]
    public void The_manuals_example_prints_what_the_manual_shows()
    {
        var run = Audit(Block("json"));
        Assert.Equal(0, run.ExitCode);
        Assert.Contains(Block("text"), run.Output, StringComparison.Ordinal);
        Assert.Equal(
            ["Baseline", "CFA"],
            Audit(Block("json"), "--json").Json["flags"]!.AsArray().Select(flag => (string)flag!["label"]!)
        );
    }

    [Fact]
    public void Every_rule_of_the_schema_exists_and_is_in_the_manual()
    {
        var schema = JsonNode.Parse(File.ReadAllText(Checkout.PathOf("data-schema", "published-figures.schema.json")))!;
        foreach (var rule in schema["$defs"]!["relation"]!["properties"]!["rule"]!["enum"]!.AsArray())
        {
            Assert.Contains($"| `{rule}` |", Manual, StringComparison.Ordinal);
            Assert.Contains(
                "it needs",
                Audit($$"""{"version": 1, "study": "s", "relations": [{"rule": "{{rule}}"}]}""").Messages,
                StringComparison.Ordinal
            );
        }
    }

    [Theory]
    [InlineData("""{"id": "a", "printed": 0.90}""", "figures[0].printed")]
    [InlineData("""{"id": "a", "printed": "n.s."}""", "figures[0]")]
    [InlineData("""{"id": "6.2", "printed": "1"}""", "'6.2'")]
    [InlineData("""{"id": "a", "printed": "1"}, {"id": "a", "printed": "2"}""", "two figures")]
    public void A_malformed_figure_is_refused_with_its_place(string figures, string naming)
    {
        var run = Audit($$"""{"version": 1, "study": "s", "figures": [{{figures}}]}""");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(naming, run.Messages, StringComparison.Ordinal);
    }
}
