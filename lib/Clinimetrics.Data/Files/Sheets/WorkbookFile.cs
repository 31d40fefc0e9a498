using System.Globalization;
using System.Xml;

namespace Clinimetrics.Data;

/// <summary>
/// Reads one sheet of an .xlsx, .ods or .xls workbook as a stream of cells. Unlike the general readers, those of the
/// first two verify checksums, bound what they unpack, and tell a formula that was never calculated from an empty cell.
/// </summary>
internal static class WorkbookFile
{
    public static bool Starts(ReadOnlySpan<byte> head) => IsZip(head) || IsXls(head);

    public static Dataset Read(Stream file, ReadOnlySpan<byte> head, string source, ReadOptions options) =>
        IsZip(head) ? ReadZipped(file, source, options) : ReadXls(file, source, options);

    private static bool IsZip(ReadOnlySpan<byte> head) => head is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>A compound document, or the bare records that the oldest versions and some exports have.</summary>
    private static bool IsXls(ReadOnlySpan<byte> head) =>
        head is [0xD0, 0xCF, 0x11, 0xE0, ..] or [9, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..];

    private static Dataset ReadXls(Stream file, string source, ReadOptions options)
    {
        using XlsSheets sheets = new(file, source, Encodings.Stated(options));
        return Read(sheets, source, options);
    }

    private static Dataset ReadZipped(Stream file, string source, ReadOptions options)
    {
        try
        {
            using WorkbookPackage package = new(file, source);
            return Read(
                package.Has(OdsSheets.Content) ? new OdsSheets(package, source) : new XlsxSheets(package, source),
                source,
                options
            );
        }
        catch (Exception fault)
            when (fault is InvalidDataException or XmlException or IOException or NotSupportedException)
        {
            throw WorkbookRefusals.Damaged(source, fault);
        }
    }

    private static Dataset Read(ISheets sheets, string source, ReadOptions options)
    {
        string Place(int sheet) => sheets.Names.Length == 1 ? source : $"{source}, sheet {sheets.Names[sheet]}";
        SheetRows Open(int sheet) => sheets.Open(sheet, Place(sheet));
        int chosen = options.Sheet is { } wanted ? Stated(sheets.Names, wanted, source) : FirstTable(sheets, Open);
        FileLayout layout = new(sheets.Format) { Sheet = sheets.Names[chosen], Sheets = sheets.Names };
        CellReader cells = new(options.DecimalMark, null) { AwaitsCalculation = sheets.AwaitsCalculation };
        return TableReader.Read(() => Open(chosen), Place(chosen), options.HeaderRow, cells, layout);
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
    private static int FirstTable(ISheets sheets, Func<int, SheetRows> open)
    {
        List<TextRow> Head(int sheet)
        {
            using SheetRows rows = open(sheet);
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
