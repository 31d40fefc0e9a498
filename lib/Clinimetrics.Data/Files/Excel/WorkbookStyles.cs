using DocumentFormat.OpenXml.Spreadsheet;

namespace Clinimetrics.Data;

/// <summary>The styles of a written workbook: one cell format for each <see cref="Look"/>, in their order.</summary>
internal static class WorkbookStyles
{
    private const uint TextFormat = 49,
        FirstCustomFormat = 164;

    public static Stylesheet OfLooks()
    {
        string[] plain = ["0", "0.0", "0.00", "0.000", "0.0000"],
            codes = [.. plain, .. plain.Select(code => $"{code}\"*\"")];
        NumberingFormats numbers = new(codes.Select(CustomFormat));
        Fonts fonts = new(
            new Font(new FontSize { Val = 11 }, new FontName { Val = "Calibri" }),
            new Font(new Bold(), new FontSize { Val = 11 }, new FontName { Val = "Calibri" })
        );
        Fills fills = new(
            new Fill(new PatternFill { PatternType = PatternValues.None }),
            new Fill(new PatternFill { PatternType = PatternValues.Gray125 })
        );
        Borders borders = new(new Border(), new Border(new BottomBorder { Style = BorderStyleValues.Thin }));
        return new(numbers, fonts, fills, borders, Looks(codes.Length));
    }

    private static NumberingFormat CustomFormat(string code, int index) =>
        new() { NumberFormatId = FirstCustomFormat + (uint)index, FormatCode = code };

    private static CellFormats Looks(int customFormats)
    {
        static CellFormat Formatted(uint id) => new() { NumberFormatId = id, ApplyNumberFormat = true };
        CellFormat plain = new();
        CellFormat bold = new() { FontId = 1, ApplyFont = true };
        CellFormat header = new()
        {
            FontId = 1,
            BorderId = 1,
            ApplyFont = true,
            ApplyBorder = true,
        };
        IEnumerable<CellFormat> numbers = Enumerable
            .Range(0, customFormats)
            .Select(i => Formatted(FirstCustomFormat + (uint)i));
        return new([plain, bold, header, Formatted(TextFormat), .. numbers]);
    }
}
