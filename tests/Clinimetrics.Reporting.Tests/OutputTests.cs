using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Clinimetrics.Reporting.Tests;

public class OutputTests
{
    private const string Hostile = "</script><a href='x'>%{y}&\u001b[2J";

    private static readonly Responses Answers = Responses.FromColumns(
        [Hostile, "b", "c"],
        [
            [0, 1, 2, 3, 1],
            [1, 1, 2, 3, 0],
            [0, 2, 2, 3, 2],
        ],
        new(0, 3)
    );

    [Theory]
    [InlineData(0.125, 2, "0.13", "0,13")]
    [InlineData(-0.004, 2, "0.00", "0,00")]
    [InlineData(12345.6, 0, "12346", "12346")]
    [InlineData(double.NaN, 2, "–", "–")]
    public void Numbers_round_half_away_from_zero_on_any_machine(
        double value,
        int decimals,
        string english,
        string spanish
    )
    {
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "@" } };

        Assert.Equal(new Phrase(english, spanish), Cell.Number(value, decimals).Text);
    }

    [Fact]
    public void A_users_text_stays_text_in_tables_and_charts()
    {
        var presentation = Reliability.Of(Answers).Present();
        var html = Html.Of(presentation);
        var chart = JsonNode.Parse(
            Regex.Match(html, """<script type="application/json">(.*?)</script>""").Groups[1].Value
        )!;

        Assert.DoesNotContain("<a ", html, StringComparison.Ordinal);
        Assert.StartsWith(
            "&lt;/script&gt;&lt;a href='x'&gt;%&#123;y}&amp;",
            (string?)chart["layout"]!["yaxis"]!["ticktext"]![0],
            StringComparison.Ordinal
        );
        Assert.DoesNotContain('\u001b', PlainText.Of(presentation));
    }

    [Fact]
    public void A_diagram_is_well_formed_SVG_that_holds_its_text()
    {
        var svg = XElement.Parse(
            DiagramSvg.Of(
                new("<t>", [new("<b>&", 50, 50, 100, 30)], [new(0, 0, 50, 35) { Label = "<i>", Bend = 9 }])
                {
                    IsSynthetic = true,
                },
                Language.English
            )
        );

        Assert.Equal(
            ["<b>&", "<i>", "synthetic data"],
            svg.Elements().Where(element => element.Name.LocalName == "text").Select(text => text.Value)
        );
    }

    [Fact]
    public void Findings_and_the_synthetic_mark_survive_choosing_one_chart()
    {
        var result = Reliability.Of(Answers) with { Findings = [new(FindingCodes.Synthetic, "Made by a generator.")] };

        var html = Html.Of(result.Show("item–rest"));

        Assert.Contains("Made by a generator.", html, StringComparison.Ordinal);
        Assert.Contains("synthetic data", html, StringComparison.Ordinal);
        Assert.DoesNotContain("<table", html, StringComparison.Ordinal);
        Refuses(() => result.Show("Wright map"), "Wright map", "The scale");
    }

    [Fact]
    public void Json_has_null_for_what_is_undefined_and_no_patients_values()
    {
        var json = JsonNode.Parse(ResultJson.Of(Agreement.Of([5, 5, 5], [5, 5, 5])))!;

        Assert.Null(json["icc"]!["agreementSingle"]!["estimate"]);
        Assert.Equal("undefined", (string?)json["findings"]![0]!["code"]);
        Assert.False(json["blandAltman"]!.AsObject().ContainsKey("differences"));
    }

    [Fact]
    public void A_table_becomes_a_frame_with_unrounded_numbers()
    {
        var frame = new Table(
            "t",
            ["Item", "r"],
            [
                ["a", Cell.Number(1 / 3.0)],
                ["b", Cell.Number(null)],
            ]
        ).ToFrame();

        Assert.Equal(["a", "b"], frame.GetColumn<string>("Item").Values);
        Assert.Equal([1 / 3.0], frame.GetColumn<double>("r").Values);
    }

    [Fact]
    public void Counted_points_stand_for_everyone_however_many_there_are()
    {
        var random = new SeededRandom(3);
        double[] x = [.. Enumerable.Range(0, 20_000).Select(_ => random.Normal())],
            y = [.. x.Select(value => value + random.Normal())];

        var points = Points.Counted(x, y, most: 400);

        Assert.InRange(points.X.Count, 50, 400);
        Assert.Equal(20_000, points.Counts!.Sum());
        Near(x.Sum(), points.X.Zip(points.Counts!, (at, count) => at * count).Sum(), 1e-6);
    }

    [Fact]
    public void Every_result_has_a_layout()
    {
        var results = new[] { typeof(IResult), typeof(Data.Study) }
            .SelectMany(type => type.Assembly.GetExportedTypes())
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IResult)));

        Assert.All(results, result => Assert.NotNull(Layout.Find(result)));
    }
}
