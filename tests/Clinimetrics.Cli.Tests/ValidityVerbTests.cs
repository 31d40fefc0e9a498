namespace Clinimetrics.Cli.Tests;

public sealed class ValidityVerbTests : IDisposable
{
    private const string Scores = """
        before,after,rating,arm,site,flat,none
        40,55,1,a,x,3,
        35,35,3,b,y,3,
        52,60,2,a,x,3,
        60,58,3,b,x,3,
        28,48,1,a,y,3,
        45,60,3,b,y,3,
        33,41,3,a,x,3,
        50,52,2,b,y,3,
        999,61,9,a,x,3,
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("compare --value after --group arm", "Welch")]
    [InlineData("compare --value before,after --group rating --missing-codes 9,999", "Kruskal")]
    [InlineData("compare --value after --group before --cuts 40,2000 --order low,high,nobody", "nobody")]
    [InlineData("compare --value site --group arm --categorical", "Fisher")]
    [InlineData("compare --value flat --group arm", "flat")]
    [InlineData("compare --value none --group none", "none")]
    [InlineData("compare --value site --group none --categorical", "site")]
    [InlineData(
        "change --before before --after after --anchor rating --improved 1,2 --sem 3 --group arm --missing-codes 9,999",
        "Youden"
    )]
    [InlineData("change --before before --after after --anchor flat --improved 3 --reliability 0.8", "ROC")]
    [InlineData("change --before none --after after --anchor rating --improved 1 --sem 2", "SES")]
    [InlineData("change --before flat --after after --reliability 0.8", "SES")]
    [InlineData("baseline --means after,none --medians before --counts site,none --group arm", "Q1")]
    [InlineData("hypotheses --expect r(before,after)>0.5 --expect r(flat,none)>0", "H2")]
    [InlineData("multitrait --scale one=before,after --scale two=rating,flat", "Spearman")]
    [InlineData("reduce --items before,after,rating,flat,none", "flat")]
    public void EachVerbPrintsInBothLanguagesAndAsJsonEvenWhereNothingIsDefined(string command, string naming)
    {
        string[] words = command.Split(' ');
        Assert.All(new string[][] { [], ["--language", "es"] }, language =>
        {
            var run = On([.. words, .. language]);
            Assert.True(run.ExitCode == 0, run.Messages);
            Assert.Contains(naming, run.Output, StringComparison.Ordinal);
            Assert.DoesNotContain("NaN", run.Output, StringComparison.Ordinal);
        });
        Assert.NotNull(On([.. words, "--json"]).Json["findings"]);
    }

    [Fact]
    public void MissingCodesApplyToScoresAndAnchorAndNoPatientsChangeIsWritten()
    {
        var change = On(
            "change",
            "--before",
            "before",
            "--after",
            "after",
            "--anchor",
            "rating",
            "--improved",
            "1,2",
            "--missing-codes",
            "9,999",
            "--json"
        ).Json;

        // By hand: the eight changes are 15, 0, 8, −2, 20, 15, 8 and 2.
        Assert.Equal(
            (8, 66 / 8.0, 45 / 4.0),
            ((int)change["n"], (double)change["meanChange"], (double)change["anchor"]["micMeanChange"]["estimate"])
        );
        Assert.Null(change["changes"]);
    }

    [Theory]
    [InlineData("change --before before --after after --improved 1", "--anchor")]
    [InlineData("change --before before --after after --anchor rating --improved 1 --not-improved 1,3", "both")]
    [InlineData("compare --value site --group arm", "site")]
    [InlineData("compare --value after --group before --cuts 50,40", "ascending")]
    [InlineData("multitrait --scale before,after", "name and its items")]
    [InlineData("multitrait --items before,after", "Name the scales")]
    [InlineData("baseline", "--means")]
    public void BadInputIsRefusedWithItsCause(string command, string naming)
    {
        var run = On(command.Split(' '));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(naming, run.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void PlanningAndOnePatientNeedNoFile()
    {
        Assert.Equal(158, (int)Run.Of("plan", "--items", "11", "--attrition", "0.3", "--json").Json["recruit"]);
        Assert.Contains("50", Run.Of("plan", "--icc", "0.4").Output, StringComparison.Ordinal);
        Assert.Equal(2, Run.Of("plan", "--items", "11", "--power", "0.8").ExitCode);
        Assert.Contains(
            "reliably improved",
            Run.Of("patient", "--score", "37", "--after", "10", "--sem", "5", "--lower-is-better").Output,
            StringComparison.Ordinal
        );
    }

    private Run On(params string[] words) => Run.Of([words[0], scratch.Write("scores.csv", Scores), .. words[1..]]);
}
