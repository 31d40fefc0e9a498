using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using static Clinimetrics.Data.SheetNotation;
using SheetColumn = DocumentFormat.OpenXml.Spreadsheet.Column;

namespace Clinimetrics.Data;

/// <summary>Writes .xlsx workbooks, a row at a time.</summary>
internal static partial class WorkbookWriter
{
    public static void Write(Stream output, IEnumerable<SheetContent> contents)
    {
        using SpreadsheetDocument document = SpreadsheetDocument.Create(output, SpreadsheetDocumentType.Workbook);
        WorkbookPart book = document.AddWorkbookPart();
        book.AddNewPart<WorkbookStylesPart>().Stylesheet = WorkbookStyles.OfLooks();
        Sheets sheets = new();
        HashSet<string> names = new(["History"], StringComparer.OrdinalIgnoreCase);
        foreach ((int index, SheetContent content) in contents.Index())
        {
            WorksheetPart part = book.AddNewPart<WorksheetPart>();
            WriteSheet(part, content);
            Sheet sheet = new()
            {
                Id = book.GetIdOfPart(part),
                SheetId = (uint)index + 1,
                Name = TakeName(content.Name, names),
            };
            sheets.Append(sheet);
        }

        book.Workbook = new Workbook(new BookViews(new WorkbookView()), sheets);
    }

    /// <summary>The nearest name that Excel allows and that is not yet taken.</summary>
    private static string TakeName(string wanted, HashSet<string> taken)
    {
        string plain = NotInNames().Replace(wanted, " ").Trim();
        string cut = plain == "" ? "Sheet" : plain[..Math.Min(plain.Length, 27)].Trim();
        return Enumerable.Range(1, 999).Select(n => n == 1 ? cut : $"{cut} {n}").First(taken.Add);
    }

    private static void WriteSheet(WorksheetPart part, SheetContent content)
    {
        using OpenXmlWriter xml = OpenXmlWriter.Create(part);
        xml.WriteStartElement(new Worksheet());
        if (content.HasHeader)
        {
            xml.WriteElement(FrozenHeader());
        }

        xml.WriteElement(ColumnsOf(content));
        xml.WriteStartElement(new SheetData());
        foreach ((int index, IReadOnlyList<SheetCell> row) in content.Rows.Index())
        {
            xml.WriteElement(RowOf(row, index + 1));
        }

        xml.WriteEndElement();
        if (content.Rules.Count > 0)
        {
            xml.WriteElement(new DataValidations(content.Rules.Select(EntryValidation.Of)));
        }

        xml.WriteEndElement();
    }

    private static SheetViews FrozenHeader()
    {
        Pane belowHeader = new()
        {
            VerticalSplit = 1,
            TopLeftCell = "A2",
            ActivePane = PaneValues.BottomLeft,
            State = PaneStateValues.Frozen,
        };
        return new(new SheetView(belowHeader) { WorkbookViewId = 0 });
    }

    private static Columns ColumnsOf(SheetContent content)
    {
        SheetColumn Sized(double width, int j) =>
            new()
            {
                Min = (uint)j + 1,
                Max = (uint)j + 1,
                Width = Math.Clamp(width + 2, 8, 70),
                CustomWidth = true,
                Style = (uint)(j == 0 && content.FirstColumnIsText ? Look.Text : Look.Plain),
            };
        return new(content.Widths.Take(MostColumns).Select(Sized));
    }

    private static Row RowOf(IReadOnlyList<SheetCell> row, int number)
    {
        if (number > MostRows || row.Count > MostColumns)
        {
            throw WorkbookRefusals.TableTooLarge();
        }

        IEnumerable<Cell> cells = row.Index()
            .Where(cell => cell.Item.Text is not null || double.IsFinite(cell.Item.Number))
            .Select(cell => CellOf(cell.Item, $"{Letters(cell.Index)}{number}"));
        return new(cells) { RowIndex = (uint)number };
    }

    private static Cell CellOf(SheetCell cell, string reference)
    {
        if (cell.Text?.Length > LongestText)
        {
            throw WorkbookRefusals.TextTooLong(reference, cell.Text.Length);
        }

        Cell written = cell.Text is null ? new() { CellValue = new(cell.Number) } : TextCell(cell.Text);
        (written.CellReference, written.StyleIndex) = (reference, cell.Look == Look.Plain ? null : (uint)cell.Look);
        return written;
    }

    private static Cell TextCell(string text)
    {
        Text kept = new(Escaped(text)) { Space = SpaceProcessingModeValues.Preserve };
        return new(new InlineString(kept)) { DataType = CellValues.InlineString };
    }

    [GeneratedRegex(@"[\\/?*\[\]:'\p{C}]")]
    private static partial Regex NotInNames();
}
