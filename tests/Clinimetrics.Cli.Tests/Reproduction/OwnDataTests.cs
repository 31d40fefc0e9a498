using System.Text.Json.Nodes;
using Clinimetrics.Data;

namespace Clinimetrics.Cli.Tests;

// Expected values are the stand-ins' own, read through their unmapped study files.
public sealed class OwnDataTests : IDisposable
{
    private const string Chapter = "shoulder-06-ases-validation";
    private const string OfStandIns = "(?i)stand-in|generator|synthetic";

    private readonly TestWorkspace workspace = new();

    private string Mine => workspace.PathOf("mine");

    public void Dispose() => workspace.Dispose();

    [Fact]
    public void A_wide_Spanish_file_reproduces_the_chapter_at_the_first_attempt()
    {
        Assert.Equal(0, workspace.Reproduce(Chapter).ExitCode);
        Assert.Matches(OfStandIns, ProseOfExecutedNotebook());
        var expected = Figures().Where(figure => (string?)figure["basis"] is "fitted" or "held-out").ToArray();

        var draft = Draft(SpanishExport.Shoulder().Save(workspace.PathOf("hombro.sav")));
        Assert.Contains("Nothing is missing", draft.Messages, StringComparison.Ordinal);
        Assert.Equal(0, workspace.Reproduce(Chapter, "--data", Mine).ExitCode);

        var supplied = Figures().ToDictionary(figure => (string)figure["id"]!);
        Assert.True(expected.Length > 400);
        Assert.All(expected, figure =>
        {
            var ours = supplied[(string)figure["id"]!];
            Assert.Equal(
                ("supplied", (double?)figure["computed"]),
                ((string?)ours["basis"], (double?)ours["computed"])
            );
        });
        Assert.Contains("guesses are still listed", workspace.Page($"{Chapter}.html"), StringComparison.Ordinal);
        Assert.DoesNotMatch(OfStandIns, workspace.Page($"{Chapter}.html"));
        Assert.DoesNotMatch(OfStandIns, workspace.Page("index.html"));
        Assert.DoesNotMatch(OfStandIns, ProseOfExecutedNotebook());
    }

    [Fact]
    public void Only_the_chapters_whose_studies_were_supplied_lose_their_words_on_stand_ins()
    {
        workspace.Supply("ases-colombia");
        AddChapter("ours", "ases-colombia");
        AddChapter("theirs", "shoulder-retest", "ases-colombia");

        Assert.Equal(0, workspace.Reproduce("ours", "theirs", "--data", workspace.PathOf("datos")).ExitCode);

        Assert.DoesNotContain("Made up", workspace.Page("ours.html"), StringComparison.Ordinal);
        Assert.Contains("Made up", workspace.Page("theirs.html"), StringComparison.Ordinal);
        Assert.Matches(@"ours</a> <small>\(supplied data", workspace.Page("index.html"));
        Assert.Matches(@"theirs</a> <small>\(supplied and synthetic", workspace.Page("index.html"));
    }

