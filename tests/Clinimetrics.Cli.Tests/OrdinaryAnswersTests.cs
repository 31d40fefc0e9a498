using System.Text.Json.Nodes;

namespace Clinimetrics.Cli.Tests;

// Synthetic answers, saved in the ways that people save them. The expected result is that of the clean file.
public sealed class OrdinaryAnswersTests : IDisposable
{
    private static readonly string[] Words = ["Never", "Rarely", "Now, and then", "Often", "Always"];
    private static readonly int[][] People = Draw();
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private static int[][] Draw()
    {
        Random random = new(12);
        int[] Person(int level) =>
            [.. Enumerable.Range(0, 4).Select(_ => Math.Clamp(level + random.Next(-2, 3), 1, 5))];
        return [.. Enumerable.Range(0, 60).Select(i => Person(1 + (i % 5)))];
    }

    private string Save(string header, IEnumerable<string> rows) =>
        scratch.Write($"{Guid.NewGuid():N}.csv", string.Join('\n', rows.Prepend(header)));

    private string Coded(Func<int, string> cell, string header = "q1,q2,q3,q4") =>
        Save(header, People.Select(row => string.Join(',', row.Select(cell))));

    private static string Cells(int[] answers) => string.Join(',', answers);

    private static JsonNode Json(params string[] arguments)
    {
        var run = Run.Of([.. arguments, "--json"]);
        Assert.True(run.ExitCode == 0, run.Messages);
        return run.Json;
    }

    private static string Said(JsonNode result, string code) =>
        string.Join(
            ' ',
            result["findings"]
                .AsArray()
                .Where(each => (string)each["code"] == code)
                .Select(each => (string)each["message"])
        );

    private void AlphaIsTheCleanOne(params string[] arguments) =>
        Near(
            (double)Json("reliability", Coded(answer => $"{answer}"))["alpha"]["estimate"],
            (double)Json(["reliability", .. arguments])["alpha"]["estimate"]
        );

    [Fact]
    public void Words_numbered_words_and_patterns_give_the_clean_result()
    {
        string named = Coded(answer => $"{answer}", "\"Today, a\",\"Today, b\",\"Today, c\",\"Today, d\"");

        AlphaIsTheCleanOne(Coded(answer => $"\"{answer} - {Words[answer - 1]}\""));
        AlphaIsTheCleanOne(
            Coded(answer => $"\"{Words[answer - 1]}\""),
            "--labels",
            "never,Rarely,\"Now, and then\",Often,Always"
        );
        AlphaIsTheCleanOne(named, "--items", "today*");
        AlphaIsTheCleanOne(named, "--items", "\"Today, a\", \"Today, b\",\"Today, c..Today, d\"");
        AlphaIsTheCleanOne(
            Save("q1,q2,age,q3,q4", People.Select(row => $"{Cells(row[..2])},50,{Cells(row[2..])}")),
            "--items",
            "q1..q4"
        );
    }

    [Fact]
    public void A_row_an_answer_gives_the_clean_result_and_a_bad_cell_keeps_its_row()
    {
        string[] rows = [.. People.SelectMany((row, id) => row.Select((answer, j) => $"p{id},q{j + 1},{answer}"))];

        AlphaIsTheCleanOne(Save("id,item,answer", rows));
        AlphaIsTheCleanOne(Save("who,what,said", rows), "--stacked", "what,said");
        Assert.Contains(
            "row 242, column q2: '7'",
            Run.Of("reliability", Save("id,item,answer", [.. rows, "x,q2,7"]), "--range", "1:5").Messages
        );
        Assert.Contains("rows 2 and 242", Run.Of("reliability", Save("id,item,answer", [.. rows, rows[0]])).Messages);
        Assert.Equal(
            240,
            (int)Json("compare", Save("id,item,answer", rows), "--value", "answer", "--group", "item")["n"]
        );
    }

    [Fact]
    public void Visits_are_not_taken_for_patients()
    {
        string file = Save(
            "site_id,patient,visit,q1,q2,q3,q4",
            People.SelectMany((row, id) => new[] { $"1,{id},pre,{Cells(row)}", $"1,{id},post,1,1,1,{row[0]}" })
        );
        string twoSites = Save("site,id,q1,q2,q3,q4", People.Select((row, i) => $"{i / 30},{i % 30},{Cells(row)}"));

        Assert.Contains(
            "120 rows come from 60 patients",
            Said(Json("reliability", file, "--items", "q*"), "repeated-ids")
        );
        Assert.Contains("--where visit=", Said(Json("baseline", file, "--means", "q1"), "repeated-ids"));
        Assert.Equal("", Said(Json("reliability", twoSites, "--items", "q*"), "repeated-ids"));
        AlphaIsTheCleanOne(file, "--items", "q*", "--where", "visit=PRE");
        Assert.Contains("'pre'", Run.Of("reliability", file, "--where", "visit=pr").Messages);
    }

