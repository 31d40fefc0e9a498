using System.Text;
using System.Xml;

namespace Clinimetrics.Data;

/// <summary>
/// Gathers the text of a cell or a shared string from its value or its runs, without phonetic guides.
/// </summary>
internal sealed class TextParts(string source)
{
    private readonly StringBuilder gathered = new();
    private readonly char[] chunk = new char[4096];

    /// <summary>
    /// The formula of the cell that was read last, or null. It is empty where it repeats a shared one.
    /// </summary>
    public string? Formula { get; private set; }

    /// <summary>The number under which cells share that formula, if they do.</summary>
    public string? SharedAs { get; private set; }

    /// <summary>
    /// Null when the element has no value at all. Of a value and an inline string, the string counts.
    /// </summary>
    public string? Read(XmlReader xml)
    {
        gathered.Clear();
        (Formula, SharedAs) = (null, null);
        (bool hasValue, bool hasRuns, bool inGuide, string inside) = (false, false, false, "");
        (bool hasParts, int depth) = (!xml.IsEmptyElement, xml.Depth);
        while (hasParts && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                inside = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement ? xml.LocalName : "";
                inGuide = xml.LocalName == "rPh" ? inside != "" : inGuide;
                hasValue |= xml.LocalName is "v" or "t";
                if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" })
                {
                    (Formula, SharedAs) = ("", xml.GetAttribute("si"));
                }
            }
            else if (inside == "f")
            {
                Formula = xml.Value;
            }
            else if (inside == "t" && !inGuide)
            {
                (gathered.Length, hasRuns) = (hasRuns ? gathered.Length : 0, true);
                Gather(xml);
            }
            else if (inside == "v" && !hasRuns)
            {
                Gather(xml);
            }
        }

        return hasValue ? SheetNotation.Unescaped(gathered.ToString()) : null;
    }

    private void Gather(XmlReader xml)
    {
        while (xml.ReadValueChunk(chunk, 0, chunk.Length) is > 0 and int read)
        {
            if (gathered.Append(chunk, 0, read).Length > Limits.CellLength)
            {
                throw LimitRefusals.LongSheetCell(source);
            }
        }
    }
}
