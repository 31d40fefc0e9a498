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

    /// <summary>Null when the element has no value at all.</summary>
    public string? Read(XmlReader xml, out bool hasFormula)
    {
        gathered.Clear();
        hasFormula = false;
        bool hasValue = false,
            inValue = false,
            inGuide = false;
        (bool hasParts, int depth) = (!xml.IsEmptyElement, xml.Depth);
        while (hasParts && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                bool opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement,
                    isValue = xml.LocalName is "v" or "t";
                (inValue, inGuide) = (isValue && opens, xml.LocalName == "rPh" ? opens : inGuide);
                (hasValue, hasFormula) = (hasValue || isValue, hasFormula || xml.LocalName == "f");
            }
            else if (inValue && !inGuide)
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
