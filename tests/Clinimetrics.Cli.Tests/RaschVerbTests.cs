namespace Clinimetrics.Cli.Tests;

public class RaschVerbTests
{
    private static Run On(string verb, params string[] options)
    {
        using var scratch = new Scratch();
        var random = new SeededRandom(1);
        var answers = Rasch.Simulate(
            [new("a", [-1, 0]), new("b", [-0.5, 0.5]), new("c", [0, 1])],
            [.. Enumerable.Range(0, 120).Select(_ => random.Normal())]
        );
        var rows = Enumerable
            .Range(0, 120)
            .Select(row =>
                $"{answers[0][row]},{answers[1][row]},{answers[2][row]},{(row % 2 == 0 ? "left" : "right")}\n"
            );
        return Run.Of([verb, scratch.Write("answers.csv", "a,b,c,side\n" + string.Concat(rows)), .. options]);
    }

    [Fact]
    public void Rasch_takes_anchors_groups_and_simulations()
    {
        string[] options =
        [
            "--group",
            "side",
            "--model",
            "pcm",
            "--anchor",
            "a=-1:0.5",
            "--bootstrap",
            "30",
            "--cut-offs",
            "30",
        ];
        var json = On("rasch", [.. options, "--json"]).Json;
        Near(0.5, (double)json["items"]![0]!["thresholds"]![1]!);
        Assert.Equal(5, (int)json["andersen"]!["df"]!);

        var spanish = On("rasch", [.. options, "--language", "es"]);
        Assert.All(
            ["Desplazamiento", "Intervalos bootstrap", "Puntos de corte simulados", "Prueba de Andersen"],
            title => Assert.Contains(title, spanish.Output, StringComparison.Ordinal)
        );
        Assert.Contains("Cut-offs: 100%", spanish.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void Andersens_table_keeps_an_item_whose_top_category_one_group_never_chose()
    {
        using var scratch = new Scratch();
        var random = new SeededRandom(1);
        string Row(int row) => $"{random.Below(3)},{random.Below(3)},{random.Below(2 + (row % 2))},{row % 2}\n";
        var file = scratch.Write("answers.csv", "a,b,c,side\n" + string.Concat(Enumerable.Range(0, 200).Select(Row)));
        var output = Run.Of("rasch", file, "--model", "pcm", "--group", "side").Output;
        Assert.Matches(@"(?s)Andersen's test by side.*\n +c +– +–\s.*No comparable measures for c:", output);
    }

    [Fact]
    public void Dif_leaves_the_group_out_of_the_items() =>
        Assert.Contains("total of 3 items", On("dif", "--group", "side").Output, StringComparison.Ordinal);

    [Theory]
    [InlineData("rasch", "--anchor", "a", "item=measure")]
    [InlineData("rasch", "--model", "2pl", "rsm, pcm")]
    [InlineData("dif", "--criterion", "2", "between 0 and 1")]
    public void A_bad_option_is_refused(string verb, string option, string value, string naming)
    {
        var run = On(verb, "--group", "side", option, value);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(naming, run.Messages, StringComparison.Ordinal);
    }
}
