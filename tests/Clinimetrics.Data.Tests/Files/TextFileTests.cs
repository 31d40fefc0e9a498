using System.Globalization;
using System.Text;

namespace Clinimetrics.Data.Tests;

public class TextFileTests
{
    private const string Clean = "id,año,b\n1,2.5,x\n2,,y\n";

    [Theory]
    [InlineData("id;año;b\r\n1;2,5;x\r\n2;;y")]
    [InlineData("id\taño\tb\r1\t2.5\tx\r2\tNA\ty\r")]
    [InlineData("id|año|b\n1|2,5|x\n2|-|y\n\u001a")]
    [InlineData("```csv\nid,año,b\n1,2.5,x\n2,,y\n```\n")]
    [InlineData("sep=;\nid;año;b\n1;2.5;x\n2;#N/A;y\n")]
    [InlineData("Hombro, 2024\n\nid;año;b\n1;2,5;x\n;;\n2;.;y\n\n")]
    [InlineData("Shoulder study,,\nExported,2024-05-01,\nid,año,b\n1,2.5,x\n2,n/a,y\n")]
    [InlineData(" id , \"año\" ,\u00a0b,\n 1 ,\"2,5\", x ,\n2, ,\"y\",\n")]
    public void A_messy_file_gives_what_the_clean_one_does(string text)
    {
        Assert.Equal(Csv.Read(Clean).Names, Csv.Read(text).Names);
        Assert.Equal("1|2.5|x\n2||y", Csv.Cells(Csv.Read(text)));
        Assert.Empty(Csv.Read(text).Findings);
    }

    [Theory]
    [InlineData("utf-8", true, "UTF-8")]
    [InlineData("utf-16", true, "UTF-16")]
    [InlineData("utf-16", false, "UTF-16")]
    [InlineData("utf-16BE", false, "UTF-16BE")]
    [InlineData("utf-32", true, "UTF-32")]
    [InlineData("latin1", false, "Windows-1252")]
    public void The_encoding_is_detected_and_reported(string name, bool marked, string reported)
    {
        var encoding = Encoding.GetEncoding(name);
        var data = Csv.Read([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);
        Assert.Equal(["id", "año", "b"], data.Names);
        Assert.Equal((reported, ",", "."), (data.Layout.Encoding, data.Layout.Separator, data.Layout.DecimalMark));
    }

    [Theory]
    [InlineData("a,b\n1.234,1\n", 1.234)]
    [InlineData("a;b\n1,234;1\n", 1.234)]
    [InlineData("a;b\n1.234;0.5\n", 1.234)]
    [InlineData("a\n1,5\n2\n", 1.5)]
    [InlineData("a,b\n−1.5e1,1\n", -15)]
    public void The_decimal_mark_is_the_files_own_whatever_the_culture(string text, double first)
    {
        CultureInfo.CurrentCulture = new("")
        {
            NumberFormat =
            {
                NumberDecimalSeparator = ",",
                NumberGroupSeparator = ".",
                NegativeSign = "~",
            },
        };
        Assert.Equal(first, Csv.Read(text).Numbers("a")[0]);
    }

    [Theory]
    [InlineData("a;b\n1.234;1\n", "1.234")]
    [InlineData("a,b\n\"1,234\",1\n", "1,234")]
    [InlineData("a;b\n1.234;2,5\n", "1.234")]
    [InlineData("a,b\n\"2,3\",0.5\n1,0.7\n", "2,3")]
    public void A_number_with_two_readings_is_refused_until_the_mark_is_stated(string text, string cell)
    {
        Refuses(() => Csv.Read(text).Numbers("a"), $"row 2, column a: '{cell}'", "--decimal");
        Assert.InRange(Csv.Read(text, new() { DecimalMark = cell[1] }).Numbers("a")[0], 1.234, 2.3);
    }

    [Fact]
    public void One_stray_byte_does_not_spoil_the_accents_of_a_UTF8_file() =>
        Assert.Equal("Sí|año\nSí|1", Csv.Cells(Csv.Read([.. "a,b\nSí,año\nS"u8, 0xED, .. ",1\n"u8])));

    [Fact]
    public void Names_are_found_whatever_stands_between_their_words()
    {
        var data = Csv.Read("Ases 10,ASES1,q1.1\n1,2,3\n");
        Assert.Equal([1, 2, 3], new[] { "ases_10", "ases_1", "q1_1" }.Select(name => data.Numbers(name)[0]));
        Refuses(() => data.Numbers("q11"), "no column 'q11'");
    }

    [Fact]
    public void A_sheet_of_notes_before_the_table_is_passed_over()
    {
        using MemoryStream book = new();
        SheetCell[][] notes =
        [
            [new("Exported"), new("today")],
            [new("By"), new("us")],
        ];
        SheetCell[][] table =
        [
            [new("a"), new("b")],
            [new(null, 1), new(null, 2)],
        ];
        WorkbookWriter.Write(book, [new("Read me", notes, [9]), new("Data", table, [9])]);
        Assert.Equal(
            ("Data", "Read me"),
            (Csv.Read(book.ToArray()).Layout.Sheet, Csv.Read(book.ToArray(), new() { Sheet = "1" }).Layout.Sheet)
        );
    }

    [Fact]
    public void Ids_keep_their_spelling() =>
        Assert.Equal(
            "007|0\n12E3|0\n1.10|0\n123456789012345678|0",
            Csv.Cells(Csv.Read("id,x\n007,0\n12E3,0\n1.10,0\n123456789012345678,0\n"))
        );

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("1,2\n3,4\n", "row 1 should name the columns")]
    [InlineData("a,b\n1,2\n\n3,4,5\n", "row 4: it has 3 cells, and the header 2")]
    [InlineData("a,b\n1,\"open\n2,x\n", "row 2: cell 2 opens a quote")]
    [InlineData("a,b\n1,\"open\n2,\"x\"\n", "row 2: cell 2 opens a quote")]
    [InlineData("a,b\n1,2\0\n", "not text")]
    [InlineData("%PDF-1.4", "PDF")]
    public void What_is_no_table_is_refused_with_its_place(string text, string cause) =>
        Refuses(() => Csv.Read(text), "d.csv", cause);

