using System.Globalization;
using System.Text;
using System.Xml;

namespace Clinimetrics.Data;

/// <summary>The rows of an OpenDocument sheet, which writes equal neighbours once, with a count.</summary>
/// <param name="xml">Stands on the sheet's element.</param>
internal sealed class OdsRows(XmlReader xml, string source) : SheetRows
{
    private const string OfficeSpace = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private const string TextSpace = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

    private readonly int sheetDepth = xml.Depth;
    private readonly List<(int Column, GridCell Cell)> row = [];
    private readonly StringBuilder shown = new();
    private int repeatsLeft;

    public override void Dispose() => xml.Dispose();

    protected override bool ReadRow()
    {
        if (repeatsLeft > 0)
        {
            (repeatsLeft, Number) = (repeatsLeft - 1, Number + 1);
        }
        else if (!ReadNewRow())
        {
            return false;
        }

        row.ForEach(each => Put(each.Column, each.Cell));
        return true;
    }

    private static string DateOf(string? value) =>
        DateTime.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out DateTime moment)
            ? Dates.Text(moment)
            : Dates.Invalid;

    private bool ReadNewRow()
    {
        while (xml.Read() && xml.Depth > sheetDepth)
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "table-row" })
            {
                int repeats = Count("number-rows-repeated") - 1;
                Number++;
                ReadCells();
                (repeatsLeft, Number) =
                    row.Count > 0 ? (repeats, Number) : (0, Math.Min(Number + repeats, Limits.Rows));
                return true;
            }
        }

        xml.Close();
        return false;
    }

    private void ReadCells()
    {
        row.Clear();
        (bool hasCells, int depth, int column) = (!xml.IsEmptyElement, xml.Depth, 0);
        while (hasCells && xml.Read() && xml.Depth > depth)
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "table-cell" or "covered-table-cell" })
            {
                continue;
            }

            int end = Math.Min(column + Count("number-columns-repeated"), Limits.Columns + 1);
            Merge(new(column, Number, Number + Count("number-rows-spanned") - 1));
            bool isCovered = xml.LocalName == "covered-table-cell";
            GridCell cell = ReadCell(column);
            for (int j = column; j < end && cell.Kind != GridKind.Empty && !isCovered; j++)
            {
                row.Add((j, cell));
            }

            column = end;
        }
    }

    private GridCell ReadCell(int column)
    {
        string? formula = xml.GetAttribute("formula", OdsSheets.TableSpace);
        string? type = xml.GetAttribute("value-type", OfficeSpace);
        string? value = xml.GetAttribute(
            type is "date" or "boolean" or "string" ? $"{type}-value" : "value",
            OfficeSpace
        );
        string text = ReadShown();
        GridCell cell = type switch
        {
            "float" or "currency" => new(GridKind.Number, NumberOf(value), text == "" ? null : text),
            "percentage" => GridCell.Of(NumberOf(value), new(IsPercent: true)),
            "date" => GridCell.Word(DateOf(value)),
            "time" => GridCell.Word(text == "" ? Dates.Invalid : text),
            "boolean" => GridCell.Typed(value == "true" ? "TRUE" : "FALSE"),
            null when formula is not null && shown.Length == 0 => GridCell.Uncalculated,
            _ => GridCell.Typed(text == "" ? value ?? "" : text),
        };
        return formula is null ? cell : cell with { IsFormula = true, SumsUp = IsSummary(formula, column) };
    }

    private double NumberOf(string? value) =>
        GridCell.AsShown(
            Spelling.Number(value) ?? throw new DamagedWorkbookException(Tr($"a number in row {Number} cannot be read"))
        );

    /// <summary>The cell's own paragraphs, each ended by a line break, and not those of a comment on it.</summary>
    private string ReadShown()
    {
        shown.Clear();
        (bool hasParts, int depth, bool isOwn) = (!xml.IsEmptyElement, xml.Depth, false);
        while (hasParts && xml.Read() && xml.Depth > depth)
        {
            if (xml.Depth == depth + 1)
            {
                isOwn = xml.LocalName == "p";
                shown.Append(isOwn && (xml.IsEmptyElement || xml.NodeType == XmlNodeType.EndElement) ? "\n" : "");
            }
            else if (isOwn)
            {
                shown.Append(xml.NodeType == XmlNodeType.Element ? WhiteSpace() : xml.Value);
            }

            if (shown.Length > Limits.CellLength)
            {
                throw LimitRefusals.LongSheetCell(source);
            }
        }

        return shown.ToString().Trim();
    }

    private string WhiteSpace() =>
        xml.LocalName switch
        {
            "s" => new(' ', Math.Min(Count("c", TextSpace), Limits.CellLength)),
            "tab" => "\t",
            "line-break" => "\n",
            _ => "",
        };

    private int Count(string attribute, string space = OdsSheets.TableSpace) =>
        int.TryParse(xml.GetAttribute(attribute, space), CultureInfo.InvariantCulture, out int count)
            ? Math.Clamp(count, 1, Limits.Rows)
            : 1;
}
