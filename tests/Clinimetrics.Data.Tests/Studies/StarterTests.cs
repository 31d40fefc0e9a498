using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Clinimetrics.Data.Tests;

public sealed class StarterTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_wide_files_draft_loads_and_says_that_it_is_unchecked()
    {
        string data = scratch.Write(
            "in/d.csv",
            "id,Sexo,nombre,x_post_a,x_post_b,x_post_c,x_pre_a,x_pre_b,x_pre_c,success\n"
                + "1,H,Ana Gil,4,4,4,0,1,9,1\n2,M,Eva Paz,3,3,2,1,1,2,2\n3,*,Luz Rey,0,0,0,0,0,0,5\n"
        );
        var guesses = StudyDraft.Write(data, scratch.PathOf("study.json"));
        var study = Study.Load(scratch.Folder);
        Assert.Equal([new("pre", "post")], study.Changes);
        Assert.Equal([12, 8, 0], study.Numbers("total@post"));
        Assert.Equal([double.NaN, 4, 0], study.Numbers("total@pre"));
        Assert.Equal(["H", "M"], Assert.Single(study.Groups).Grouping.Levels);
        Assert.Equal(new ValueRange(0, 12), study.Visit("pre").Scores("x").Definitions[0].Range);
        Assert.Contains(guesses, guess => guess.Contains("\"name\": \"success\"", StringComparison.Ordinal));
        Assert.Contains(study.Findings, finding => finding.Code == "unchecked-draft");
        Refuses(() => StudyDraft.Write(data, scratch.PathOf("study.json")), "exists already");
    }

    [Fact]
    public void A_long_files_draft_finds_the_visits_and_a_built_in_instrument()
    {
        var guesses = StudyDraft.Write(
            scratch.Write(
                "d.csv",
                "record_id,visit,clock_face,clock_hands,clock_numbers\n"
                    + "1,Month 6 (phone),2,4,4\n1,baseline,1,1,1\n2,baseline,0,3.5,99\n"
            ),
            scratch.PathOf("study.json")
        );
        var study = Study.Load(scratch.Folder);
        Assert.Equal(
            [
                [3, double.NaN],
                [10, double.NaN],
            ],
            study.Visits.Select(visit => visit.Scores(Instruments.ClockDrawing)["total"].ToArray())
        );
        Assert.Contains(guesses, guess => guess.Contains("clock-drawing-8", StringComparison.Ordinal));
    }

    [Fact]
    public void A_draft_keeps_the_chosen_rows()
    {
        string data = scratch.Write(
            "d.csv",
            "id,site,clock_face,clock_hands,clock_numbers\n1,north,2,4,4\n2,south,1,1,1\n3,north,0,2,3\n"
        );
        ReadOptions north = new() { Where = new Dictionary<string, IReadOnlyList<string>> { ["site"] = ["north"] } };

        StudyDraft.Write(data, scratch.PathOf("study.json"), options: north);

        Assert.Equal([2 + 4 + 4, 0 + 2 + 3], Study.Load(scratch.Folder).Numbers("total"));
    }

    [Fact]
    public void A_draft_keeps_reading_a_row_as_one_answer()
    {
        string data = scratch.Write(
            "d.csv",
            "id,task,points\n1,clock_face,2\n1,clock_hands,4\n1,clock_numbers,3\n"
                + "2,clock_face,1\n2,clock_hands,0\n2,clock_numbers,2\n"
        );

        StudyDraft.Write(data, scratch.PathOf("study.json"), options: new() { Stacked = ("task", "points") });

        Assert.Equal([2 + 4 + 3, 1 + 0 + 2], Study.Load(scratch.Folder).Numbers("total"));
    }

    [Fact]
    public void An_entry_workbook_is_valid_enforces_each_items_answers_and_reads_as_that_instrument()
    {
        foreach (var instrument in new[] { Instruments.ConstantSecec, Instruments.ClockDrawing, Instruments.Ecvi38 })
        {
            string path = scratch.PathOf($"{instrument.Id}.xlsx");
            EntryWorkbook.Write(instrument, path, Language.Spanish);
            Assert.Equal(0, DataFile.Read(path).Responses(instrument).RowCount);
            using var book = SpreadsheetDocument.Open(path, false);
            Assert.Empty(
                new DocumentFormat.OpenXml.Validation.OpenXmlValidator()
                    .Validate(book)
                    .Select(error => error.Description)
            );
            var rules = book
                .WorkbookPart.WorksheetParts.SelectMany(part => part.Worksheet.Descendants<DataValidation>())
                .ToArray();
            Assert.Equal(instrument.Scorer.Inputs.Count, rules.Count(rule => rule.ShowErrorMessage));
            string[] firstTwo = instrument.Id switch
            {
                "constant-secec" => ["C2:C1048576 list \"0,5,10,15\" ", "D2:D1048576 decimal 0 15"],
                "clock-drawing" => ["C2:C1048576 whole 0 2", "D2:D1048576 custom OR(D2=0,D2=1,D2=2,D2=3,D2=3.5,D2=4) "],
                _ => ["C2:C1048576 whole 1 5", "D2:D1048576 whole 1 5"],
            };
            Assert.Equal(firstTwo, rules.Take(2).Select(Text));
        }
    }

    private static string Text(DataValidation rule) =>
        $"{rule.SequenceOfReferences.InnerText} {rule.Type.InnerText} {rule.Formula1.Text} {rule.Formula2?.Text}";
}
