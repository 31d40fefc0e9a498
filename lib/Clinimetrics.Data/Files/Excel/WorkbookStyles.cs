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
            new Font(new FontSize { Val = 11 }, Black(), new FontName { Val = "Calibri" }),
            new Font(new Bold(), new FontSize { Val = 11 }, Black(), new FontName { Val = "Calibri" })
        );
        Fills fills = new(
            new Fill(new PatternFill { PatternType = PatternValues.None }),
            new Fill(new PatternFill { PatternType = PatternValues.Gray125 })
        );
        Borders borders = new(Underlined(null), Underlined(BorderStyleValues.Thin));
        CellStyleFormats named = new(Formatted(0));
        CellFormats looks = Looks(codes.Length);
        CellStyles normal = new(
            new CellStyle
            {
                Name = "Normal",
                FormatId = 0,
                BuiltinId = 0,
            }
        );

        // Counts and empty sides are optional, but R's openxlsx needs them.
        (numbers.Count, fonts.Count, fills.Count, borders.Count) = (
            Size(numbers),
            Size(fonts),
            Size(fills),
            Size(borders)
        );
        (named.Count, looks.Count, normal.Count) = (Size(named), Size(looks), Size(normal));
        return new(numbers, fonts, fills, borders, named, looks, normal);
    }

    /// <summary>Without a stated colour, openxlsx saves a copy that other readers refuse.</summary>
    private static Color Black() => new() { Rgb = "FF000000" };

    private static uint Size(DocumentFormat.OpenXml.OpenXmlElement list) => (uint)list.ChildElements.Count;

    private static Border Underlined(BorderStyleValues? line)
    {
        BottomBorder bottom = line is { } style ? new(Black()) { Style = style } : new();
        return new(new LeftBorder(), new RightBorder(), new TopBorder(), bottom, new DiagonalBorder());
    }

    private static CellFormat Formatted(uint id, uint font = 0, uint border = 0) =>
        new()
        {
            NumberFormatId = id,
            FontId = font,
            FillId = 0,
            BorderId = border,
            ApplyNumberFormat = true,
            ApplyFont = true,
            ApplyBorder = true,
        };

    private static NumberingFormat CustomFormat(string code, int index) =>
        new() { NumberFormatId = FirstCustomFormat + (uint)index, FormatCode = code };

    private static CellFormats Looks(int customFormats)
    {
        CellFormat plain = Formatted(0),
            bold = Formatted(0, font: 1),
            header = Formatted(0, font: 1, border: 1);
        IEnumerable<CellFormat> numbers = Enumerable
            .Range(0, customFormats)
            .Select(i => Formatted(FirstCustomFormat + (uint)i));
        return new([plain, bold, header, Formatted(TextFormat), .. numbers]);
    }
}
