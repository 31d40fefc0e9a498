namespace Clinimetrics.Data.Tests;

public class AnswerCheckTests
{
    private static readonly Instrument Clock = Instruments.ClockDrawing;

    [Fact]
    public void One_message_names_every_illegal_cell_and_absent_column() =>
        Refuses(
            () => Csv.Read("Title\nclock_face,clock_hands,clock_number\n3,3.5,1\n\n1.5,2-3,1\n").Responses(Clock),
            "d.csv: There is no column 'clock_numbers'. The nearest name is 'clock_number'.",
            "d.csv, row 3, column clock_face: '3' is not allowed. Allowed: whole numbers from 0 to 2.",
            "row 5, column clock_face: '1.5'",
            "row 5, column clock_hands: '2-3' is not allowed. Allowed: 0, 1, 2, 3, 3.5, 4."
        );

    [Fact]
    public void The_list_is_capped_and_no_column_hides_another() =>
        Refuses(
            () =>
                Csv.Read($"a,b\n{string.Concat(Enumerable.Repeat("9,1\n", 100))}1,7\n")
                    .Responses(new ItemSelection { Range = new(0, 4) }),
            "row 102, column b: '7'",
            "and 71 more"
        );

    [Fact]
    public void Missing_codes_may_be_numbers_ranges_or_words_and_a_legal_one_is_reported()
    {
        var answers = Csv.Read(" CLOCK_FACE ,Clock_Hands,clock_numbers\n97,No contesta,4\n2,*,1\n")
            .Responses(new ItemSelection { Instrument = Clock, MissingCodes = ["90:99", "no contesta", "*", "4"] });
        Assert.Equal([0, 2], answers.AnswerCounts());
        Assert.Equal(
            ("missing-code-is-legal", "clock_numbers"),
            answers.Findings.Select(finding => (finding.Code, finding.Item)).Single()
        );
    }

    [Fact]
    public void Answers_may_be_given_as_their_labels()
    {
        var data = Csv.Read("ecvi_1a,ecvi_4a,x,y\nMucha,muy  BIEN,Sí,1\nNINGUNA,4 - Mal,no,2\n3,Fair (3),SI,Yes\n");
        var answers = data.Responses(
            new ItemSelection { Instrument = Instruments.Ecvi38, Items = ["ecvi_1a", "ecvi_4a", "x"] }
        );
        Assert.Equal(
            [
                [4, 1, 3],
                [1, 4, 3],
                [1, 0, 1],
            ],
            answers.Names.Select(name => answers[name].ToArray())
        );
        Refuses(() => data.Numbers("y"), "row 4, column y: 'Yes'");
        Refuses(
            () =>
                Csv.Read("ecvi_1a\n2 - Mucha\n")
                    .Responses(new ItemSelection { Instrument = Instruments.Ecvi38, Items = ["ecvi_1a"] }),
            "'2 - Mucha'",
            "Ninguna/Poca"
        );
    }

    [Fact]
    public void Maps_take_names_and_patterns_and_refuse_a_shared_column()
    {
        var data = Csv.Read("Qface,Qhands,digits\n2,4,1\n");
        Assert.Equal(
            7,
            Scoring.Score(
                data.Responses(
                    Clock,
                    new Dictionary<string, string> { ["clock_*"] = "Q*", ["clock_numbers"] = "digits" }
                )
            )["total"][0]
        );
        Refuses(
            () =>
                data.Responses(
                    Clock,
                    new Dictionary<string, string> { ["clock_*"] = "Q*", ["clock_numbers"] = "Qhands" }
                ),
            "Qhands is mapped to clock_hands and clock_numbers"
        );
        Refuses(
            () => data.Responses(Clock, new Dictionary<string, string> { ["clock_fase"] = "Qface" }),
            "'clock_face'"
        );
    }

    [Fact]
    public void Two_columns_with_one_name_are_refused_only_when_used()
    {
        var data = Csv.Read("a,b,a\n1,2,3\n");
        Assert.Equal([2], data.Numbers("b"));
        Refuses(() => data.Numbers("a"), "columns 1 and 3");
    }

    [Fact]
    public void Without_a_range_a_stray_code_or_decimal_is_pointed_out()
    {
        string Codes(string rows) =>
            string.Join(
                ' ',
                Csv.Read($"a,b\n{string.Concat(Enumerable.Repeat("0,4\n", 30))}{rows}")
                    .Responses(new ItemSelection())
                    .Findings.Select(finding => finding.Code)
            );
        Assert.Equal(["suspect-code", "", "fractional-answers"], new[] { "9,1\n", "9,8\n", "2.3,1\n" }.Select(Codes));
    }

    [Fact]
    public void Rows_are_filtered_by_value_or_label_and_keep_their_numbers()
    {
        var data = Csv.Read("sex,age,a\nF,70,1\nm,50,1\n f ,65,9\n");
        Assert.Equal(2, data.Where("sex", "f").RowCount);
        Refuses(
            () => data.Where("age", age => age < 66).Responses(new ItemSelection { Items = ["a"], Range = new(0, 4) }),
            "row 4"
        );
        Refuses(() => data.Where("sex", "female"), "female");
    }

    [Theory]
    [InlineData("x", "ana@example.org|none|-", IdentifierKind.Email)]
    [InlineData("x", "Ana de la Torre|John Doe|María Pérez", IdentifierKind.Name)]
    [InlineData("Apellido", "Pérez|Pérez|gómez", IdentifierKind.Name)]
    [InlineData("x", "+34 600 000 001|(555) 010-0002", IdentifierKind.Telephone)]
    [InlineData("tel", "600000001|600000002", IdentifierKind.Telephone)]
    [InlineData("x", "1941-02-03|12/05/1968|1955-01-01", IdentifierKind.BirthDate)]
    [InlineData("fecha_nacimiento", "03/02/2015", IdentifierKind.BirthDate)]
    [InlineData("NHC", "48213|50177", IdentifierKind.RecordNumber)]
    [InlineData("x", "00000001R|00000002W", IdentifierKind.RecordNumber)]
    [InlineData("x", "4000000001|4000000002|4000000003", IdentifierKind.RecordNumber)]
    [InlineData("x", "12 Example Road|Calle Falsa 1", IdentifierKind.Address)]
    [InlineData("name", "0|1|1", null)]
    [InlineData("name", "Yes|No|Yes", null)]
    [InlineData("dob", "0|1|1", null)]
    [InlineData("address", "0|1|1", null)]
    [InlineData("birth_weight", "3200|2950", null)]
    [InlineData("id", "1001|1002|1003", null)]
    [InlineData("visit_date", "2021-02-03|2022-03-04|2023-01-01", null)]
    [InlineData("redcap_event_name", "baseline|end", null)]
    [InlineData("x", "Very Difficult|Very Difficult|Not Difficult|Somewhat Difficult", null)]
    [InlineData("x", "58.4136888460348|54.2258273618311|25.111990058502", null)]
    public void Identifiers_are_judged_by_content_as_well_as_name(string name, string cells, IdentifierKind? kind)
    {
        var description = DataDescription.Of(new("made up", [Column.OfTexts(name, cells.Split('|'))]));
        Assert.Equal(kind, description.Columns[0].Identifier);
        Assert.Equal(kind is not null, description.Findings.Any(finding => finding.Code == "identifier"));
        Assert.True(kind is null || description.Columns[0] is { Minimum: null, Mean: null, Values: [] });
    }
}
