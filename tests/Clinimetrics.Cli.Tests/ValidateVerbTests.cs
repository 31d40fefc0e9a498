namespace Clinimetrics.Cli.Tests;

public sealed class ValidateVerbTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_short_form_writes_four_files_and_prints_the_ratings()
    {
        MadeUpStudy.Write(scratch, people: 60);
        var run = Validate(
            scratch.PathOf("data.csv"),
            "--items",
            "q1_pre,q2_pre,q3_pre,q4_pre",
            "--range",
            "0:3",
            "--group",
            "sex"
        );
        Assert.Contains("Ratings by COSMIN 2018", run.Output, StringComparison.Ordinal);
        Assert.Equal(
            ["report.docx", "report.html", "results.json", "tables.xlsx"],
            Directory.GetFiles(scratch.PathOf("out")).Select(Path.GetFileName).Order()
        );
    }

    [Theory]
    [InlineData("data.csv", "--items q1_pre,q2_pre", "--range")]
    [InlineData("data.csv", "--items q1_pre,q2_pre --range 0:2", "data.csv, row")]
    [InlineData("data.csv", "--items q1_pre,q2_pre --range 0:3 --group sx", "'sex'")]
    [InlineData("data.csv", "--instrument sst", "sst_1")]
    [InlineData("study.json", "--group sex", "does not go with a study file")]
    public void Bad_input_is_refused_and_nothing_is_written(string file, string options, string cause)
    {
        MadeUpStudy.Write(scratch, people: 60);
        var run = Validate(scratch.PathOf(file), options.Split(' '));
        Assert.Equal((2, "", false), (run.ExitCode, run.Output, Directory.Exists(scratch.PathOf("out"))));
        Assert.Contains(cause, run.Messages, StringComparison.Ordinal);
        Assert.DoesNotContain("$.", run.Messages, StringComparison.Ordinal);
    }

    [BrowserFact]
    public async Task Picking_an_item_changes_the_explorers_panels_and_no_name_runs_as_script()
    {
        const string hostile = "<script>window.ran=1</script>",
            visible = "[...document.querySelectorAll('.cm-panel')].filter(panel => panel.offsetParent)";
        Validate(
            MadeUpStudy.Write(
                scratch,
                120,
                ["q1", hostile, "=1+1", "q4", "q5", "q6"],
                "<img src=x onerror='window.ran=1'>"
            )
        );
        await using var browser = await Browser.Open(scratch.PathOf("out/report.html"), width: 390);
        async Task<string[]> Shown()
        {
            await browser.Page.WaitForExpressionAsync(
                $"{visible}.every(panel => panel.querySelectorAll('.js-plotly-plot .main-svg .trace').length > 3)"
            );
            return await browser.Page.EvaluateExpressionAsync<string[]>(
                $"{visible}.flatMap(panel => [panel.querySelector('table').innerText, ...[...panel.querySelectorAll('figcaption')].map(title => title.textContent)])"
            );
        }

        var first = await Shown();
        await (await browser.Page.QuerySelectorAllAsync(".cm-picker > label"))[1].ClickAsync();
        var second = await Shown();
        Assert.Equal(
            [
                "q1 in figures",
                "The scale without q1",
                "Answers to q1",
                "Category curves: q1",
                "Item curve: q1",
                "Answers by group: q1",
            ],
            first[1..]
        );
        Assert.Equal(first[1..].Select(title => title.Replace("q1", hostile, StringComparison.Ordinal)), second[1..]);
        Assert.NotEqual(first[0], second[0]);

        // The link that a button makes is caught in place of a download.
        await browser.Page.EvaluateExpressionAsync(
            $"window.saved = []; HTMLAnchorElement.prototype.click = function () {{ saved.push(this.href.slice(0, 14)); }}; {visible}[0].querySelectorAll('.cm-save')[0].childNodes.forEach(button => button.click())"
        );
        await browser.Page.WaitForExpressionAsync("saved.length === 2");
        Assert.Equal(
            ["data:image/png", "data:image/svg"],
            (await browser.Page.EvaluateExpressionAsync<string[]>("saved")).Order()
        );
        Assert.True(
            await browser.Page.EvaluateExpressionAsync<bool>(
                "window.ran === undefined && document.documentElement.scrollWidth <= innerWidth && [...document.querySelectorAll('.cm-plot')].every(plot => plot.scrollWidth <= plot.clientWidth + 1)"
            )
        );
        Assert.Empty(browser.Problems);
    }

    private Run Validate(string file, params string[] options) =>
        Run.Of(["validate", file, "--out", scratch.PathOf("out"), "--replicates", "10", .. options]);
}
