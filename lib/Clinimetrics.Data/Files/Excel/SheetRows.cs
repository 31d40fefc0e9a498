using System.Globalization;
using System.Xml;

namespace Clinimetrics.Data;

/// <summary>What a workbook's sheets share.</summary>
internal sealed record SheetContext(List<string> Strings, bool[] DateStyles, bool CountsFrom1904);

/// <summary>The rows of one worksheet.</summary>
internal sealed class SheetRows(XmlReader xml, SheetContext context, string source) : RowSource
{
    /// <summary>A cell has a number, or a text to be read as if typed, or a word that is never a number.</summary>
    private readonly List<(double Number, string? Text, bool IsWord)> cells = [];
    private readonly TextParts text = new(source);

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
                    strings.Add(text.Read(xml, out _) ?? "");
                }
            }

            return strings;
        }
    }

    public override bool Next()
    {
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                bool isNumbered = int.TryParse(xml.GetAttribute("r"), CultureInfo.InvariantCulture, out int stated);
                Number = isNumbered && stated > Number ? stated : Number + 1;
                ReadRow();
                if (Width > 0)
                {
                    return true;
                }
            }
        }

        return false;
    }

    public override string Text(int cell) =>
        cells[cell].Text ?? (double.IsNaN(cells[cell].Number) ? "" : Spelling.Of(cells[cell].Number));

    public override void AddTo(ReadOnlySpan<ColumnBuilder> columns)
    {
        for (int j = 0; j < Width; j++)
        {
            (double number, string? words, bool isWord) = cells[j];
            if (words is null)
            {
                columns[j].Add(number);
            }
            else if (isWord)
            {
                columns[j].AddWord(words);
            }
            else
            {
                columns[j].Add(words);
            }
        }
    }

    public override void Dispose() => xml.Dispose();

    private void ReadRow()
    {
        cells.Clear();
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
            if (ReadCell(xml.GetAttribute("t"), xml.GetAttribute("s")) is { } cell)
            {
                while (cells.Count < column)
                {
                    cells.Add((double.NaN, null, false));
                }

                cells.Add(cell);
            }
        }

        Width = cells.Count;
    }

    /// <summary>Null for an empty cell.</summary>
    private (double, string?, bool)? ReadCell(string? type, string? style)
    {
        string? value = text.Read(xml, out bool hasFormula);
        if (value is null || (value == "" && type != "str"))
        {
            return hasFormula ? (double.NaN, "(a formula that was never calculated)", true) : null;
        }

        return type is null or "n" ? NumberCell(value, style) : TextCell(value, type);
    }

    private (double, string?, bool) NumberCell(string value, string? style)
    {
        double number = Spelling.Number(value)
            ?? throw new DamagedWorkbookException(Tr($"a number in row {Number} cannot be read"));
        bool isDate =
            uint.TryParse(style, CultureInfo.InvariantCulture, out uint index)
            && index < context.DateStyles.Length
            && context.DateStyles[index];
        if (isDate)
        {
            return (double.NaN, DateOf(number), true);
        }

        // A sheet shows 15 digits, so its 2.9999999999999996 is the answer 3.
        double? shown =
            value.Length > 16 ? Spelling.Number(number.ToString("G15", CultureInfo.InvariantCulture)) : null;
        return (shown ?? number, null, false);
    }

    /// <summary>Null for a text of spaces alone.</summary>
    private (double, string?, bool)? TextCell(string value, string type)
    {
        string typed = type switch
        {
            "s" => SharedString(value),
            "b" => value.Trim() is "0" or "false" ? "FALSE" : "TRUE",
            _ => value,
        };
        ReadOnlySpan<char> trimmed = CellReader.Trim(typed);
        return trimmed.IsEmpty
            ? null
            : (double.NaN, trimmed.Length == typed.Length ? typed : trimmed.ToString(), false);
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
