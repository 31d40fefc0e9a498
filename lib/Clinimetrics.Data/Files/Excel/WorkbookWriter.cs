using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Clinimetrics.Data;

/// <summary>The looks that a written cell can have. Each is the place of its format in the workbook's styles.</summary>
internal enum Look : uint
{
    Plain,
    Bold,
    Header,

    /// <summary>Keeps what is typed as text, such as the id 007.</summary>
    Text,

    /// <summary>A number without decimals; each place after this one has one more, up to four.</summary>
    Whole,

    /// <summary>The same five formats, with a star after the number.</summary>
    FlaggedWhole = Whole + 5,
}

/// <summary>A number or a text. A text is always stored as one, and so is never a formula.</summary>
internal readonly record struct SheetCell(string? Text, double Number = double.NaN, Look Look = Look.Plain);

/// <summary>The legal entries of a column, below its header.</summary>
internal sealed record EntryRule(int Column, Item Item, string Title, string Message);

internal sealed record SheetContent(
    string Name,
    IEnumerable<IReadOnlyList<SheetCell>> Rows,
    IReadOnlyList<double> Widths
)
{
    /// <summary>The first row stays in view.</summary>
    public bool HasHeader { get; init; }

    public bool FirstColumnIsText { get; init; }

    public IReadOnlyList<EntryRule> Rules { get; init; } = [];
}

/// <summary>Writes .xlsx workbooks, a row at a time.</summary>
internal static partial class WorkbookWriter
{
    private const int MostRows = 1_048_576,
        MostColumns = 16_384,
        LongestText = 32_767;

    public static void Write(Stream output, IEnumerable<SheetContent> contents)
    {
        using SpreadsheetDocument document = SpreadsheetDocument.Create(output, SpreadsheetDocumentType.Workbook);
        WorkbookPart book = document.AddWorkbookPart();
        book.AddNewPart<WorkbookStylesPart>().Stylesheet = Styles();
        Sheets sheets = new();
        HashSet<string> names = new(["History"], StringComparer.OrdinalIgnoreCase);
        foreach (SheetContent content in contents)
        {
            WorksheetPart part = book.AddNewPart<WorksheetPart>();
            WriteSheet(part, content);
            string plain = NotInNames().Replace(content.Name, " ").Trim(),
                cut = plain == "" ? "Sheet" : plain[..Math.Min(plain.Length, 27)].Trim();
            sheets.Append(
                new Sheet
                {
                    Id = book.GetIdOfPart(part),
                    SheetId = (uint)names.Count,
                    Name = Enumerable.Range(1, 999).Select(n => n == 1 ? cut : $"{cut} {n}").First(names.Add),
                }
            );
        }

        book.Workbook = new Workbook(new BookViews(new WorkbookView()), sheets);
    }

    private static void WriteSheet(WorksheetPart part, SheetContent content)
    {
        using OpenXmlWriter xml = OpenXmlWriter.Create(part);
        xml.WriteStartElement(new Worksheet());
        if (content.HasHeader)
        {
            xml.WriteElement(
                new SheetViews(
                    new SheetView(
                        new Pane
                        {
                            VerticalSplit = 1,
                            TopLeftCell = "A2",
                            ActivePane = PaneValues.BottomLeft,
                            State = PaneStateValues.Frozen,
                        }
                    )
                    {
                        WorkbookViewId = 0,
                    }
                )
            );
        }

        xml.WriteElement(
            new Columns(
                content
                    .Widths.Take(MostColumns)
                    .Select(
                        (width, j) =>
                            new DocumentFormat.OpenXml.Spreadsheet.Column
                            {
                                Min = (uint)j + 1,
                                Max = (uint)j + 1,
                                Width = Math.Clamp(width + 2, 8, 70),
                                CustomWidth = true,
                                Style = (uint)(j == 0 && content.FirstColumnIsText ? Look.Text : Look.Plain),
                            }
                    )
            )
        );
        xml.WriteStartElement(new SheetData());
        foreach ((int i, IReadOnlyList<SheetCell> row) in content.Rows.Index())
        {
            xml.WriteElement(
                i < MostRows && row.Count <= MostColumns
                    ? new Row(
                        row.Index()
                            .Where(cell => cell.Item.Text is not null || double.IsFinite(cell.Item.Number))
                            .Select(cell => CellOf(cell.Item, $"{Letters(cell.Index)}{i + 1}"))
                    )
                    {
                        RowIndex = (uint)i + 1,
                    }
                    : throw new InputException(
                        Tr(
                            $"A sheet holds {MostRows} rows and {MostColumns} columns, and this table has "
                                + $"more. Write it as CSV."
                        )
                    )
            );
        }

        xml.WriteEndElement();
        if (content.Rules.Count > 0)
        {
            xml.WriteElement(new DataValidations(content.Rules.Select(Validation)));
        }

        xml.WriteEndElement();
    }

