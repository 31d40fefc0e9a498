namespace Clinimetrics.Data;

/// <summary>The sheets that a workbook lists, each ready to be read.</summary>
internal sealed class WorkbookSheets
{
    private readonly WorkbookPackage package;
    private readonly string source;

    /// <summary>Each sheet's attributes.</summary>
    private readonly List<Dictionary<string, string>> sheets;
    private readonly List<(string Id, string Kind, string Part)> links;
    private readonly SheetContext context;

    public WorkbookSheets(WorkbookPackage package, string source)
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
        Names = [.. sheets.Select(sheet => sheet.GetValueOrDefault("name", ""))];
    }

    public string[] Names { get; }

    public bool IsHidden(int sheet) => sheets[sheet].GetValueOrDefault("state", "visible") != "visible";

    /// <summary>The <see cref="Dataset.Source"/> of a sheet's table.</summary>
    public string Place(int sheet) => Names.Length == 1 ? source : $"{source}, sheet {Names[sheet]}";

    public SheetRows Open(int sheet)
    {
        string part = links.Find(link => link.Id == sheets[sheet].GetValueOrDefault("id")).Part
            ?? throw new DamagedWorkbookException(Tr($"the sheet {Names[sheet]} is absent"));
        return new(package.Open(part), context, Place(sheet));
    }

    private SheetContext ReadContext(string book)
    {
        List<string> strings = Linked("sharedStrings") is { } shared
            ? SheetRows.SharedStrings(package.Open(shared), source)
            : [];
        bool[] dateStyles = Linked("styles") is { } styles ? DateStyles.Read(package, styles) : [];
        bool countsFrom1904 = package
            .Elements(book, "workbook", "workbookPr")
            .Any(settings => settings.GetValueOrDefault("date1904") is "1" or "true");
        return new(strings, dateStyles, countsFrom1904);
    }

    /// <summary>The workbook's part of this kind, if it is there.</summary>
    private string? Linked(string kind) =>
        links.Find(link => link.Kind == kind).Part is { } part && package.Has(part) ? part : null;
}
