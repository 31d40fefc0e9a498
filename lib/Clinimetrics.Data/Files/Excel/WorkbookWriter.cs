using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Clinimetrics.Data;

/// <summary>
/// Writes .xlsx workbooks, a row at a time. Parts have the names that Excel gives them, texts are shared, and elements
/// have no prefix, because readers such as R's openxlsx rely on all three.
/// </summary>
internal static partial class WorkbookWriter
{
    public const string MainSpace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string PackageSpace = "http://schemas.openxmlformats.org/package/2006";
    private const string LinkSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly XNamespace Main = MainSpace;

    public static void Write(Stream output, IEnumerable<SheetContent> contents)
    {
        SheetContent[] sheets = [.. contents];
        Part book = new("workbook.xml", "officeDocument", "sheet.main");
        Part styles = new("styles.xml", "styles", "styles"),
            strings = new("sharedStrings.xml", "sharedStrings", "sharedStrings");
        Part[] sheetParts =
        [
            .. sheets.Select((_, i) => new Part($"worksheets/sheet{i + 1}.xml", "worksheet", "worksheet")),
        ];
        Part[] parts = [.. sheetParts, styles, strings];

        using ZipArchive zip = new(output, ZipArchiveMode.Create, leaveOpen: true);
        Add(zip, "[Content_Types].xml", ContentTypes([book, .. parts]).WriteTo);
        Add(zip, "_rels/.rels", Links([book], "xl/").WriteTo);
        Add(zip, book.Path, Book(sheets).WriteTo);
        Add(zip, "xl/_rels/workbook.xml.rels", Links(parts, "").WriteTo);
        Add(zip, styles.Path, Unprefixed(WorkbookStyles.OfLooks()).WriteTo);
        SheetWriter writer = new();
        foreach ((Part part, SheetContent sheet) in sheetParts.Zip(sheets))
        {
            Add(zip, part.Path, xml => writer.WriteSheet(xml, sheet));
        }

        Add(zip, strings.Path, writer.WriteStrings);
    }

    public static XElement Unprefixed(DocumentFormat.OpenXml.OpenXmlElement element)
    {
        XElement plain = XElement.Parse(element.OuterXml);
        plain.DescendantsAndSelf().Attributes().Where(attribute => attribute.IsNamespaceDeclaration).Remove();
        return plain;
    }

    private static void Add(ZipArchive zip, string path, Action<XmlWriter> write)
    {
        using Stream part = new BufferedStream(zip.CreateEntry(path).Open(), 1 << 16);
        using XmlWriter xml = XmlWriter.Create(part, new() { Encoding = new UTF8Encoding(false), NewLineChars = "\n" });
        xml.WriteStartDocument(standalone: true);
        write(xml);
    }

    private static XElement ContentTypes(Part[] parts)
    {
        XNamespace space = $"{PackageSpace}/content-types";
        XElement Typed(string element, string key, string value, string type) =>
            new(space + element, new XAttribute(key, value), new XAttribute("ContentType", $"application/{type}"));
        return new(
            space + "Types",
            Typed("Default", "Extension", "rels", "vnd.openxmlformats-package.relationships+xml"),
            Typed("Default", "Extension", "xml", "xml"),
            parts.Select(part => Typed("Override", "PartName", $"/{part.Path}", part.ContentType))
        );
    }

    private static XElement Links(Part[] parts, string folder)
    {
        XNamespace space = $"{PackageSpace}/relationships";
        XElement Link(Part part, int i) =>
            new(
                space + "Relationship",
                new XAttribute("Id", $"rId{i + 1}"),
                new XAttribute("Type", $"{LinkSpace}/{part.Relation}"),
                new XAttribute("Target", folder + part.Name)
            );
        return new(space + "Relationships", parts.Select(Link));
    }

    private static XElement Book(SheetContent[] sheets)
    {
        HashSet<string> names = new(["History"], StringComparer.OrdinalIgnoreCase);
        XElement Listed(SheetContent sheet, int i) =>
            new(
                Main + "sheet",
                new XAttribute("name", TakeName(sheet.Name, names)),
                new XAttribute("sheetId", i + 1),
                new XAttribute(XName.Get("id", LinkSpace), $"rId{i + 1}")
            );
        return new(
            Main + "workbook",
            new XAttribute(XNamespace.Xmlns + "r", LinkSpace),
            new XElement(Main + "bookViews", new XElement(Main + "workbookView")),
            new XElement(Main + "sheets", sheets.Select(Listed))
        );
    }

    /// <summary>The nearest name that Excel allows and that is not yet taken.</summary>
    private static string TakeName(string wanted, HashSet<string> taken)
    {
        string plain = NotInNames().Replace(wanted, " ").Trim();
        string cut = plain == "" ? "Sheet" : plain[..Math.Min(plain.Length, 27)].Trim();
        return Enumerable.Range(1, 999).Select(n => n == 1 ? cut : $"{cut} {n}").First(taken.Add);
    }

    [GeneratedRegex(@"[\\/?*\[\]:'\p{C}]")]
    private static partial Regex NotInNames();

    private sealed record Part(string Name, string Relation, string Kind)
    {
        public string Path => $"xl/{Name}";

        public string ContentType => $"vnd.openxmlformats-officedocument.spreadsheetml.{Kind}+xml";
    }
}
