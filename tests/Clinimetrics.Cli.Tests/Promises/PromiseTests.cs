using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Clinimetrics.Data;

namespace Clinimetrics.Cli.Tests;

/// <summary>
/// The files beside this one record what has been released. Add to them; never change or remove what is there.
/// </summary>
public class PromiseTests
{
    private static string Recorded(params string[] parts) =>
        Checkout.PathOf(["tests", "Clinimetrics.Cli.Tests", "Promises", .. parts]);

    [Fact]
    public void The_verbs_their_options_and_the_ledgers_keys_are_those_recorded()
    {
        var verbs = Regex
            .Matches(Run.Of("--help").Output.Split("Commands:")[1], @"^  ([a-z-]+)", RegexOptions.Multiline)
            .Select(verb => verb.Groups[1].Value);
        string[] present = [.. verbs.SelectMany(Options), .. Keys("ledger.json ", typeof(Ledger))];
        var recorded = File.ReadAllLines(Recorded("command-line.txt"));

        Assert.True(
            !recorded.Except(present).Any(),
            $"These were promised and are gone:\n{string.Join('\n', recorded.Except(present))}"
        );
        Assert.True(
            !present.Except(recorded).Any(),
            $"Add these to command-line.txt:\n{string.Join('\n', present.Except(recorded))}"
        );
    }

    [Fact]
    public void Every_version_of_every_format_has_a_recorded_file()
    {
        Assert.All(Directory.GetFiles(Checkout.PathOf("data-schema"), "*.schema.json"), schema =>
        {
            var version = (int)JsonNode.Parse(File.ReadAllText(schema))!["properties"]!["version"]!["const"]!;
            Assert.True(
                File.Exists(
                    Recorded(
                        $"version-{version}",
                        Path.GetFileName(schema).Replace(".schema", "", StringComparison.Ordinal)
                    )
                ),
                schema
            );
        });
    }

    // The made-up instrument reverses b on 0–2 and takes 50 times the mean of a and b.
    [Fact]
    public void Version_1_instruments_studies_and_criteria_open_whole()
    {
        var study = Study.Load(Recorded("version-1", "study.json"));
        var scores = study.Visit("after").Scores("mood");

        Assert.Equal([100, 50, 0], scores["total"].ToArray());
        Assert.Equal([1, 1, 0], scores.Bands("total").Codes);
        Assert.Equal([0, 1, 1], study.Grouping("arm").Codes);
        Assert.Equal([61, double.NaN, 47], study.Numbers("age"));
        Assert.Equal((1, 1, 1), (study.Anchors.Count, study.Retests.Count, study.Hypotheses.Count));
        Assert.Equal(
            Sufficiency.Insufficient,
            CriteriaSets
                .Load(Recorded("version-1", "criteria.json"))
                .Rate(Evidence.Of("total").With(Indicator.Alpha, 0.96))
                .Ratings.Single()
                .Rating
        );
    }

    [Fact]
    public void Version_1_published_figures_designs_and_books_open_whole()
    {
        using var scratch = new Scratch();
        foreach (var file in Directory.GetFiles(Recorded("version-1")))
        {
            scratch.Write(Path.Combine("notebooks", Path.GetFileName(file)), File.ReadAllBytes(file));
        }

        Assert.Equal(
            "women",
            Audit.Of(PublishedFile.Read(Recorded("version-1", "published-figures.json"))).Flags.Single().Figure
        );
        Assert.True(
            StandIn.Generate(scratch.PathOf(Path.Combine("notebooks", "stand-in.json"))).Targets.Single().Agrees
        );
        Assert.Equal("data/a.csv", BookContents.Read(Workspace.At(scratch.Folder)).Needs!["a"]);
    }

    /// <summary>The verb, each option, and each word that an option offers.</summary>
    private static IEnumerable<string> Options(string verb) =>
        Regex
            .Matches(
                Run.Of(verb, "--help").Output,
                @"^  (--[a-z0-9-]+)(?: <([a-z0-9-]+(?:\|[a-z0-9-]+)+)>)?",
                RegexOptions.Multiline
            )
            .SelectMany(option =>
                option
                    .Groups[2]
                    .Value.Split('|')
                    .Select(choice => $"{verb} {option.Groups[1].Value} {choice}".TrimEnd())
            )
            .Prepend(verb);

    /// <summary>The keys of the tool's own records. Those of the libraries' are in their API records.</summary>
    private static IEnumerable<string> Keys(string prefix, Type type) =>
        type.IsGenericType ? Keys(prefix, type.GenericTypeArguments[^1])
        : type.IsPublic ? []
        : type.GetProperties()
            .SelectMany(property =>
            {
                var key = prefix + JsonNamingPolicy.CamelCase.ConvertName(property.Name);
                return Keys(key + "/", property.PropertyType).Prepend(key);
            });
}
