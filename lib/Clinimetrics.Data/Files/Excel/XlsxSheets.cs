namespace Clinimetrics.Data;

/// <summary>The sheets that an .xlsx workbook lists, each ready to be read.</summary>
internal sealed class XlsxSheets : ISheets
{
    private readonly WorkbookPackage package;
    private readonly string source;

    /// <summary>Each sheet's attributes.</summary>
    private readonly List<Dictionary<string, string>> sheets;
    private readonly List<(string Id, string Kind, string Part)> links;
    private readonly SheetContext context;
    private readonly Dictionary<string, MergedCells[]> merges = [];

    public XlsxSheets(WorkbookPackage package, string source)
    {
        (this.package, this.source) = (package, source);
        string book = package.Relations("").Find(link => link.Kind == "officeDocument").Part ?? "xl/workbook.xml";
        bool isXml = package.Has(book) && book.EndsWith(".xml", StringComparison.OrdinalIgnoreCase);
        sheets = isXml ? package.Elements(book, "sheets", "sheet") : [];
        if (sheets.Count == 0)
        {
            throw WorkbookRefusals.NoWorkbook(source);
        }

        links = package.Relations(book);
        context = ReadContext(book);
        AwaitsCalculation = package
            .Elements(book, "workbook", "calcPr")
            .Any(settings => settings.GetValueOrDefault("fullCalcOnLoad") is "1" or "true");
        Names = [.. sheets.Select(sheet => sheet.GetValueOrDefault("name", ""))];
    }

    public string Format => "Excel";

    public string[] Names { get; }

    public bool AwaitsCalculation { get; }

    public bool IsHidden(int sheet) => sheets[sheet].GetValueOrDefault("state", "visible") != "visible";

    public SheetRows Open(int sheet, string place)
    {
        string part = links.Find(link => link.Id == sheets[sheet].GetValueOrDefault("id")).Part
            ?? throw new DamagedWorkbookException(Tr($"the sheet {Names[sheet]} is absent"));
        if (!merges.TryGetValue(part, out MergedCells[]? merged))
        {
            merges[part] = merged = ReadMerges(part);
        }

        return new XlsxRows(package.Open(part), context, merged, place);
    }

    /// <summary>They are listed after the rows, so only a sheet that has any is parsed twice.</summary>
    private MergedCells[] ReadMerges(string part)
    {
        if (!package.Mentions(part, "mergeCell "u8))
        {
            return [];
        }

        IEnumerable<string[]> ranges = package
            .Elements(part, "mergeCells", "mergeCell", Limits.UnpackedBytes)
            .Select(merge => merge.GetValueOrDefault("ref", "").Split(':'));
        return
        [
            .. ranges.Select(ends => new MergedCells(
                SheetNotation.ColumnOf(ends[0]),
                SheetNotation.RowOf(ends[0]),
                SheetNotation.RowOf(ends[^1])
            )),
        ];
    }

    /// <summary>The number format of each cell style.</summary>
    private NumberFormat[] ReadFormats(string styles)
    {
        Dictionary<string, NumberFormat> custom = [];
        foreach (Dictionary<string, string> format in package.Elements(styles, "numFmts", "numFmt"))
        {
            custom.TryAdd(
                format.GetValueOrDefault("numFmtId", ""),
                NumberFormat.OfCode(format.GetValueOrDefault("formatCode", ""))
            );
        }

        IEnumerable<string> ids = package
            .Elements(styles, "cellXfs", "xf")
            .Select(style => style.GetValueOrDefault("numFmtId", "0"));
        return [.. ids.Select(id => custom.GetValueOrDefault(id) ?? NumberFormat.BuiltIn(id))];
    }

    private SheetContext ReadContext(string book)
    {
        List<string> strings = Linked("sharedStrings") is { } shared
            ? XlsxRows.SharedStrings(package.Open(shared), source)
            : [];
        NumberFormat[] formats = Linked("styles") is { } styles ? ReadFormats(styles) : [];
        bool countsFrom1904 = package
            .Elements(book, "workbook", "workbookPr")
            .Any(settings => settings.GetValueOrDefault("date1904") is "1" or "true");
        return new(strings, formats, countsFrom1904);
    }

    /// <summary>The workbook's part of this kind, if it is there.</summary>
    private string? Linked(string kind) =>
        links.Find(link => link.Kind == kind).Part is { } part && package.Has(part) ? part : null;
}
