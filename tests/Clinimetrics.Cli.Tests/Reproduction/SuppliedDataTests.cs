using System.Globalization;

namespace Clinimetrics.Cli.Tests;

public sealed class SuppliedDataTests : IDisposable
{
    private readonly TestWorkspace workspace = new();

    [Fact]
    public void Changed_answers_move_the_figures_and_change_the_verdicts()
    {
        Assert.Equal(0, workspace.Reproduce("ases-colombia").ExitCode);
        var before = workspace.Figure("r.retest.mean");
        Assert.Equal(
            ("fitted", "agrees", "ases-colombia"),
            ((string?)before["basis"], (string?)before["verdict"], (string?)before["notebook"])
        );
        Assert.Contains(
            $"ases-colombia.html#cell-{before["cell"]}",
            workspace.Page("ledger.html"),
            StringComparison.Ordinal
        );
        Assert.Contains("Synthetic data.", workspace.Page("ases-colombia.html"), StringComparison.Ordinal);

        // Taking the second visit's pain away raises each total by five times that pain.
        var retest = Path.Combine(workspace.Supply("ases-colombia"), "synthetic-retest.csv");
        var rows = File.ReadAllLines(retest).Select(line => line.Split(',')).ToArray();
        Assert.Equal("ases_pain", rows[0][1]);
        var rise = 5 * rows[1..].Average(row => double.Parse(row[1], CultureInfo.InvariantCulture));
        Array.ForEach(rows[1..], row => row[1] = "0");
        File.WriteAllLines(retest, rows.Select(row => string.Join(',', row)));

        Assert.Equal(0, workspace.Reproduce("ases-colombia", "--data", workspace.PathOf("datos")).ExitCode);

        var after = workspace.Figure("r.retest.mean");
        Near((double)before["computed"]! + rise, (double?)after["computed"]);
        Assert.Equal(("supplied", "differs"), ((string?)after["basis"], (string?)after["verdict"]));
        Assert.Equal("agrees", (string?)workspace.Figure("r.n")["verdict"]);
        Assert.DoesNotContain("Synthetic data.", workspace.Page("ases-colombia.html"), StringComparison.Ordinal);
        Assert.Contains("Supplied data.", workspace.Page("ases-colombia.html"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("synthetic-retest.csv", "ases_10", "ases_11", "ases_10")]
    [InlineData("synthetic-test.csv", ",woman,", ",wmoan,", "wmoan")]
    [InlineData("study.json", "\"version\": 1", "\"version\": 1, \"vists\": []", "vists")]
    [InlineData("study.json", "\"retest\"", "\"again\"", "the visit retest")]
    public void A_file_that_does_not_fit_is_refused_before_any_kernel_starts(
        string file,
        string from,
        string to,
        string named
    )
    {
        var path = Path.Combine(workspace.Supply("ases-colombia"), file);
        File.WriteAllText(path, File.ReadAllText(path).Replace(from, to, StringComparison.Ordinal));

        var run = workspace.Reproduce("--data", workspace.PathOf("datos"));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(named, run.Messages, StringComparison.Ordinal);
        Assert.DoesNotContain("started", run.Messages, StringComparison.Ordinal);
    }

    public void Dispose() => workspace.Dispose();
}
