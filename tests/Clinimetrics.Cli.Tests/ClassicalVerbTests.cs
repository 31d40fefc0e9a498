namespace Clinimetrics.Cli.Tests;

public sealed class ClassicalVerbTests : IDisposable
{
    private readonly Scratch scratch = new();

    // Shrout and Fleiss 1979, table 2: their ICC(3,4) of 0.91 is also alpha, and ICC(2,1) is 0.29.
    private string Judges =>
        scratch.Write("judges.csv", "a,b,c,d\n9,2,5,8\n6,1,3,2\n8,4,6,8\n7,1,2,6\n10,5,6,9\n6,2,4,7\n");

    [Fact]
    public void Results_come_as_json_or_as_tables_in_either_language()
    {
        Near(0.29, (double?)Run.Of("agreement", Judges, "--json").Json["icc"]!["agreementSingle"]!["estimate"], 0.005);
        Assert.Matches(@"Cronbach's alpha \(95% CI\) +0\.909 ", Run.Of("reliability", Judges).Output);
        Assert.Matches(
            @"Alfa de Cronbach \(IC 95%\) +0,909 ",
            Run.Of("reliability", Judges, "--language", "es").Output
        );
    }

    [Fact]
    public void Describe_adds_floor_and_ceiling_for_declared_items_and_their_scores()
    {
        var header = string.Join(',', Enumerable.Range(1, 10).Select(item => $"ases_{item}").Prepend("ases_pain"));
        var ases = scratch.Write("ases.csv", $"{header}\n0,3,3,3,3,3,3,3,3,3,3\n4,1,1,1,1,1,1,1,1,1,1\n");

        Near(
            100.0 / 6,
            (double?)
                Run.Of("describe", Judges, "--range", "1:10", "--json").Json["items"]!["items"]![0]!["ceilingPercent"]
        );
        Assert.Null(Run.Of("describe", Judges, "--json").Json["items"]);
        Assert.Contains(
            "50.0% have the highest possible value of total",
            Run.Of("describe", ases, "--instrument", "ases-p").Output,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("--range", "4:0", "--range takes the lowest and the highest")]
    [InlineData("--deletion", "some", "one of listwise, pairwise")]
    [InlineData("--items", "a,e", "'e'")]
    [InlineData("--rnage", "0:4", "--rnage")]
    public void A_bad_option_exits_with_2_and_prints_no_result(string option, string value, string named)
    {
        var run = Run.Of("reliability", Judges, option, value);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(named, run.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void A_misspelt_verb_suggests_the_nearest() =>
        Assert.StartsWith(
            "There is no verb 'reliabilty'. The nearest name is 'reliability'.",
            Run.Of("reliabilty", Judges).Messages,
            StringComparison.Ordinal
        );

    public void Dispose() => scratch.Dispose();
}
