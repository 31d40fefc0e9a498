namespace Clinimetrics.Cli.Tests;

// These start the real kernel.
public sealed class RunnerTests : IDisposable
{
    private readonly TestWorkspace workspace = new();

    [Fact]
    public void A_failing_cell_is_reported_and_the_other_notebooks_finish()
    {
        workspace.Add(
            "fails",
            TestWorkspace.SayProcess("fails"),
            """throw new Exception("<b>no such patient</b>");""",
            """Console.Write("never" + "-run");"""
        );
        workspace.Add("dies", "Environment.Exit(3);");
        workspace.Add("works", TestWorkspace.SayProcess("works"), """Console.Write("año " + 6 * 7);""");

        var run = workspace.Reproduce("fails", "dies", "works");

        Assert.Equal(1, run.ExitCode);
        Assert.Matches(@"fails, cell 3 .*\s.*no such patient", run.Messages);
        Assert.Matches(@"dies, cell 2 .*\s+The kernel stopped", run.Messages);
        Assert.Contains("año 42", workspace.Page("works.ipynb"), StringComparison.Ordinal);
        Assert.DoesNotContain("never-run", workspace.Page("fails.html"), StringComparison.Ordinal);
        Assert.DoesNotContain("<b>", workspace.Page("fails.html"), StringComparison.Ordinal);
        Assert.False(workspace.IsRunning("fails") || workspace.IsRunning("works"));
    }

    [Fact]
    public void A_hung_cell_is_reported()
    {
        workspace.Add("hangs", "System.Threading.Thread.Sleep(-1);");

        var run = workspace.Reproduce("hangs", "--timeout", "1");

        Assert.Equal(1, run.ExitCode);
        Assert.Matches(@"hangs, cell 2 .*\s+The cell did not finish within 1 s", run.Messages);
    }

    [Fact]
    public async Task Cancelling_ends_the_kernel_and_writes_no_book()
    {
        workspace.Add("waits", TestWorkspace.SayProcess("waits") + "System.Threading.Thread.Sleep(-1);");
        using var interruption = new CancellationTokenSource();

        var running = Task.Run(() => workspace.Reproduce(interruption.Token, "waits"));
        while (!File.Exists(workspace.ProcessFile("waits")) && !running.IsCompleted)
        {
            await Task.Delay(50);
        }

        Assert.True(workspace.IsRunning("waits"));
        await interruption.CancelAsync();

        Assert.Equal(1, (await running).ExitCode);
        Assert.False(workspace.IsRunning("waits"));
        Assert.Empty(Directory.GetFiles(workspace.Book));
    }

    [Fact]
    public void Without_the_library_the_first_cell_says_what_to_run()
    {
        workspace.Add("bare", """Environment.CurrentDirectory = "data";""", TestWorkspace.SetUpCell());

        Assert.Contains("clinimetrics setup", workspace.Reproduce("bare").Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void A_notebook_whose_data_is_not_packaged_is_skipped_and_says_so()
    {
        Directory.Delete(Path.Combine(workspace.Root, "notebooks", "data", "real"), recursive: true);

        var run = workspace.Reproduce("real-data");

        Assert.Equal(0, run.ExitCode);
        Assert.Contains("real-data: skipped", run.Messages, StringComparison.Ordinal);
        Assert.Contains("Not run.", workspace.Page("real-data.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void Nothing_of_the_user_is_overwritten_and_a_misspelt_notebook_is_refused()
    {
        var overSources = Run.Of(
            "reproduce",
            "--workspace",
            workspace.Root,
            "--out",
            Path.Combine(workspace.Root, "notebooks")
        );

        Assert.Equal(2, overSources.ExitCode);
        Assert.Contains("would overwrite 00-start-here.ipynb", overSources.Messages, StringComparison.Ordinal);
        Assert.Equal(2, Run.Of("new", workspace.Root).ExitCode);
        Assert.Contains(
            "nearest name is 'real-data'",
            workspace.Reproduce("realdata").Messages,
            StringComparison.Ordinal
        );
    }

    public void Dispose() => workspace.Dispose();
}
