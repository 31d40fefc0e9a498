using System.Globalization;
using System.Xml;

namespace Clinimetrics.Data;

/// <summary>
/// Reads one sheet of an .xlsx workbook as a stream of cells. Unlike the general readers, it verifies checksums, bounds
/// what it unpacks, and tells a formula that was never calculated from an empty cell.
/// </summary>
internal static class XlsxFile
{
    public static bool Starts(ReadOnlySpan<byte> head) => head is [(byte)'P', (byte)'K', 3, 4, ..];

    public static Dataset Read(Stream file, string source, ReadOptions options)
    {
        try
        {
            using WorkbookPackage package = new(file, source);
            return Read(new WorkbookSheets(package, source), source, options);
        }
        catch (Exception fault)
            when (fault is InvalidDataException or XmlException or IOException or NotSupportedException)
        {
            throw WorkbookRefusals.Damaged(source, fault);
        }
    }

    private static Dataset Read(WorkbookSheets sheets, string source, ReadOptions options)
    {
        int chosen = options.Sheet is { } wanted ? Stated(sheets.Names, wanted, source) : FirstTable(sheets);
        FileLayout layout = new("Excel") { Sheet = sheets.Names[chosen], Sheets = sheets.Names };
        return TableReader.Read(
            () => sheets.Open(chosen),
            sheets.Place(chosen),
            options.HeaderRow,
            new CellReader(options.DecimalMark, null),
            layout,
            isGrid: true
        );
    }

    /// <summary>By its name, or else by its number from 1.</summary>
    private static int Stated(string[] names, string wanted, string source)
    {
        if (NameLookup.Find(names, wanted) is >= 0 and int named)
        {
            return named;
        }

        bool isNumber = int.TryParse(wanted, CultureInfo.InvariantCulture, out int number);
        return isNumber && number >= 1 && number <= names.Length
            ? number - 1
            : throw WorkbookRefusals.NoSuchSheet(source, names, wanted);
    }

    /// <summary>The first sheet that holds a table, or else anything. Hidden sheets come last.</summary>
    private static int FirstTable(WorkbookSheets sheets)
    {
        List<TextRow> Head(int sheet)
        {
            using SheetRows rows = sheets.Open(sheet);
            return rows.Take(Header.Sample);
        }

        IEnumerable<int> order = Enumerable.Range(0, sheets.Names.Length).OrderBy(sheets.IsHidden);
        IEnumerable<int> tables = order.Where(sheet => sheets.Names.Length == 1 || IsTable(Head(sheet)));
        IEnumerable<int> filled = order.Where(sheet => Head(sheet).Count > 0);
        return tables.Concat(filled).FirstOrDefault();
    }

    /// <summary>
    /// A sheet of notes often comes first. A table has several rows of several cells, and some numbers or many words.
    /// </summary>
    private static bool IsTable(List<TextRow> head) =>
        head.Count(row => row.Filled > 1) > 1 && (head.Sum(row => row.Numeric) > 1 || head.Any(row => row.Filled > 3));
}
