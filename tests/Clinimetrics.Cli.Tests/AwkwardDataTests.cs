using System.Globalization;
using System.Text.Json.Nodes;

namespace Clinimetrics.Cli.Tests;

public sealed class AwkwardDataTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(
        "change --before a --after b --anchor g --improved 1 --group g --bootstrap 50",
        "intervals/srm/lower",
        "anchor/micMeanChange/upper"
    )]
    [InlineData("rasch --items {0} --bootstrap 30 --cut-offs 30", "bootstrap/personReliability/lower", "cutOffs/q3")]
    public void ASeedDrawsTheSameWhateverTheOrderOfRowsAndColumns(string command, params string[] figures)
    {
        var rows = Answers();
        var first = On(command.Replace("{0}", "a,b,c,d", StringComparison.Ordinal), rows).Json;
        var second = On(command.Replace("{0}", "d,b,a,c", StringComparison.Ordinal), rows.Reverse()).Json;
        Assert.All(figures, figure => Assert.Equal(At(first, figure), At(second, figure), 1e-7));
    }

    [Fact]
    public void AContrastOfEqualLoadingsTakesItsSignFromTheNames() =>
        Assert.All(["a,b", "b,a"], items =>
            Assert.True(
                (double)On($"rasch --items {items}", Answers()).Json["residualContrasts"][0]["loadings"]["a"] > 0
            )
        );

    [Theory]
    [InlineData(1e-12, 0)]
    [InlineData(0.1, 1e8)]
    public void ChangesAndDifferencesDoNotDependOnTheUnit(double unit, double origin)
    {
        // By hand: the changes 1, 1, −1 and 3 have mean 1 and SD √(8/3). Their ranks are 2, 2, 2 and 4, and the
        // positive ones sum to 8.
        double[][] rows =
        [
            .. new (int Before, int After)[] { (1, 2), (6, 7), (4, 3), (2, 5) }.Select(pair =>
                new[] { origin + (unit * pair.Before), origin + (unit * pair.After), 0, 0, 0 }
            ),
        ];
        var change = On("change --before a --after b", rows).Json;
        Assert.Equal(Math.Sqrt(3 / 8.0), At(change, "srm"), 1e-6);
        Assert.Equal((8, 2), (At(change, "wilcoxon/positiveRankSum"), At(change, "wilcoxon/negativeRankSum")));
        Assert.Equal(-1, At(On("agreement --items a,b", rows).Json, "blandAltman/bias/estimate") / unit, 1e-6);
        Assert.Equal(25, (double)On("describe --items a", rows).Json["items"]["items"][0]["atMinimumPercent"]);
    }

    [Fact]
    public void AnItemInAFarLargerUnitStillHasItsAlphaIfDeleted()
    {
        var rest = On("reliability --items b,c,d", Answers()).Json;
        var all = On(
            "reliability --items a,b,c,d",
            Answers().Select(row => (double[])[row[0] * 1e8, .. row[1..]])
        ).Json;
        Assert.Equal(At(rest, "alpha/estimate"), (double)all["items"][0]["alphaIfDeleted"], 1e-9);
    }

    [Theory]
    [InlineData("correlate --items a,b,c", double.NaN, "Nobody answered a")]
    [InlineData("efa --items a,b,c", double.NaN, "Nobody answered a")]
    [InlineData("cfa --items a,b,c", double.NaN, "Nobody answered a")]
    [InlineData("mca --items a,b,c", double.NaN, "Nobody answered a")]
    [InlineData("dif --items a,b,c --group g", double.NaN, "Nobody answered a")]
    [InlineData("rasch --items a,b,c --estimator cml", double.NaN, "Nobody answered a")]
    [InlineData("describe --items a", 1e308, "row 2, column a: '1E+308' is too large")]
    [InlineData("cfa --items a,b,c,g --continuous g", null, "g has just two values")]
    public void ARefusalNamesTheItemAtFault(string command, double? everyAnswerToA, string naming)
    {
        var run = On(command, Answers().Select(row => (double[])[everyAnswerToA ?? row[0], .. row[1..]]));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(naming, run.Messages, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("describe --items a", "a\n3", "undefined")]
    [InlineData("hypotheses --expect r(a,b)>0", "a,b\n1,1\n2,3\n3,2", "undefined")]
    [InlineData(
        "change --before a --after b --anchor g --improved 1",
        "a,b,g\n1,4,1\n2,3,2\n3,2,3\n2,4,9",
        "suspect-code"
    )]
    [InlineData("describe --items a", "a,b,note\n1,2,\"open\n2,2,x\n3,1,shut\"\n1,1,y", "rows-in-a-cell")]
    [InlineData("reliability", "age,a,b,c\n34,0,1,1\n80,2,2,3\n61,3,3,2", "suspect-item")]
    [InlineData("efa", "a,b,c\n1,0.5,0.2\n0.5,1,0.4\n0.2,0.4,1", "suspect-matrix")]
    public void WhatIsUndefinedOrSuspectHasAFinding(string command, string file, string code) =>
        Assert.Contains(code, On(command, file).Json["findings"].AsArray().Select(finding => (string)finding["code"]));

    [Fact]
    public void ARangeOfMissingCodesMayRunDownward() =>
        Assert.Equal(
            2,
            (double)On("describe --items a --missing-codes=-1:-9", "a\n1\n-8\n3").Json["items"]["items"][0]["mean"]
        );

    [Theory]
    [InlineData("compare --value a --group email")]
    [InlineData("baseline --counts email")]
    [InlineData("change --before a --after b --group email")]
    public void AnIdentifierIsNotPrintedAsGroups(string command)
    {
        var run = On(command, "email,a,b\nana@example.org,1,2\nluis@example.org,2,2\neva@example.org,3,5");
        Assert.Equal(2, run.ExitCode);
        Assert.DoesNotContain("example.org", run.Output + run.Messages, StringComparison.Ordinal);
    }

    private static double At(JsonNode result, string path) =>
        (double)path.Split('/').Aggregate(result, (node, key) => node[key]);

    /// <summary>Four items of 0 to 3 on one trait, and two equal groups.</summary>
    private static IEnumerable<double[]> Answers()
    {
        SeededRandom random = new(7, 0);
        return
        [
            .. Enumerable
                .Range(0, 120)
                .Select(row => (Group: row % 2, Trait: random.Normal()))
                .Select(person =>
                    (double[])
                        [
                            .. Enumerable
                                .Range(0, 4)
                                .Select(_ =>
                                    Math.Clamp(Math.Floor(2 + (0.7 * person.Trait) + random.Normal(0, 0.7)), 0, 3)
                                ),
                            person.Group,
                        ]
                ),
        ];
    }

    private Run On(string command, IEnumerable<double[]> rows) =>
        On(
            command,
            string.Join(
                '\n',
                [
                    "a,b,c,d,g",
                    .. rows.Select(row =>
                        string.Join(',', row.Select(value => value.ToString(CultureInfo.InvariantCulture)))
                    ),
                ]
            )
        );

    private Run On(string command, string file)
    {
        string[] words = command.Split(' ');
        return Run.Of([words[0], scratch.Write("data.csv", file), .. words[1..], "--json"]);
    }
}
