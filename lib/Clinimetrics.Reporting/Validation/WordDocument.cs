using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using WordTable = DocumentFormat.OpenXml.Wordprocessing.Table;

namespace Clinimetrics.Reporting;

/// <summary>
/// An A4 Word document of headings, paragraphs and journal-style tables: numbered, with three rules and no vertical
/// ones.
/// </summary>
internal sealed class WordDocument(Language language)
{
    /// <summary>Lengths are in twentieths of a point.</summary>
    private const int PageWidth = 11906,
        PageHeight = 16838,
        Margin = 1134,
        TextWidth = PageWidth - (2 * Margin),
        Character = 92,
        Padding = 150;

    private readonly Body body = new();
    private int tables;

    /// <param name="style">Title, Subtitle, Heading1, Heading2, Normal, Listed or Note.</param>
    public void Add(Phrase text, string style = "Normal") => body.Append(Paragraph(text.In(language), style));

    /// <summary>A paragraph that hangs from a bullet or a number.</summary>
    public void AddListed(string mark, Phrase text) =>
        body.Append(new Paragraph(Styled("Listed"), Run(mark), new Run(new TabChar()), Run(text.In(language))));

    public void Add(Table table)
    {
        Add(Tr($"Table {++tables}. {table.Title}"), "Caption");
        int[] widths = Widths(table);
        bool[] numeric = [.. table.Headers.Select((_, j) => table.IsNumeric(j))];
        TableCell CellOf(string text, int j, bool isHeader, bool keepsWithNext) =>
            new(
                new TableCellProperties(
                    new TableCellWidth { Type = TableWidthUnitValues.Dxa, Width = Number(widths[j]) }
                )
                {
                    TableCellBorders = isHeader ? new(new BottomBorder { Val = BorderValues.Single, Size = 4 }) : null,
                    TableCellVerticalAlignment = new()
                    {
                        Val = isHeader ? TableVerticalAlignmentValues.Bottom : TableVerticalAlignmentValues.Top,
                    },
                },
                new Paragraph(
                    new ParagraphProperties(new ParagraphStyleId { Val = isHeader ? "TableHead" : "TableText" })
                    {
                        KeepNext = keepsWithNext ? new() : null,
                        Indentation = j > 0 && !numeric[j] && numeric[j - 1] ? new() { Left = Number(Padding) } : null,
                        Justification = numeric[j] ? new() { Val = JustificationValues.Right } : null,
                    },
                    Run(text)
                )
            );

        // A short table stays on one page with its notes. A long one breaks, and repeats its header.
        body.Append(
            new WordTable([
                new TableProperties(
                    new TableWidth { Type = TableWidthUnitValues.Dxa, Width = Number(widths.Sum()) },
                    new TableBorders(
                        new TopBorder { Val = BorderValues.Single, Size = 8 },
                        new BottomBorder { Val = BorderValues.Single, Size = 8 }
                    ),
                    new TableLayout { Type = TableLayoutValues.Fixed },
                    new TableCellMarginDefault(
                        new TableCellLeftMargin { Width = 60, Type = TableWidthValues.Dxa },
                        new TableCellRightMargin { Width = 60, Type = TableWidthValues.Dxa }
                    )
                ),
                new TableGrid(widths.Select(width => new GridColumn { Width = Number(width) })),
                new TableRow([
                    new TableRowProperties(new CantSplit(), new TableHeader()),
                    .. table.Headers.Select((header, j) => CellOf(header.In(language), j, true, true)),
                ]),
                .. table.Rows.Select(
                    (row, i) =>
                        new TableRow([
                            new TableRowProperties(new CantSplit()),
                            .. row.Select(
                                (cell, j) =>
                                    CellOf(TextOf(cell), j, false, table.Rows.Count <= 20 || i == table.Rows.Count - 1)
                            ),
                        ])
                ),
            ])
        );
        Add(Phrase.Join(" ", table.Notes), "Note");
    }

    /// <param name="footer">Stands before the number on every page.</param>
    public void Write(Stream output, Phrase footer)
    {
        using WordprocessingDocument document = WordprocessingDocument.Create(
            output,
            WordprocessingDocumentType.Document
        );
        MainDocumentPart main = document.AddMainDocumentPart();
        main.AddNewPart<StyleDefinitionsPart>().Styles = Styles();
        main.AddNewPart<DocumentSettingsPart>().Settings = new(
            new Compatibility(
                new CompatibilitySetting
                {
                    Name = CompatSettingNameValues.CompatibilityMode,
                    Uri = "http://schemas.microsoft.com/office/word",
                    Val = "15",
                }
            )
        );
        FooterPart foot = main.AddNewPart<FooterPart>();
        foot.Footer = new(
            new Paragraph(
                Styled("Note"),
                Run($"{footer.In(language)} · "),
                new SimpleField(Run("1")) { Instruction = "PAGE" }
            )
        );
        body.Append(
            new SectionProperties(
                new FooterReference { Type = HeaderFooterValues.Default, Id = main.GetIdOfPart(foot) },
                new PageSize { Width = PageWidth, Height = PageHeight },
                new PageMargin
                {
                    Top = Margin,
                    Bottom = Margin,
                    Left = Margin,
                    Right = Margin,
                    Header = Margin / 2,
                    Footer = Margin / 2,
                    Gutter = 0,
                }
            )
        );
        main.Document = new(body);
    }

