using System.Globalization;
using System.Text;
using System.Xml;

namespace Clinimetrics.Data;

/// <summary>What a workbook's sheets share.</summary>
internal sealed record SheetContext(List<string> Strings, bool[] DateStyles, bool CountsFrom1904);

/// <summary>The rows of one worksheet.</summary>
internal sealed class SheetRows(XmlReader xml, SheetContext context, string source) : RowSource
{
    private const int MostColumns = 16_384;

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
                Number =
                    int.TryParse(xml.GetAttribute("r"), CultureInfo.InvariantCulture, out int stated) && stated > Number
                        ? stated
                        : Number + 1;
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
        for (
            int depth = xml.IsEmptyElement ? int.MaxValue : xml.Depth, column = -1;
            depth < int.MaxValue && xml.Read() && xml.Depth > depth;

        )
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                continue;
            }

            int stated = xml.GetAttribute("r") is { } reference ? ColumnOf(reference) : column + 1;
            column =
                stated > column && stated < MostColumns
                    ? stated
                    : throw new InvalidDataException($"the cells of row {Number} are out of order");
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

    private static int ColumnOf(string reference)
    {
        int column = 0;
        for (int i = 0; i < Math.Min(4, reference.Length) && char.IsAsciiLetter(reference[i]); i++)
        {
            column = (column * 26) + (char.ToUpperInvariant(reference[i]) - 'A' + 1);
        }

        return column - 1;
    }

    /// <summary>Null for an empty cell.</summary>
    private (double, string?, bool)? ReadCell(string? type, string? style)
    {
        string? value = text.Read(xml, out bool hasFormula);
        if (value is null || (value == "" && type != "str"))
        {
            return hasFormula ? (double.NaN, "(a formula that was never calculated)", true) : null;
        }

        if (type is null or "n")
        {
            double number = Spelling.Number(value)
                ?? throw new InvalidDataException($"a number in row {Number} cannot be read");
            bool isDate =
                uint.TryParse(style, CultureInfo.InvariantCulture, out uint index)
                && index < context.DateStyles.Length
                && context.DateStyles[index];

            // A sheet shows 15 digits, so its 2.9999999999999996 is the answer 3.
            return isDate
                ? (double.NaN, DateOf(number), true)
                : (
                    value.Length > 16
                        ? Spelling.Number(number.ToString("G15", CultureInfo.InvariantCulture)) ?? number
                        : number,
                    null,
                    false
                );
        }

        string typed = type switch
        {
            "s" => uint.TryParse(value, CultureInfo.InvariantCulture, out uint at) && at < context.Strings.Count
                ? context.Strings[(int)at]
                : throw new InvalidDataException($"a text of row {Number} is absent"),
            "b" => value.Trim() is "0" or "false" ? "FALSE" : "TRUE",
            _ => value,
        };
        ReadOnlySpan<char> trimmed = CellReader.Trim(typed);
        return trimmed.IsEmpty
            ? null
            : (double.NaN, trimmed.Length == typed.Length ? typed : trimmed.ToString(), false);
    }

    /// <summary>Excel counts a 29 February 1900 that never was, so earlier days are one off.</summary>
    private string DateOf(double days) =>
        days is >= 0 and < 1
            ? Dates.Duration(days * 86_400)
            : Dates.Text(context.CountsFrom1904 ? new(1904, 1, 1) : new(1899, 12, days < 61 ? 31 : 30), days * 86_400);

    /// <summary>
    /// Gathers the text of a cell or a shared string from its value or its runs, without phonetic guides.
    /// </summary>
    private sealed class TextParts(string source)
    {
        private readonly StringBuilder gathered = new();
        private readonly char[] chunk = new char[4096];

        /// <summary>Null when the element has no value at all.</summary>
        public string? Read(XmlReader xml, out bool hasFormula)
        {
            gathered.Clear();
            bool hasValue = hasFormula = false,
                inValue = false,
                inGuide = false;
            for (
                int depth = xml.IsEmptyElement ? int.MaxValue : xml.Depth;
                depth < int.MaxValue && xml.Read() && xml.Depth > depth;

            )
            {
                if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
                {
                    bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement,
                        isValue = xml.LocalName is "v" or "t";
                    (inValue, inGuide) = (isValue && opens, xml.LocalName == "rPh" ? opens : inGuide);
                    (hasValue, hasFormula) = (hasValue || isValue, hasFormula || xml.LocalName == "f");
                }

                for (
                    int read;
                    inValue
                        && !inGuide
                        && xml.NodeType != XmlNodeType.Element
                        && (read = xml.ReadValueChunk(chunk, 0, chunk.Length)) > 0;

                )
                {
                    _ =
                        gathered.Append(chunk, 0, read).Length <= Limits.CellLength
                            ? 0
                            : throw Limits.Exceeded($"{source}: a cell", Limits.CellLength, "characters");
                }
            }

            return !hasValue ? null
                : gathered.ToString() is var text && text.Contains("_x", StringComparison.Ordinal) ? Unescaped(text)
                : text;
        }

        /// <summary>Characters that XML cannot hold are written as _x000D_.</summary>
        private static string Unescaped(string text) =>
            System.Text.RegularExpressions.Regex.Replace(text, "_x([0-9A-Fa-f]{4})_", match =>
                ((char)Convert.ToInt32(match.Groups[1].Value, 16)).ToString()
            );
    }
}