    private static Cell CellOf(SheetCell cell, string reference)
    {
        Cell written =
            cell.Text is null ? new() { CellValue = new(cell.Number) }
            : cell.Text.Length <= LongestText
                ? new(new InlineString(new Text(Escaped(cell.Text)) { Space = SpaceProcessingModeValues.Preserve }))
                {
                    DataType = CellValues.InlineString,
                }
            : throw new InputException(
                Tr(
                    $"Cell {reference} would have {cell.Text.Length} characters, and a sheet's cell holds "
                        + $"{LongestText}. Write it as CSV."
                )
            );
        (written.CellReference, written.StyleIndex) = (reference, cell.Look == Look.Plain ? null : (uint)cell.Look);
        return written;
    }

    /// <summary>
    /// A list of whole values is offered as one. Decimals in a list would depend on the user's language, so a formula
    /// checks them.
    /// </summary>
    private static DataValidation Validation(EntryRule rule)
    {
        string column = Letters(rule.Column);
        static string Cut(string text, int length) => Escaped(text[..Math.Min(text.Length, length)]);
        DataValidation validation = rule.Item.Values switch
        {
            null => new(
                new Formula1(Spelling.Of(rule.Item.Range.Minimum)),
                new Formula2(Spelling.Of(rule.Item.Range.Maximum))
            )
            {
                Type = rule.Item.IsContinuous ? DataValidationValues.Decimal : DataValidationValues.Whole,
            },
            { Count: <= 40 } values when values.All(double.IsInteger) => new(
                new Formula1($"\"{string.Join(',', values.Select(Spelling.Of))}\"")
            )
            {
                Type = DataValidationValues.List,
            },
            var values => new(
                new Formula1($"OR({string.Join(',', values.Select(value => $"{column}2={Spelling.Of(value)}"))})")
            )
            {
                Type = DataValidationValues.Custom,
            },
        };
        validation.SequenceOfReferences = new() { InnerText = $"{column}2:{column}{MostRows}" };
        (validation.AllowBlank, validation.ShowErrorMessage, validation.ShowInputMessage) = (true, true, true);
        (validation.PromptTitle, validation.Prompt, validation.ErrorTitle, validation.Error) = (
            Cut(rule.Title, 32),
            Cut(rule.Message, 250),
            Cut(rule.Title, 32),
            Cut(rule.Message, 250)
        );
        return validation;
    }

    private static Stylesheet Styles()
    {
        const uint text = 49,
            firstCustom = 164;
        string[] plain = ["0", "0.0", "0.00", "0.000", "0.0000"],
            formats = [.. plain, .. plain.Select(format => $"{format}\"*\"")];
        return new(
            new NumberingFormats(
                formats.Select(
                    (format, i) => new NumberingFormat { NumberFormatId = firstCustom + (uint)i, FormatCode = format }
                )
            ),
            new Fonts(
                new Font(new FontSize { Val = 11 }, new FontName { Val = "Calibri" }),
                new Font(new Bold(), new FontSize { Val = 11 }, new FontName { Val = "Calibri" })
            ),
            new Fills(
                new Fill(new PatternFill { PatternType = PatternValues.None }),
                new Fill(new PatternFill { PatternType = PatternValues.Gray125 })
            ),
            new Borders(new Border(), new Border(new BottomBorder { Style = BorderStyleValues.Thin })),
            new CellFormats([
                new CellFormat(),
                new CellFormat { FontId = 1, ApplyFont = true },
                new CellFormat
                {
                    FontId = 1,
                    BorderId = 1,
                    ApplyFont = true,
                    ApplyBorder = true,
                },
                new CellFormat { NumberFormatId = text, ApplyNumberFormat = true },
                .. formats.Select(
                    (_, i) => new CellFormat { NumberFormatId = firstCustom + (uint)i, ApplyNumberFormat = true }
                ),
            ])
        );
    }

    private static string Letters(int column) =>
        (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    private static string Escaped(string text) => NotInXml().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    [GeneratedRegex(
        @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
    )]
    private static partial Regex NotInXml();

    [GeneratedRegex(@"[\\/?*\[\]:'\p{C}]")]
    private static partial Regex NotInNames();
}
