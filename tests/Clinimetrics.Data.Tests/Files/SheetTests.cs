using System.IO.Compression;
using System.Text;

namespace Clinimetrics.Data.Tests;

public class SheetTests
{
    private const string Names = """<row><c t="str"><v>id</v></c><c t="str"><v>a</v></c></row>""";

    [Theory]
    [InlineData("""<c><v>1</v></c><c t="inlineStr"><v>7</v><is><t>7</t></is></c>""", "1|7", "")]
    [InlineData("""<c><v>1</v></c><c t="inlineStr"><is><r><t>1</t></r><r><t>2</t></r></is><v>12</v></c>""", "1|12", "")]
    [InlineData("""<c s="4"><v>7</v></c><c s="3"><v>0.55</v></c>""", "007|55", "percent-cells")]
    [InlineData("""<c s="5"><v>1.1</v></c><c s="5"><v>1.1</v></c>""", "1.10|1.1", "")]
    [InlineData("<c><v>1</v></c><c><f>85/10</f><v>0</v></c>", "1|0", "uncalculated-formulas")]
    [InlineData("<c><f>0+1</f><v>1</v></c><c><f>1-1</f><v>0</v></c>", "1|0", "")]
    public void A_cell_is_read_as_it_shows(string cells, string read, string note)
    {
        var data = Csv.Read(BinarySamples.Xlsx($"{Names}<row>{cells}</row>"));
        Assert.Equal(
            (read, note),
            (Csv.Cells(data), string.Concat(DataDescription.Of(data).Findings.Select(finding => finding.Code)))
        );
    }

    [Fact]
    public void A_zero_is_no_answer_in_a_workbook_that_awaits_calculation()
    {
        var book = BinarySamples.Xlsx(
            $"{Names}<row><c><v>1</v></c><c><f>85/10</f><v>0</v></c></row>",
            settings: """<calcPr fullCalcOnLoad="1"/>"""
        );
        Refuses(() => Csv.Read(book).Numbers("a"), "row 2", "never calculated");
    }

    [Fact]
    public void A_merged_cell_counts_for_its_rows_and_a_formula_under_them_for_none()
    {
        const string rows = """
            <row><c t="str"><v>arm</v></c><c t="str"><v>SST</v></c></row>
            <row><c/><c t="str"><v>q1</v></c><c t="str"><v>q2</v></c></row>
            <row><c t="str"><v>x</v></c><c><v>1</v></c><c><v>2</v></c></row>
            <row><c/><c><v>3</v></c></row>
            <row><c/><c><v>4</v></c></row>
            <row><c/><c><f t="shared" si="0">COUNTIF(B3:B5,1)</f></c><c><f t="shared" si="0"/></c></row>
            """;
        const string merges =
            """<mergeCells><mergeCell ref="A1:A2"/><mergeCell ref="B1:C1"/><mergeCell ref="A3:A4"/></mergeCells>""";
        var data = Csv.Read(BinarySamples.Xlsx(rows, afterRows: merges));
        Assert.Equal(["arm", "q1", "q2"], data.Names);
        Assert.Equal("x|1|2\nx|3|\n|4|", Csv.Cells(data));
        HasFinding(DataDescription.Of(data), "summary-rows", "Row 6");
    }

    [Fact]
    public void An_OpenDocument_sheet_is_read_with_its_repeats_and_without_its_comments()
    {
        const string content = """
            <o:document-content xmlns:o="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
              xmlns:t="urn:oasis:names:tc:opendocument:xmlns:table:1.0"
              xmlns:x="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><o:body><o:spreadsheet>
            <t:table t:name="Empty"/><t:table t:name="Data">
            <t:table-row t:number-rows-repeated="2"><t:table-cell/></t:table-row>
            <t:table-row><t:table-cell><x:p>id</x:p></t:table-cell>
            <t:table-cell><o:annotation><x:p>ask</x:p></o:annotation><x:p>q<x:s/>1</x:p></t:table-cell>
            <t:table-cell><x:p>q2</x:p></t:table-cell></t:table-row>
            <t:table-row t:number-rows-repeated="2">
            <t:table-cell o:value-type="float" o:value="7"><x:p>007</x:p></t:table-cell>
            <t:table-cell t:number-columns-repeated="2" o:value-type="float" o:value="2.5"><x:p>3</x:p></t:table-cell>
            <t:table-cell t:number-columns-repeated="16000"/></t:table-row>
            <t:table-row><t:table-cell o:value-type="float" o:value="8"/>
            <t:table-cell o:value-type="percentage" o:value="0.07"/>
            <t:table-cell o:value-type="date" o:date-value="2024-03-02"/></t:table-row>
            <t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row>
            </t:table></o:spreadsheet></o:body></o:document-content>
            """;
        using MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create))
        using (var part = zip.CreateEntry("content.xml").Open())
        {
            part.Write(Encoding.UTF8.GetBytes(content));
        }

        var data = Csv.Read(bytes.ToArray());
        Assert.Equal(["id", "q 1", "q2"], data.Names);
        Assert.Equal("007|2.5|2.5\n007|2.5|2.5\n8|7|2024-03-02", Csv.Cells(data));
        Refuses(() => data.Numbers("q2"), "sheet Data, row 6");
    }

    [Fact]
    public void An_old_workbook_is_read_and_a_damaged_one_refused()
    {
        // The records of BIFF2: start, label, number and end. A cell has its row, column and three bytes of style.
        static byte[] Record(byte kind, params byte[] body) => [kind, 0, (byte)body.Length, 0, .. body];
        static byte[] Cell(byte kind, byte row, byte[] value) => Record(kind, [row, 0, 0, 0, 0, 0, 0, .. value]);
        byte[] book =
        [
            .. Record(9, 2, 0, 16, 0),
            .. Cell(4, 0, [1, (byte)'a']),
            .. Cell(3, 1, BitConverter.GetBytes(2.5)),
            .. Record(10),
        ];
        Assert.Equal([2.5], Csv.Read(book).Numbers("a"));

        // Record 5 with the flag 1 is an error, and 7 is its code.
        Refuses(() => Csv.Read([.. book[..^4], .. Cell(5, 2, [7, 1]), .. Record(10)]).Numbers("a"), "#DIV/0!");
        Refuses(() => Csv.Read([0xD0, 0xCF, 0x11, 0xE0, .. new byte[600]]), "cannot be read as an .xls workbook");
    }

    [Fact]
    public void A_written_workbook_has_the_parts_and_the_plain_elements_that_openxlsx_looks_for()
    {
        using MemoryStream book = new();
        WorkbookWriter.Write(book, DataSheets.Of(Csv.Read("a\n1\n"), Language.English));
        using ZipArchive zip = new(book);
        string Part(string name) => new StreamReader(zip.GetEntry(name).Open()).ReadToEnd();
        Assert.Contains(
            "<sheets><sheet name=\"Data\" sheetId=\"1\" r:id=\"rId1\"",
            Part("xl/workbook.xml"),
            StringComparison.Ordinal
        );
        Assert.Contains("<c r=\"A2\"><v>1</v></c>", Part("xl/worksheets/sheet1.xml"), StringComparison.Ordinal);
        Assert.Contains(">a</t></si>", Part("xl/sharedStrings.xml"), StringComparison.Ordinal);
    }
}
