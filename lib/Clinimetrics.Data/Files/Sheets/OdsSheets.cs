using System.Xml;

namespace Clinimetrics.Data;

/// <summary>The sheets of an OpenDocument spreadsheet, which all lie in one part.</summary>
internal sealed class OdsSheets : ISheets
{
    public const string Content = "content.xml";
    public const string TableSpace = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string StyleSpace = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

    private readonly WorkbookPackage package;
    private readonly List<bool> hidden = [];

    public OdsSheets(WorkbookPackage package, string source)
    {
        this.package = package;
        if (package.Mentions("META-INF/manifest.xml", "encryption-data"u8))
        {
            throw WorkbookRefusals.Password(source);
        }

        using XmlReader xml = package.Open(Content);
        HashSet<string?> hidingStyles = ReadHidingStyles(xml);
        List<string> names = [];
        while (NextSheet(xml))
        {
            names.Add(xml.GetAttribute("name", TableSpace) ?? "");
            hidden.Add(hidingStyles.Contains(xml.GetAttribute("style-name", TableSpace)));
        }

        Names = names.Count > 0 ? [.. names] : throw WorkbookRefusals.NoWorkbook(source);
    }

    public string Format => "OpenDocument";

    public string[] Names { get; }

    public bool IsHidden(int sheet) => hidden[sheet];

    public SheetRows Open(int sheet, string place)
    {
        XmlReader xml = package.Open(Content);
        ReadHidingStyles(xml);
        for (int passed = 0; passed <= sheet; passed++)
        {
            NextSheet(xml);
        }

        return new OdsRows(xml, place);
    }

    /// <summary>Reads up to the start of the sheets.</summary>
    private static HashSet<string?> ReadHidingStyles(XmlReader xml)
    {
        HashSet<string?> hiding = [];
        string? style = null;
        while (xml.Read() && xml.LocalName != "spreadsheet")
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "style" })
            {
                style = xml.GetAttribute("name", StyleSpace);
            }
            else if (xml.LocalName == "table-properties" && xml.GetAttribute("display", TableSpace) == "false")
            {
                hiding.Add(style);
            }
        }

        return hiding;
    }

    /// <summary>A sheet lies in document, body and spreadsheet. Any deeper table is part of a drawing.</summary>
    private static bool NextSheet(XmlReader xml)
    {
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "table", Depth: 3 })
            {
                return true;
            }
        }

        return false;
    }
}
