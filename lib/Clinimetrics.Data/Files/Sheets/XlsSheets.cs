using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Clinimetrics.Data;

/// <summary>The sheets of an .xls workbook, through ExcelDataReader, which no other format loads.</summary>
internal sealed class XlsSheets : ISheets, IDisposable
{
    private readonly IExcelDataReader reader;
    private readonly string source;
    private readonly List<bool> hidden = [];

    public XlsSheets(Stream file, string source, Encoding? stated)
    {
        // The library looks its code pages up in the process's own list.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        ExcelReaderConfiguration settings = new()
        {
            LeaveOpen = true,
            FallbackEncoding = stated ?? Encodings.Windows1252,
        };
        this.source = source;
        reader = Guarded(source, () => ExcelReaderFactory.CreateBinaryReader(file, settings));
        List<string> names = [];
        for (bool more = reader.ResultsCount > 0; more; more = Guarded(source, reader.NextResult))
        {
            names.Add(reader.Name ?? "");
            hidden.Add(reader.VisibleState is not (null or "visible"));
        }

        Names = names.Count > 0 ? [.. names] : throw TableRefusals.Empty(source);
    }

    public string Format => "Excel (.xls)";

    public string[] Names { get; }

    public bool IsHidden(int sheet) => hidden[sheet];

    public SheetRows Open(int sheet, string place) => Guarded(source, () =>
        {
            reader.Reset();
            for (int passed = 0; passed < sheet; passed++)
            {
                reader.NextResult();
            }

            return new Rows(reader, source);
        });

    public void Dispose() => reader.Dispose();

    /// <summary>On a damaged file the library may throw an exception of any kind.</summary>
    private static T Guarded<T>(string source, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is not (InputException or OutOfMemoryException))
        {
            throw WorkbookRefusals.UnreadableXls(source, fault);
        }
    }

    private sealed class Rows : SheetRows
    {
        private readonly IExcelDataReader reader;
        private readonly string source;
        private readonly Dictionary<string, NumberFormat> formats = [];

        public Rows(IExcelDataReader reader, string source)
        {
            (this.reader, this.source) = (reader, source);
            foreach (CellRange range in reader.MergeCells ?? [])
            {
                Merge(new(range.FromColumn, range.FromRow + 1, range.ToRow + 1));
            }
        }

        public override void Dispose() { }

        protected override bool ReadRow() => Guarded(source, ReadCells);

        private static string Shown(CellError error) =>
            error switch
            {
                CellError.NA => "#N/A",
                CellError.DIV0 => "#DIV/0!",
                CellError.NAME => "#NAME?",
                _ => $"#{error}!",
            };

        private bool ReadCells()
        {
            if (!reader.Read())
            {
                return false;
            }

            Number++;
            for (int j = 0; j < reader.FieldCount; j++)
            {
                Put(j, Cell(j));
            }

            return true;
        }

        private GridCell Cell(int column) =>
            reader.GetValue(column) switch
            {
                double number => NumberCell(number, column),
                int number => NumberCell(number, column),
                string text => GridCell.Typed(text),
                bool truth => GridCell.Typed(truth ? "TRUE" : "FALSE"),
                DateTime { Year: < 1900 } time => GridCell.Word(Dates.Duration(time.TimeOfDay.TotalSeconds)),
                DateTime moment => GridCell.Word(Dates.Text(moment)),
                TimeSpan duration => GridCell.Word(Dates.Duration(duration.TotalSeconds)),
                _ => reader.GetCellError(column) is { } error ? GridCell.Typed(Shown(error)) : default,
            };

        private GridCell NumberCell(double number, int column)
        {
            string code = reader.GetNumberFormatString(column, CultureInfo.InvariantCulture) ?? "";
            if (!formats.TryGetValue(code, out NumberFormat? format))
            {
                formats[code] = format = NumberFormat.OfCode(code);
            }

            return GridCell.Of(GridCell.AsShown(number), format);
        }
    }
}
