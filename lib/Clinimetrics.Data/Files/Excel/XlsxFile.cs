using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace Clinimetrics.Data;

/// <summary>
/// Reads one sheet of an .xlsx workbook as a stream of cells. Unlike the general readers, it verifies checksums, bounds
/// what it unpacks, and tells a formula that was never calculated from an empty cell.
/// </summary>
internal static partial class XlsxFile
{
    public static bool Starts(ReadOnlySpan<byte> head) => head is [(byte)'P', (byte)'K', 3, 4, ..];

    public static Dataset Read(Stream file, string source, ReadOptions options)
    {
        try
        {
            using WorkbookPackage package = new(file, source);
            return Read(package, source, options);
        }
        catch (Exception fault)
            when (fault is InvalidDataException or XmlException or IOException or NotSupportedException)
        {
            throw new InputException(
                Tr($"{source} is a damaged Excel workbook: {fault.Message.TrimEnd('.')}. Save or copy it again."),
                fault
            );
        }
    }

    private static Dataset Read(WorkbookPackage package, string source, ReadOptions options)
    {
        string book = package.Relations("").Find(link => link.Kind == "officeDocument").Part ?? "xl/workbook.xml";
        List<Dictionary<string, string>> sheets =
            package.Has(book) && book.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
                ? package.Elements(book, "sheets", "sheet")
                : [];
        if (sheets.Count == 0)
        {
            throw new InputException(
                Tr($"{source} is a zip archive, but no .xlsx workbook. Unpack it, or save the table as .xlsx or CSV.")
            );
        }

        List<(string Id, string Kind, string Part)> links = package.Relations(book);
        string? Linked(string kind) => links.Find(link => link.Kind == kind).Part;
        SheetContext context = new(
            Linked("sharedStrings") is { } strings && package.Has(strings)
                ? SheetRows.SharedStrings(package.Open(strings), source)
                : [],
            Linked("styles") is { } styles && package.Has(styles) ? DateStyles(package, styles) : [],
            package
                .Elements(book, "workbook", "workbookPr")
                .Any(settings => settings.GetValueOrDefault("date1904") is "1" or "true")
        );
        string[] names = [.. sheets.Select(sheet => sheet.GetValueOrDefault("name", ""))];
        string Place(int sheet) => names.Length == 1 ? source : $"{source}, sheet {names[sheet]}";
        SheetRows Open(int sheet) =>
            new(
                package.Open(
                    links.Find(link => link.Id == sheets[sheet].GetValueOrDefault("id")).Part
                        ?? throw new InvalidDataException($"the sheet {names[sheet]} is absent")
                ),
                context,
                Place(sheet)
            );
        List<TextRow> Head(int sheet)
        {
            using SheetRows rows = Open(sheet);
            return rows.Take(Header.Sample);
        }

        // A sheet of notes often comes first. A table has several rows of several cells, and some numbers or many
        // words.
        static bool IsTable(List<TextRow> head) =>
            head.Count(row => row.Filled > 1) > 1
            && (head.Sum(row => row.Numeric) > 1 || head.Any(row => row.Filled > 3));
        IEnumerable<int> order = Enumerable
            .Range(0, names.Length)
            .OrderBy(sheet => sheets[sheet].GetValueOrDefault("state", "visible") != "visible");
        int chosen =
            options.Sheet is not { } wanted
                ? order
                    .Where(sheet => names.Length == 1 || IsTable(Head(sheet)))
                    .Concat(order.Where(sheet => Head(sheet).Count > 0))
                    .FirstOrDefault()
            : NameLookup.Find(names, wanted) is >= 0 and int named ? named
            : int.TryParse(wanted, CultureInfo.InvariantCulture, out int number)
            && number >= 1
            && number <= names.Length
                ? number - 1
            : throw new InputException($"{source}: {NameLookup.NoSuch(names, wanted, Tr("sheet"))}");
        FileLayout layout = new("Excel") { Sheet = names[chosen], Sheets = names };
        return TableReader.Read(
            () => Open(chosen),
            Place(chosen),
            options.HeaderRow,
            new CellReader(options.DecimalMark, null),
            layout,
            isGrid: true
        );
    }

    /// <summary>
    /// For each cell style, whether it shows a number as a date or a time. That is how "2-3" ends up in a sheet.
    /// </summary>
    private static bool[] DateStyles(WorkbookPackage package, string styles)
    {
        Dictionary<string, string> custom = package
            .Elements(styles, "numFmts", "numFmt")
            .Select(format =>
                (Id: format.GetValueOrDefault("numFmtId", ""), Code: format.GetValueOrDefault("formatCode", ""))
            )
            .DistinctBy(format => format.Id)
            .ToDictionary();
        return
        [
            .. package
                .Elements(styles, "cellXfs", "xf")
                .Select(style => style.GetValueOrDefault("numFmtId", "0"))
                .Select(id =>
                    custom.TryGetValue(id, out string? code)
                        ? Literals().Replace(code, "").Any("dmyhsDMYHS".Contains)
                        : Spelling.Number(id)
                            is (>= 14 and <= 22)
                                or (>= 27 and <= 36)
                                or (>= 45 and <= 47)
                                or (>= 50 and <= 58)
                ),
        ];
    }

    [GeneratedRegex(@"""[^""]*""|\[[^\[\]]*\]|[\\_*].|Standard|Estándar")]
    private static partial Regex Literals();
}