    [Fact]
    public void The_draft_and_the_check_both_list_all_that_is_missing()
    {
        var columns = SpanishExport.Shoulder();
        columns.RemoveAll(column =>
            column.Name is "edad" or "lado" or "ases3_post" || column.Name.StartsWith("sf", StringComparison.Ordinal)
        );
        columns.Find(column => column.Name == "barthel2_basal")!.Values[0] = 12;
        columns.Find(column => column.Name == "tto")!.Labels[0] = "Grupo A";
        columns.Find(column => column.Name == "tto")!.Labels[1] = "Grupo B";

        var draft = Draft(columns.Save(workspace.PathOf("hombro.sav")));
        var check = workspace.Reproduce("--data", Mine);

        Assert.Equal(2, check.ExitCode);
        string[] faults =
        [
            "given for age",
            "given for side",
            "no column for ases_3.",
            "no column for sf_1,",
            "barthel2_basal: '12'",
            "'Grupo A' (row",
        ];
        Assert.All(faults, fault => Assert.Contains(fault, draft.Output, StringComparison.Ordinal));
        Assert.All(faults, fault => Assert.Contains(fault, check.Messages, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("\"surgery\": \"Cirugía\"", "\"operated\": \"Cirugía\"", "the groups treatment as")]
    [InlineData("\"man\": \"hombre\", \"woman\": \"mujer\"", "\"man\": [1, 2], \"woman\": \"?\"", "nobody is in woman")]
    [InlineData("\"man\": \"hombre\"", "\"boy\": \"hombre\"", "scoring needs age, sex")]
    [InlineData("ases*_post", "ases*_basal", "separate columns for ases-p at baseline and ases-p at follow-up")]
    [InlineData("\"0\": \"No\"", "\"2\": \"No\"", "the variable daily_better with the values 0 = No; 1 = Yes")]
    [InlineData("Barthel over mental:", "Another:", "the hypothesis Barthel over mental")]
    public void A_study_that_loads_is_still_refused_for_what_a_notebook_would_ask_of_it(
        string from,
        string to,
        string fault
    )
    {
        Draft(SpanishExport.Shoulder().Save(workspace.PathOf("hombro.sav")));
        var file = Path.Combine(Mine, "shoulder", "study.json");
        File.WriteAllText(file, File.ReadAllText(file).Replace(from, to, StringComparison.Ordinal));
        Study.Load(file);

        var check = workspace.Reproduce("--data", Mine);

        Assert.Equal(2, check.ExitCode);
        Assert.Contains(fault, check.Messages, StringComparison.Ordinal);
    }

    [Fact]
    public void Codes_without_labels_are_guessed_only_by_custom_and_a_number_is_cut_into_the_bands()
    {
        var columns = SpanishExport.Shoulder();
        var bands = columns.Find(column => column.Name == "imc_cat")!;
        double?[] bmi = [.. bands.Values.Select((band, row) => 15 + (5 * band) + (row % 5))];
        columns = [.. columns.Select(column => column == bands ? new("imc", bmi, []) : column with { Labels = [] })];

        var draft = Draft(columns.Save(workspace.PathOf("hombro.sav")));

        Assert.Matches("sexo. .*NO LABELS.*man = 1; woman = 2", draft.Output);
        Assert.Matches("baja_laboral. .*NO LABELS.*no = 2; yes = 1", draft.Output);
        Assert.Contains("imc, cut at 25, 30", draft.Output, StringComparison.Ordinal);
        Assert.Matches("(?s)Still missing.*tto of .* say which of refused", draft.Output);
    }

    [Fact]
    public void A_long_file_with_items_numbered_through_and_pain_last_gives_the_same_scores()
    {
        string[][] Rows(string visit) =>
            [
                .. File.ReadLines(Checkout.PathOf("notebooks", "data", "ases-colombia", $"synthetic-{visit}.csv"))
                    .Skip(1)
                    .Select(line => line.Split(',')),
            ];
        string Line(string[] row, string visit, string[] once) =>
            string.Join(',', [row[0], visit, .. once, .. row[^10..], row[^11]]);
        string[] lines =
        [
            "paciente,visita,edad,sexo,dx," + string.Join(',', Enumerable.Range(1, 11).Select(item => $"ASES{item}")),
            .. Rows("test").Select(row => Line(row, "1", [row[1], row[2] == "man" ? "H" : "M", row[3]])),
            .. Rows("retest").Select(row => Line(row, "2", ["", "", ""])),
        ];
        File.WriteAllLines(workspace.PathOf("largo.csv"), lines);

        var draft = Draft(workspace.PathOf("largo.csv"), "ases-colombia");

        Assert.Contains("Nothing is missing", draft.Messages, StringComparison.Ordinal);
        var (ours, theirs) = (
            Study.Load(Path.Combine(Mine, "ases-colombia")),
            Study.Load(Checkout.PathOf("notebooks", "data", "ases-colombia"))
        );
        Assert.All(["total@test", "total@retest", "age", "sex", "diagnosis"], name =>
            Assert.Equal(theirs.Numbers(name), ours.Numbers(name))
        );
    }

    private Run Draft(string file, string study = "shoulder")
    {
        var run = Run.Of(
            "draft",
            file,
            "--for",
            study,
            "--workspace",
            workspace.Root,
            "--out",
            Path.Combine(Mine, study, "study.json")
        );
        Assert.True(run.ExitCode == 0, run.Messages);
        return run;
    }

    private void AddChapter(string name, params string[] studies)
    {
        workspace.Add(name, [TestWorkspace.SetUpCell(), .. studies.Select(study => $"Notebook.Study(\"{study}\");")]);
        var path = Path.Combine(workspace.Root, "notebooks", $"{name}.ipynb");
        var notebook = JsonNode.Parse(File.ReadAllText(path))!;
        var aside = """{ "cell_type": "markdown", "source": "## Made up", "metadata": { "tags": ["stand-in"] } }""";
        notebook["cells"]!.AsArray().Add(JsonNode.Parse(aside));
        File.WriteAllText(path, notebook.ToJsonString());
    }

    private IEnumerable<JsonNode> Figures() =>
        JsonNode.Parse(workspace.Page("ledger.json"))!["figures"]!.AsArray().OfType<JsonNode>();

    private string ProseOfExecutedNotebook()
    {
        var cells = NotebookFile.Read(Path.Combine(workspace.Book, $"{Chapter}.ipynb")).Cells;
        return string.Concat(cells.Select(cell => cell.Source));
    }
}
