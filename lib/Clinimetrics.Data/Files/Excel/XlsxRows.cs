using System.Globalization;
using System.Xml;

namespace Clinimetrics.Data;

/// <summary>What a workbook's sheets share.</summary>
internal sealed record SheetContext(List<string> Strings, NumberFormat[] Formats, bool CountsFrom1904);

/// <summary>The rows of one sheet of an .xlsx workbook.</summary>
internal sealed class XlsxRows : SheetRows
{
    private readonly XmlReader xml;
    private readonly SheetContext context;
    private readonly TextParts text;

    /// <summary>The shared formulas that sum up the cells above them.</summary>
    private readonly HashSet<string> sharedSummaries = [];

    public XlsxRows(XmlReader xml, SheetContext context, MergedCells[] merges, string source)
    {
        (this.xml, this.context, text) = (xml, context, new(source));
        Array.ForEach(merges, Merge);
    }

    public static List<string> SharedStrings(XmlReader xml, string source)
    {
        using (xml)
        {
            List<string> strings = [];
            TextParts text = new(source);
            while (xml.Read())
            {
                if (xml is { NodeType: XmlNodeType.Element, LocalName: "si" })
                {
                    strings.Add(text.Read(xml) ?? "");
                }
            }

            return strings;
        }
    }

    public override void Dispose() => xml.Dispose();

    protected override bool ReadRow()
    {
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                bool isNumbered = int.TryParse(xml.GetAttribute("r"), CultureInfo.InvariantCulture, out int stated);
                Number = isNumbered && stated > Number ? stated : Number + 1;
                ReadCells();
                return true;
            }
        }

        return false;
    }

    private void ReadCells()
    {
        (bool hasCells, int depth, int column) = (!xml.IsEmptyElement, xml.Depth, -1);
        while (hasCells && xml.Read() && xml.Depth > depth)
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                continue;
            }

            int stated = xml.GetAttribute("r") is { } reference ? SheetNotation.ColumnOf(reference) : column + 1;
            column =
                stated > column && stated < SheetNotation.MostColumns
                    ? stated
                    : throw new DamagedWorkbookException(Tr($"the cells of row {Number} are out of order"));
            GridCell cell = ReadCell(xml.GetAttribute("t"), xml.GetAttribute("s"));
            Put(
                column,
                text.Formula is { } formula
                    ? cell with
                    {
                        IsFormula = true,
                        SumsUp = SumsUpColumn(formula, column),
                    }
                    : cell
            );
        }
    }

    private bool SumsUpColumn(string formula, int column)
    {
        bool isSummary = IsSummary(formula, column);
        if (text.SharedAs is not { } shared)
        {
            return isSummary;
        }

        if (isSummary)
        {
            sharedSummaries.Add(shared);
        }

        return sharedSummaries.Contains(shared);
    }

    private GridCell ReadCell(string? type, string? style)
    {
        string? value = text.Read(xml);
        if (value is null || (value == "" && type != "str"))
        {
            return text.Formula is null ? default : GridCell.Uncalculated;
        }

        return type switch
        {
            null or "n" => NumberCell(value, style),
            "s" => GridCell.Typed(SharedString(value)),
            "b" => GridCell.Typed(value.Trim() is "0" or "false" ? "FALSE" : "TRUE"),
            _ => GridCell.Typed(value),
        };
    }

    private GridCell NumberCell(string value, string? style)
    {
        double number = Spelling.Number(value)
            ?? throw new DamagedWorkbookException(Tr($"a number in row {Number} cannot be read"));
        bool isStyled =
            uint.TryParse(style, CultureInfo.InvariantCulture, out uint index) && index < context.Formats.Length;
        NumberFormat format = isStyled ? context.Formats[index] : NumberFormat.General;
        return format.IsDate
            ? GridCell.Word(DateOf(number))
            : GridCell.Of(value.Length > 16 ? GridCell.AsShown(number) : number, format);
    }

    private string SharedString(string index) =>
        uint.TryParse(index, CultureInfo.InvariantCulture, out uint at) && at < context.Strings.Count
            ? context.Strings[(int)at]
            : throw new DamagedWorkbookException(Tr($"a text of row {Number} is absent"));

    /// <summary>Excel counts a 29 February 1900 that never was, so earlier days are one off.</summary>
    private string DateOf(double days) =>
        days is >= 0 and < 1
            ? Dates.Duration(days * 86_400)
            : Dates.Text(context.CountsFrom1904 ? new(1904, 1, 1) : new(1899, 12, days < 61 ? 31 : 30), days * 86_400);
}
