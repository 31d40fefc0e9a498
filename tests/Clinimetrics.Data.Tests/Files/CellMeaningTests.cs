namespace Clinimetrics.Data.Tests;

public class CellMeaningTests
{
    [Theory]
    [InlineData("a,b\n3.5,\"1,2\"\n1,\"2,3\"\n", 3.5, "")]
    [InlineData("a;b\n2,5;1.2\n1;1.3\n", 2.5, "mixed-decimal-marks")]
    [InlineData("a,bmi,a_complete\n\"2,5\",22.1,2\n7,27.3,2\n", 2.5, "")]
    [InlineData("a,b\n1.234,\"1,2\"\n1,\"2,3\"\n", 1.234, "")]
    [InlineData("a,b\n\"2,3\",1\n7,1\n", 2.3, "two-ticks")]
    [InlineData("a;b\n2,3;1\n7;1\n", 2.3, "two-ticks")]
    [InlineData("a;b\n2,3;1\n7,1;1\n", 2.3, "")]
    [InlineData("a,b\n80%,1\n55.5 %,1\n", 80, "percent-cells")]
    public void A_column_goes_by_its_own_cells_and_says_what_is_in_doubt(string text, double first, string note)
    {
        var data = Csv.Read(text);
        Assert.Equal(first, data.Numbers("a")[0]);
        Assert.Equal(
            note,
            string.Concat(
                DataDescription.Of(data).Findings.Where(finding => finding.Item == "a").Select(finding => finding.Code)
            )
        );
        Assert.Empty(data.Findings);
    }

    [Fact]
    public void Two_marks_in_one_column_are_refused() =>
        Refuses(() => Csv.Read("a;b\n2,5;1\n3,5;1\n1.5;1\n").Numbers("a"), "row 4", "'1.5'");

    [Fact]
    public void A_dash_is_a_result_only_beside_a_plus() =>
        Assert.Equal("-|\n+|1\n++|2", Csv.Cells(Csv.Read("jobe,a\n-,-\n+,1\n++,2\n")));

    [Theory]
    [InlineData("csv", Language.English)]
    [InlineData("csv", Language.Spanish)]
    [InlineData("tsv", Language.Spanish)]
    [InlineData("xlsx", Language.Spanish)]
    public void Ids_are_written_as_they_were_read(string extension, Language language)
    {
        using Scratch scratch = new();
        foreach (string name in new[] { "id", "nhc" })
        {
            DataFile.Write(Csv.Read($"{name},a\n1.10,0.5\n1.1,1\n007,2\n"), scratch.PathOf($"d.{extension}"), language);
            Assert.Equal("1.10|0.5\n1.1|1\n007|2", Csv.Cells(DataFile.Read(scratch.PathOf($"d.{extension}"))));
        }
    }

    [Fact]
    public void A_part_file_is_gone_once_it_is_abandoned_and_never_takes_its_place()
    {
        using Scratch scratch = new();
        PartFiles parts = new();
        string target = scratch.PathOf("scores.csv"),
            part = PartFiles.Beside(target);
        using OutputStream output = new(parts.Create(part), parts.ThrowIfAbandoned);
        output.Write("id"u8);
        parts.Abandon();
        Assert.Empty(Directory.GetFiles(scratch.Folder));
        Assert.Throws<OperationCanceledException>(() => output.Write("7"u8));
        Assert.Throws<OperationCanceledException>(() => parts.Move([part], [target]));
        Assert.Throws<OperationCanceledException>(() => parts.Create(part));
    }

    [Fact]
    public void A_draft_tells_a_family_called_other_from_the_other_items()
    {
        using Scratch scratch = new();
        string data = scratch.Write(
            "d.csv",
            "other_1,other_2,other_3,aa,bb,cc\n1,1,1,1,1,1\n2,2,2,2,2,2\n3,3,3,3,3,3\n1,2,3,1,2,3\n"
        );
        StudyDraft.Write(data, scratch.PathOf("study.json"));
        var study = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(scratch.PathOf("study.json")));
        Assert.Contains(
            "\"other\":[\"other_1\",\"other_2\",\"other_3\"],\"other_items\":[\"aa\",\"bb\",\"cc\"]",
            study.ToJsonString(),
            StringComparison.Ordinal
        );
    }
}