    [Fact]
    public void Short_rows_are_reported_and_a_quote_within_a_cell_is_text()
    {
        var data = Csv.Read("a,b,c\n1,5\" tall,2\n3,4\n");
        Assert.Equal("1|5\" tall|2\n3|4|", Csv.Cells(data));
        Assert.Contains("row 3", Assert.Single(data.Findings).Message.English, StringComparison.Ordinal);
    }

    [Fact]
    public void Limits_are_stated_and_a_registrys_width_is_within_them()
    {
        static string Wide(int columns)
        {
            string names = string.Join(',', Enumerable.Range(0, columns).Select(j => $"c{j}"));
            return $"{names}\n{string.Join(',', Enumerable.Repeat(1, columns))}\n";
        }

        Assert.Equal(50_000, Csv.Read(Wide(50_000)).Columns.Count);
        Refuses(() => Csv.Read(Wide(50_001)), "limit of 50,000 columns");
        Refuses(() => Csv.Read($"a,b\n1,{new string('x', 1_000_001)}\n"), "row 2", "limit of 1,000,000 characters");
    }

    [Fact]
    public void Exports_of_Qualtrics_and_REDCap_are_known()
    {
        var qualtrics = Csv.Read(
            "StartDate,ResponseId,Q1\nStart Date,Response ID,\"How\nmuch?\"\n"
                + "\"{\"\"ImportId\"\":\"\"startDate\"\"}\",{},{}\n2024-01-01,R_1,3\n"
        );
        Assert.Equal(
            ("Qualtrics", "2024-01-01|R_1|3", "How\nmuch?"),
            (qualtrics.Layout.Export, Csv.Cells(qualtrics), qualtrics["Q1"].Label)
        );
        Assert.Equal(
            1,
            Csv.Read("StartDate,ResponseId,Q1\nStart Date,Response ID,How much?\n2024-01-01,R_1,3\n").RowCount
        );
        var redcap = Csv.Read("record_id,redcap_event_name,gym___1\n1,base_arm_1,Checked\n1,end_arm_1,Unchecked\n");
        Assert.Equal("REDCap", redcap.Layout.Export);
        Assert.Equal([1, 0], redcap.Numbers("gym___1"));
    }

