using System.Globalization;
using System.IO.Compression;

namespace Clinimetrics.Data.Tests;

public class BinaryFormatTests
{
    private const string SheetRows = """
        <row r="1"><c r="A1" t="inlineStr"><is><t>Título</t></is></c></row><row r="2"/>
        <row r="3"><c r="B3" t="s"><v>0</v></c><c t="str"><v>note</v></c><c r="D3" t="str"><v>seen</v></c></row>
        <row r="4"><c r="B4" s="2"><f>1+2</f><v>2.9999999999999996</v></c>
        <c r="C4" t="b"><v>1</v></c><c r="D4" s="1"><v>25569</v></c></row>
        <row r="6"><c r="B6" s="1"/></row>
        <row r="7"><c r="B7" t="inlineStr"><is><t> 2,5 </t></is></c><c r="C7" t="e"><v>#N/A</v></c></row>
        """;

    private static readonly (double, string)[] Rows =
    [
        (1, "año"),
        (2, ""),
        (double.NaN, ""),
        (9, "twelve bytes"),
        (95.5, "x"),
        (-250.25, "y"),
    ];

    public static TheoryData<string> Formats =>
        ["sav 0", "sav 1", "sav 2", "dta 113", "dta 114", "dta 115", "dta 117", "dta 118", "dta 119"];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Any_table_is_read_as_it_was_written_in_either_byte_order(string format)
    {
        Random random = new(7);
        double AnyAnswer() =>
            random.Next(4) switch
            {
                0 => double.NaN,
                1 => random.Next(-120, 300),
                2 => random.Next(10),
                _ => random.NextDouble() * 200,
            };
        string AnyNote() => new(random.GetItems("abñé".AsSpan(), random.Next(7)));
        for (int trial = 0; trial < 40; trial++)
        {
            (double Answer, string Note)[] rows =
            [
                .. Enumerable.Range(0, random.Next(12)).Select(_ => (AnyAnswer(), AnyNote())),
            ];
            var data = Csv.Read(Sample(format, rows, bigEndian: trial % 2 == 1));
            Assert.Equal(
                rows.Select(row => row.Answer is 9 or (>= 90 and <= 99) ? double.NaN : row.Answer),
                data["answer"].Numbers
            );
            Assert.Equal(
                rows.Select(row => row.Note),
                Enumerable.Range(0, data.RowCount).Select(row => data["note"].Text(row) ?? "")
            );
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Labels_missing_values_and_dates_are_honoured(string format)
    {
        var data = Csv.Read(Sample(format, Rows));
        Assert.Equal(["-250.25", "Sí", "No"], data.Grouping("answer").Levels);
        Assert.Equal(("Dolor?", "1970-01-01"), (data["answer"].Label, data["seen"].Text(0)));
        Assert.Equal(
            (3, 3, 2),
            DataDescription.Of(data).Columns.Select(column => (column.N, column.Missing, column.CodedMissing)).First()
        );
        Refuses(() => data.Numbers("seen"), "row 1, column seen: '1970-01-01' is not a number");
    }

    [Fact]
    public void A_file_that_codes_yes_and_no_its_own_way_is_read_by_its_labels()
    {
        var instrument = Instrument.Summed("s", new(0, 1), [("total", ["answer"])]);
        var scores = Scoring.Score(Csv.Read(BinarySamples.Sav([(1, ""), (2, "")], 1)).Responses(instrument));
        Assert.Equal([1, 0], scores["total"].ToArray());
        HasFinding(scores, "recoded-by-labels", "2 (No) → 0");
        Refuses(
            () => Csv.Read(BinarySamples.Sav([(1, ""), (2, "")], 1, yes: "Quizá")).Responses(instrument),
            "column answer",
            "1 (Quizá) has no label"
        );
    }

    [Fact]
    public void A_sheet_is_read_as_it_shows()
    {
        var data = Csv.Read(BinarySamples.Xlsx(SheetRows));
        Assert.Equal(["answer", "note", "seen"], data.Names);
        Assert.Equal("3|TRUE|1970-01-01\n2.5||", Csv.Cells(data));
        Refuses(
            () => data.Responses(new ItemSelection { Items = ["answer"], Range = new(3, 4) }),
            "row 7, column answer: '2.5'"
        );
        Refuses(() => Csv.Read(BinarySamples.Xlsx(SheetRows), new() { Sheet = "hoja2" }), "'Hoja1'");
    }

    [Theory]
    [InlineData("<c><f>1+1</f><v/></c>", "never calculated")]
    [InlineData("""<c t="e"><v>#DIV/0!</v></c>""", "#DIV/0!")]
    [InlineData("""<c s="1"><v>45353</v></c>""", "2024-03-02")]
    public void A_cell_without_a_true_number_never_passes_for_a_gap_or_an_answer(string cell, string shown) =>
        Refuses(
            () =>
                Csv.Read(BinarySamples.Xlsx($"""<row><c t="s"><v>0</v></c></row><row>{cell}</row>"""))
                    .Numbers("answer"),
            "row 2, column answer",
            shown
        );

    [Fact]
    public void Sizes_beyond_the_limits_are_refused_before_memory_is_taken()
    {
        var sav = BinarySamples.Sav(Rows, 1);
        BitConverter.GetBytes(int.MaxValue).CopyTo(sav, 80);
        Refuses(() => Csv.Read(sav), "limit of 50,000,000 rows");
        Refuses(
            () => Csv.Read(BinarySamples.Xlsx(new string(' ', 20 << 20), CompressionLevel.Optimal)),
            "bytes unpacked"
        );
        Refuses(
            () => Csv.Read(BinarySamples.Xlsx($"""<row><c t="str"><v>{new string('x', 1_000_001)}</v></c></row>""")),
            "limit of 1,000,000 characters"
        );
    }

    [Theory]
    [MemberData(nameof(Formats))]
    [InlineData("xlsx")]
    public void A_file_cut_short_anywhere_is_refused(string format)
    {
        var whole = Sample(format, Rows);
        string name = format == "xlsx" ? "d.sav" : $"d.{format[..3]}";
        var lengths = Enumerable.Range(1, whole.Length - 1);
        foreach (int length in lengths.Where(length => length % 3 == 0 || length > whole.Length - 200))
        {
            var outcome = Record.Exception(() =>
                Assert.Equal(Csv.Cells(Csv.Read(whole)), Csv.Cells(Csv.Read(whole[..length], name: name)))
            );

            // An old Stata file that ends just after its rows is a whole file without value labels.
            bool isWhole = format is "dta 113" or "dta 114" or "dta 115" && length == whole.Length - 72;
            Assert.True(outcome is InputException || (outcome is null && isWhole), $"cut at {length}: {outcome}");
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    [InlineData("xlsx")]
    [InlineData("csv")]
    public void Changed_bytes_give_a_table_or_a_clear_error_and_take_little_memory(string format)
    {
        Random random = new(11);
        var whole = Sample(format, Rows);
        for (int trial = 0; trial < 600; trial++)
        {
            byte[] bytes = [.. whole];
            for (int changes = random.Next(1, 4); changes > 0; changes--)
            {
                bytes
                    .AsSpan(random.Next(bytes.Length - 4), random.Next(1, 5))
                    .Fill(random.GetItems<byte>([0, 1, 0x7F, 0x80, 0xFF, (byte)'"', (byte)random.Next(256)], 1)[0]);
            }

            long before = GC.GetAllocatedBytesForCurrentThread();
            Dataset data = null;
            var outcome = Record.Exception(() => data = Csv.Read(bytes));
            Assert.True(outcome is null or InputException, $"trial {trial}: {outcome}");
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20 << 20);
            Assert.True(format != "xlsx" || data?.Layout.Format != "Excel" || data.RowCount == 2, $"trial {trial}");
        }
    }

    [Fact]
    public void Changed_XML_in_a_sound_archive_gives_a_table_or_a_clear_error()
    {
        Random random = new(3);
        for (int trial = 0; trial < 500; trial++)
        {
            char[] xml = [.. SheetRows];
            xml[random.Next(xml.Length)] = random.GetItems("<>\"/09-AZse ".AsSpan(), 1)[0];
            var outcome = Record.Exception(() => Csv.Read(BinarySamples.Xlsx(new(xml))));
            Assert.True(outcome is null or InputException, $"trial {trial}: {outcome}");
        }
    }

    private static byte[] Sample(string format, (double, string)[] rows, bool bigEndian = false) =>
        format.Split(' ') switch
        {
            ["sav", var compression] => BinarySamples.Sav(
                rows,
                int.Parse(compression, CultureInfo.InvariantCulture),
                bigEndian
            ),
            ["dta", var release] => BinarySamples.Dta(
                rows,
                int.Parse(release, CultureInfo.InvariantCulture),
                bigEndian
            ),
            ["xlsx"] => BinarySamples.Xlsx(SheetRows),
            _ => "sep=;\r\nTitle\r\n\r\nid;answer;note\r\n007;2,5;\"a \"\"b\"\";\r\nc\"\r\n8;NA;año\r\n"u8.ToArray(),
        };
}
