namespace Clinimetrics.Data.Tests;

public class HeaderTests
{
    [Theory]
    [InlineData("V1,q1,q2\nResponseID,How well?,How long?\nR_1,1,2\n", "Qualtrics")]
    [InlineData("CASE,q1,q2,STARTED\nInterview number,How well?,How long?,Start\n7,1,2,2024-01-01\n", "SoSci Survey")]
    [InlineData("id,q1,q2\nPatient,How well?,How long?\n7,1,2\n", "")]
    [InlineData("id,q1,q2\n,How well?,How long?\n7,1,2\n", "")]
    public void A_row_of_questions_gives_labels(string text, string export)
    {
        var data = Csv.Read(text);
        Assert.Equal((1, "How well?", export), (data.RowCount, data["q1"].Label, data.Layout.Export ?? ""));
    }

    [Theory]
    [InlineData(
        "Respondent ID,Collector ID,Age?,How often…,\n,,Response,sleep,walk\n11,5,40,1,2\n",
        "Respondent ID|Collector ID|Age?|sleep|walk"
    )]
    [InlineData("id,ASES,,,\n,pain,q1,q2,q3\n1,8,0,1,2\n", "id|pain|q1|q2|q3")]
    [InlineData("id,age,sex,ASES,\n,,,q1,q2\n1,80,F,1,2\n", "id|age|sex|q1|q2")]
    [InlineData("id,Pre,,Post,\n,q1,q2,q1,q2\n1,8,0,1,2\n", "id|Pre q1|Pre q2|Post q1|Post q2")]
    [InlineData("id,,pain,\n1,a,3,x\n", "id|column 2|pain|column 4")]
    [InlineData("Exported by Ana, ward B, in March\nid,pain,sleep\n1,2,3\n", "id|pain|sleep")]
    [InlineData("Shoulder study,Madrid,2024\nage,pain,sleep\n61,2,3\n", "age|pain|sleep")]
    [InlineData("name,1,2,3\nAna,4,4,2\n", "name|1|2|3")]
    [InlineData("id,a,b\n,-,-\n1,2,3\n", "id|a|b")]
    public void The_names_are_found_and_the_patient_is_kept(string text, string names)
    {
        var data = Csv.Read(text);
        Assert.Equal((names, 1), (string.Join('|', data.Names), data.RowCount));
    }

    [Theory]
    [InlineData("id,a,b\n1,refused,absent\n2,1,2\n3,2,2\n")]
    [InlineData("id,a,b\nP1,refused,absent\nP2,1,2\nP3,2,2\n")]
    [InlineData("id,a,,\nP1,Often,Never,x\nP2,Often,Never,x\nP3,Often,Never,y\n")]
    [InlineData("a,b\nNever,Often\nOften,Rarely\nAlways,Always\n")]
    public void A_patient_who_answers_in_words_is_no_header(string text) => Assert.Equal(3, Csv.Read(text).RowCount);

    [Theory]
    [InlineData("P1,F,3,1\nP2,M,2,2\nP3,F,1,4\n")]
    [InlineData("A study\nAna,F,Lugo,3\nEva,F,Vigo,2\n")]
    public void A_file_without_names_is_refused(string text) => Refuses(() => Csv.Read(text), "person's row");

    [Theory]
    [InlineData("  a   b\n 1.5  NA\n  2 \t 3\n", "a|b", "1.5|\n2|3")]
    [InlineData("a b\n1,5 2\n2,5 3\n", "a|b", "1.5|2\n2.5|3")]
    [InlineData("1 2\n3 4\n", "V1|V2", "1|2\n3|4")]
    [InlineData("\"id\" \"a b\"\n\"1\" \"x y\" 2\n\"2\" \"z\" 3\n", "row|id|a b", "1|x y|2\n2|z|3")]
    [InlineData("a\tb\n1\t5\t2\n3\t5\t3\n", "row|a|b", "1|5|2\n3|5|3")]
    [InlineData("pain score\n1\n2\n", "pain score", "1\n2")]
    [InlineData("visit\nweek 1\nweek 2\n", "visit", "week 1\nweek 2")]
    public void Spaces_and_row_names_are_read(string text, string names, string cells) =>
        Assert.Equal((names, cells), (string.Join('|', Csv.Read(text).Names), Csv.Cells(Csv.Read(text))));

    [Theory]
    [InlineData("id,vas\n1,2,5\n2,3,5\n", "3 cells, and the header 2")]
    [InlineData("a b c\n1 2 3\n1 3\n4 5 6\n", "row 3: it has 2 cells for 3 columns")]
    public void Cells_that_may_have_slipped_are_refused(string text, string cause) =>
        Refuses(() => Csv.Read(text), cause);
}