    [Theory]
    [InlineData("csv", Language.English)]
    [InlineData("csv", Language.Spanish)]
    [InlineData("tsv", Language.English)]
    [InlineData("xlsx", Language.English)]
    public void Any_table_is_read_back_as_it_was_written(string extension, Language language)
    {
        using Scratch scratch = new();
        Random random = new(5);
        double AnyWhole(int _) => random.Next(-3, 300);
        string AnyText(int _) => $"x{new string(random.GetItems("a ñ,;\t\"\n|<&_".AsSpan(), random.Next(20)))}😀";
        double AnyPart(int _) => random.Next(3) == 0 ? double.NaN : random.Next(10_000) / 100.0;
        for (int trial = 0; trial < 15; trial++)
        {
            // The longer tables run over the edge of the reader's buffer.
            var rows = Enumerable.Range(0, trial == 0 ? 4000 : random.Next(1, 9));
            Column[] columns =
            [
                new("whole", rows.Select(AnyWhole)),
                Column.OfTexts("text", rows.Select(AnyText)),
                new("part", rows.Select(AnyPart)),
            ];
            Dataset data = new("made up", columns);
            DataFile.Write(data, scratch.PathOf($"d.{extension}"), language);
            Assert.Equal(Csv.Cells(data), Csv.Cells(DataFile.Read(scratch.PathOf($"d.{extension}"))));
        }
    }

    [Fact]
    public void Written_text_cannot_run_as_a_formula()
    {
        using Scratch scratch = new();
        Dataset data = new("made up", [Column.OfTexts("=1+1", ["@SUM(A1)", "-2+3", "-2", "a\u0001_x0041_"])]);
        DataFile.Write(data, scratch.PathOf("d.csv"));
        Assert.StartsWith(
            "'=1+1\n'@SUM(A1)\n'-2+3\n-2\n",
            File.ReadAllText(scratch.PathOf("d.csv")),
            StringComparison.Ordinal
        );
        DataFile.Write(data, scratch.PathOf("d.xlsx"));
        Assert.Equal(Csv.Cells(data), Csv.Cells(DataFile.Read(scratch.PathOf("d.xlsx"))));
        using var book = DocumentFormat.OpenXml.Packaging.SpreadsheetDocument.Open(scratch.PathOf("d.xlsx"), false);
        Assert.Empty(
            new DocumentFormat.OpenXml.Validation.OpenXmlValidator().Validate(book).Select(error => error.Description)
        );
        Assert.Empty(
            book.WorkbookPart.WorksheetParts.Single()
                .Worksheet.Descendants<DocumentFormat.OpenXml.Spreadsheet.CellFormula>()
        );
    }

    [Fact]
    public void Nothing_is_written_over_an_input_and_a_failed_write_leaves_the_old_file()
    {
        using Scratch scratch = new();
        string input = scratch.Write("in.csv", Clean),
            old = scratch.Write("old.xlsx", "old");
        Refuses(
            () =>
                DataFile.Write(
                    DataFile.Read(input).Where(_ => true),
                    Path.Combine(scratch.Folder, "sub", "..", "in.csv")
                ),
            "is an input"
        );
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateSymbolicLink(scratch.PathOf("link"), scratch.Folder);
            Refuses(() => DataFile.Write(DataFile.Read(input), scratch.PathOf("link/in.csv")), "is an input");
        }

        Refuses(() => DataFile.Write(new("made up", [Column.OfTexts("long", [new string('x', 40_000)])]), old), "CSV");
        Assert.Equal([Clean, "old"], Directory.GetFiles(scratch.Folder).Order().Select(File.ReadAllText));
    }
}
