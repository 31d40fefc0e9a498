namespace Clinimetrics.Cli.Tests;

public sealed class IntakeVerbTests : IDisposable
{
    private const string Clocks =
        "Nombre,id,esfera,manos,cifras,total\nAna de la Torre,007,2,\"3,5\",4,0\nJuan Pérez,=8,0,,1,0\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Score_writes_ids_scores_bands_counts_and_reasons()
    {
        var run = Score("--out", scratch.PathOf("out.csv"), "--keep", "id,total");
        Assert.Equal(
            "id,total_in_file,total,total_band,total_answered,total_reason\n007,0,9.5,Not impaired,3,\n'=8,0,,,2,there is no answer to clock_hands\n",
            File.ReadAllText(scratch.PathOf("out.csv"))
        );
        Assert.Contains("decimal mark: comma", run.Messages, StringComparison.Ordinal);
        Assert.Equal("007", (string)Score("--json").Json["rows"][0]["ids"]["id"]);
    }

    [Fact]
    public void An_illegal_cell_gives_exit_code_2_and_no_output()
    {
        var run = Run.Of(
            "score",
            scratch.Write("d.csv", "a,b,c\n2,4,4\n2,5,4\n"),
            "--instrument",
            "clock-drawing",
            "--map",
            "a,b,c",
            "--out",
            scratch.PathOf("out.csv")
        );
        Assert.Equal((2, "", false), (run.ExitCode, run.Output, File.Exists(scratch.PathOf("out.csv"))));
        Assert.Contains("d.csv, row 3, column b: '5'", run.Messages, StringComparison.Ordinal);
        Assert.Equal(
            (2, Clocks),
            (Score("--out", scratch.PathOf("in.csv")).ExitCode, File.ReadAllText(scratch.PathOf("in.csv")))
        );
    }

    [Fact]
    public void Names_are_warned_of_and_never_printed()
    {
        string[] printed =
        [
            Score("--keep", "Nombre").Output,
            Run.Of("describe", scratch.PathOf("in.csv")).Output,
            Run.Of("describe", scratch.PathOf("in.csv"), "--json").Output,
        ];
        Assert.All(printed, text => Assert.DoesNotContain("Torre", text, StringComparison.Ordinal));
        Assert.Contains("Nombre seems to hold people's names", printed[1], StringComparison.Ordinal);
    }

    [Fact]
    public void An_analysis_takes_an_instruments_items_pointing_one_way()
    {
        // Both people answer every GDS item alike: once always toward depression, and once never.
        string file = scratch.Write(
            "gds.csv",
            $"{string.Join(',', Enumerable.Range(1, 15).Select(i => $"q{i}"))}\n1,0,0,0,1,0,1,0,0,0,1,0,1,0,0\n0,1,1,1,0,1,0,1,1,1,0,1,0,1,1\n1,0,0,0,1,0,1,0,0,0,1,0,1,0,0\n"
        );
        Near(
            1,
            (double)
                Run.Of("reliability", file, "--instrument", "gds-15", "--map", "gds_*=q*", "--json").Json["alpha"][
                    "estimate"
                ]
        );
        Assert.Equal(
            2,
            Run.Of("reliability", file, "--instrument", "gds-15", "--map", "gds_*=q*", "--reverse", "gds_1").ExitCode
        );
    }

    private Run Score(params string[] more) =>
        Run.Of([
            "score",
            scratch.Write("in.csv", Clocks),
            "--instrument",
            "clock-drawing",
            "--map",
            "esfera,manos,cifras",
            .. more,
        ]);
}