    private static string Number(int value) => value.ToString(System.Globalization.CultureInfo.InvariantCulture);

    private static ParagraphProperties Styled(string style) => new(new ParagraphStyleId { Val = style });

    private static Paragraph Paragraph(string text, string style) => new(Styled(style), Run(text));

    /// <summary>A character that XML cannot hold becomes a space.</summary>
    private static Run Run(string text) =>
        new(
            new Text(
                string.Concat(
                    text.EnumerateRunes()
                        .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : " ")
                )
            )
            {
                Space = SpaceProcessingModeValues.Preserve,
            }
        );

    private string TextOf(Cell cell) =>
        (cell.IsNumeric ? cell.Text.In(language).Replace('-', '−') : cell.Text.In(language))
        + (cell.IsFlagged ? "*" : "");

    /// <summary>
    /// Each column gets room for its numbers and its longest word. What is left of the line goes to the texts that
    /// would wrap.
    /// </summary>
    private int[] Widths(Table table)
    {
        // The widest letters count twice, or a short bold header such as "Media" breaks in the middle.
        static int Room(IEnumerable<string> texts) =>
            Padding + (Character * Math.Min(70, texts.Max(text => text.Length + text.Count("MWmw%".Contains))));
        string[][] texts =
        [
            .. table.Headers.Select(
                (header, j) => table.Rows.Select(row => TextOf(row[j])).Prepend(header.In(language)).ToArray()
            ),
        ];
        int[] least =
        [
            .. texts.Select(
                (column, j) =>
                    (j > 0 && !table.IsNumeric(j) ? Padding : 0)
                    + Room(column.SelectMany((text, i) => i > 0 && table.IsNumeric(j) ? [text] : text.Split(' ')))
            ),
        ];
        int[] wanted =
        [
            .. texts.Select(
                (column, j) => Math.Max(0, Room(table.IsNumeric(j) ? column.Skip(1).Append("") : column) - least[j])
            ),
        ];
        int spare = TextWidth - least.Sum(),
            given = Math.Clamp(spare, 0, wanted.Sum());
        return
        [
            .. least.Select(
                (width, j) =>
                    spare < 0
                        ? width * TextWidth / least.Sum()
                        : width + (given * wanted[j] / Math.Max(1, wanted.Sum())) + ((spare - given) / least.Length)
            ),
        ];
    }

    private Styles Styles()
    {
        static Style Of(
            string id,
            string name,
            int size,
            int before,
            int after,
            bool bold = false,
            int? level = null,
            bool keeps = false,
            int hanging = 0
        ) =>
            new(
                new StyleName { Val = name },
                new PrimaryStyle(),
                new StyleParagraphProperties
                {
                    KeepNext = keeps ? new() : null,
                    SpacingBetweenLines = new() { Before = Number(before), After = Number(after) },
                    Indentation = hanging > 0 ? new() { Left = Number(hanging), Hanging = Number(hanging) } : null,
                    OutlineLevel = level is null ? null : new() { Val = level },
                },
                new StyleRunProperties
                {
                    Bold = bold ? new() : null,
                    FontSize = new() { Val = Number(size * 2) },
                }
            )
            {
                Type = StyleValues.Paragraph,
                StyleId = id,
                Default = id == "Normal",
            };
        const string font = "Times New Roman";
        return new(
            new DocDefaults(
                new RunPropertiesDefault(
                    new RunPropertiesBaseStyle(
                        new RunFonts
                        {
                            Ascii = font,
                            HighAnsi = font,
                            ComplexScript = font,
                        },
                        new Languages { Val = language == Language.Spanish ? "es-ES" : "en-GB" }
                    )
                )
            ),
            Of("Normal", "Normal", 11, 0, 120),
            Of("Title", "Title", 18, 0, 80, bold: true),
            Of("Subtitle", "Subtitle", 10, 0, 200),
            Of("Heading1", "heading 1", 14, 320, 100, bold: true, level: 0, keeps: true),
            Of("Heading2", "heading 2", 11, 180, 60, bold: true, level: 1, keeps: true),
            Of("Caption", "caption", 10, 200, 80, bold: true, keeps: true),
            Of("Listed", "Listed", 10, 0, 50, hanging: 380),
            Of("TableHead", "Table Head", 9, 40, 40, bold: true),
            Of("TableText", "Table Text", 9, 25, 25),
            Of("Note", "Table Note", 8, 60, 160)
        );
    }
}
