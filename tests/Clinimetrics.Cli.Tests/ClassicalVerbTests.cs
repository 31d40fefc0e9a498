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
    [InlineData("painReversed")]
    [InlineData("painInClasses")]
    public void Items_can_be_correlated_with_the_weighted_score_less_their_points(string subscale)
    {
        var random = new SeededRandom(1);
        double[] Row(int _) => [random.Below(11), .. Enumerable.Range(0, 10).Select(_ => (double)random.Below(4))];
        double[][] rows = [.. Enumerable.Range(0, 30).Select(Row)];
        var header = string.Join(',', Enumerable.Range(1, 10).Select(item => $"ases_{item}").Prepend("ases_pain"));
        var file = scratch.Write(
            "ases.csv",
            string.Join('\n', rows.Select(row => string.Join(',', row)).Prepend(header))
        );
        string[] command =
        [
            "reliability",
            file,
            "--instrument",
            "ases-p",
            "--subscale",
            subscale,
            "--item-total",
            "score",
        ];

        // In thirds of a point: pain gives 5 points a step, and each of the other items 5/3.
        double[] rest = [.. rows.Select(row => (15 * (10 - row[0])) + (5 * row[2..].Sum()))];
        double[] first = [.. rows.Select(row => row[1])];
        var item = Run.Of([.. command, "--json"]).Json["items"]![1]!;
        Near(MathNet.Numerics.Statistics.Correlation.Pearson(first, rest), (double?)item["restPearson"]);
        Near(MathNet.Numerics.Statistics.Correlation.Spearman(first, rest), (double?)item["restSpearman"]);
        Assert.Contains("the score 'total', with its weights", Run.Of(command).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Small_samples_show_exact_p_values()
    {
        // Each is the most extreme arrangement: 2 of the 20 splits, and 2 of the 64 choices of signs.
        var file = scratch.Write("few.csv", "a,b,g\n1,2,x\n2,4,x\n3,6,x\n4,8,y\n5,10,y\n6,12,y\n");
        Assert.Matches(@"exact p +0\.00 +– +0\.100", Run.Of("compare", file, "--value", "a", "--group", "g").Output);
        Assert.Matches(@"(?s)exact p.* 0\.100 ", Run.Of("compare", file, "--value", "a,b", "--group", "g").Output);
        Assert.Matches(@"(?s)Exact p.* 0\.031", Run.Of("change", file, "--before", "a", "--after", "b").Output);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_MIC_of_the_wrong_sign_keeps_it_and_is_not_compared_with_the_SDC(int better)
    {
        // Everyone got worse; those who say that they improved lost 3 points on average, and the others more.
        int[] gains = [-1, -2, -3, -6, -4, -7, -8, -9];
        var rows = gains.Select((gain, row) => $"{50 + row},{50 + row + (better * gain)},{(row < 4 ? 1 : 0)}\n");
        var file = scratch.Write("worse.csv", "a,b,g\n" + string.Concat(rows));
        string[] change =
        [
            "change",
            file,
            "--before",
            "a",
            "--after",
            "b",
            "--sem",
            "5",
            "--anchor",
            "g",
            "--improved",
            "1",
        ];
        string[] command = better > 0 ? change : [.. change, "--lower-is-better"];

        var json = Run.Of([.. command, "--json"]).Json;
        var codes = json["findings"]!.AsArray().Select(finding => (string?)finding!["code"]).ToArray();
        Near(-3 * better, (double?)json["anchor"]!["micMeanChange"]!["estimate"]);
        Assert.Contains("mic-wrong-sign", codes);
        Assert.DoesNotContain("sdc-above-mic", codes);
        Assert.Matches(@"Mean change [^*\n]* not compared", Run.Of(command).Output);
    }

    [Theory]
    [InlineData("--item-total", "score", "need an instrument")]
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