    [Theory]
    [InlineData("0 25 50 75 100")]
    [InlineData("2 4 6 8 10")]
    [InlineData("0 0.5 1 1.5 2")]
    public void Codes_in_steps_give_the_measures_and_kappa_of_consecutive_codes(string codes)
    {
        string clean = Coded(answer => $"{answer}"),
            stepped = Coded(answer => codes.Split(' ')[answer - 1]);
        double Kappa(string file) =>
            (double)Json("agreement", file, "--items", "q1,q2")["kappa"]["quadratic"]["estimate"];
        var rasch = Json("rasch", stepped);

        Near((double)Json("rasch", clean)["items"][1]["measure"], (double)rasch["items"][1]["measure"]);
        Near(Kappa(clean), Kappa(stepped));
        Assert.Contains("q1, q2, q3, q4", Said(rasch, "codes-in-steps"));
    }

    [Fact]
    public void Ratings_in_words_have_an_unweighted_kappa_and_nothing_that_needs_an_order()
    {
        var words = Json("agreement", Coded(answer => $"\"{Words[answer - 1]}\""), "--items", "q1,q2");
        var clean = Json("agreement", Coded(answer => $"{answer}"), "--items", "q1,q2");

        Near((double)clean["kappa"]["unweighted"]["estimate"], (double)words["kappa"]["unweighted"]["estimate"]);
        Assert.Null(words["kappa"]["linear"]["estimate"]);
        Assert.Null(words["icc"]["agreementSingle"]["estimate"]);
    }

    [Theory]
    [InlineData("99 in after (row 62)", "change", "--before", "before", "--after", "after", "--bootstrap", "0")]
    [InlineData(
        "Don't know",
        "change",
        "--before",
        "before",
        "--after",
        "q",
        "--anchor",
        "rating",
        "--improved",
        "1",
        "--bootstrap",
        "0"
    )]
    [InlineData("99 in after (row 62)", "compare", "--value", "after", "--group", "arm")]
    [InlineData("99 in after (row 62)", "compare", "--value", "q", "--group", "after", "--cuts", "3")]
    [InlineData("Don't know", "compare", "--value", "q", "--group", "rating")]
    [InlineData("Don't know", "compare", "--value", "arm", "--group", "rating", "--categorical")]
    [InlineData("Don't know", "change", "--before", "before", "--after", "q", "--group", "rating", "--bootstrap", "0")]
    [InlineData("Don't know", "dif", "--items", "before,q", "--group", "rating")]
    [InlineData("99 in after (row 62)", "baseline", "--means", "after")]
    public void Every_verb_names_a_value_that_is_no_answer(string named, params string[] command)
    {
        IEnumerable<string> rows = People.Select(
            (row, i) => $"{Cells(row[..3])},{i % 2},{(row[3] > 2 ? "1 - Better" : "2 - Same")}"
        );
        string file = Save("before,after,q,arm,rating", [.. rows, "2,99,3,1,3 - Don't know"]);

        Assert.Contains(named, Said(Json([command[0], file, .. command[1..]]), "suspect-code"));
    }

    [Theory]
    [InlineData("1,2\n2,3\n99,1", "--missing-codes", "--labels")]
    [InlineData("low,low\nhigh,low\nlow,high", "--labels", "--missing-codes")]
    [InlineData("1,2\n2-3,3\n0,1", "two boxes", "--missing-codes")]
    [InlineData("1,2\n2,3\n4,1\n3,4\n1,1", "counts its answers from", "--missing-codes")]
    public void A_refusal_gives_the_way_out_that_fits(string rows, string fitting, string other)
    {
        var run = Run.Of("reliability", Save("a,b", [rows]), "--items", "a,b", "--range", "0:3");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(fitting, run.Messages);
        Assert.DoesNotContain(other, run.Messages);
    }

    [Theory]
    [InlineData("fila 2, columna a: '9' no es válido. Se admite: números de 0 a 3.", "--range", "0:3")]
    [InlineData("--range admite el valor mínimo y el máximo", "--range", "x")]
    [InlineData("No se reconoce la orden o el argumento '--rango'.", "--rango")]
    public void A_refusal_follows_the_language(string spanish, params string[] options) =>
        Assert.Contains(
            spanish,
            Run.Of(["reliability", Save("a,b", ["9,1"]), "--language", "es", .. options]).Messages
        );
}
