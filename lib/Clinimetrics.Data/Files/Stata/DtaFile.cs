using System.Globalization;

namespace Clinimetrics.Data;

/// <summary>Reads Stata .dta files. The missing values . and .a to .z become gaps, and dates ISO text.</summary>
internal sealed class DtaFile
{
    private readonly ByteReader file;
    private readonly DtaDictionary dictionary;
    private readonly Dictionary<(long Variable, long Row), string> longStrings = [];

    private DtaFile(Stream stream, string source, ReadOptions options)
    {
        file = new(stream, source, "Stata");
        dictionary = new(file, Encodings.Stated(options));
    }

    public static bool Starts(ReadOnlySpan<byte> head) =>
        head.StartsWith("<stata_dta>"u8) || head is [>= 102 and <= 115, 1 or 2, 1, ..];

    public static Dataset Read(Stream stream, string source, ReadOptions options) =>
        new DtaFile(stream, source, options).Read(new CellReader(options.DecimalMark, null));

    private Dataset Read(CellReader cells)
    {
        int rowSize = dictionary.Variables.Sum(variable => variable.Size);
        int rows = file.Fitting(dictionary.RowCount, rowSize);
        Limits.Check(file.Source, rows, dictionary.Variables.Length);

        // The long strings and the labels stand after the rows that refer to them.
        long start = file.Position;
        file.Skip((long)rows * rowSize);
        ReadLongStrings();
        Dictionary<string, Dictionary<double, string>> labels = ReadValueLabels();
        file.Position = start;
        ColumnBuilder[] columns =
        [
            .. dictionary.Variables.Select(variable => new ColumnBuilder(variable.Name, cells)
            {
                Label = variable.Label == "" ? null : variable.Label,
                ValueLabels = labels.GetValueOrDefault(variable.LabelSet, []),
            }),
        ];
        ReadRows(columns, rows, rowSize);
        return new(file.Source, ColumnBuilder.Build(columns))
        {
            Layout = new($"Stata {dictionary.Release}")
            {
                Encoding = dictionary.Encoding is { } encoding ? Encodings.NameOf(encoding) : null,
                EmptyMarkers = [.. cells.MarkersSeen],
            },
        };
    }

    private void ReadRows(ColumnBuilder[] columns, int rows, int rowSize)
    {
        DtaVariable[] variables = dictionary.Variables;
        DtaDisplay[] displays = Array.ConvertAll(variables, DtaDisplay.Of);
        byte[] row = new byte[rowSize];
        for (int i = 0; i < rows; i++)
        {
            file.Fill(row);
            for (int j = 0, at = 0; j < columns.Length; at += variables[j++].Size)
            {
                Add(columns[j], variables[j].Type, row.AsSpan(at, variables[j].Size), displays[j]);
            }
        }
    }

    private void Add(ColumnBuilder column, DtaType type, ReadOnlySpan<byte> bytes, DtaDisplay display)
    {
        if (type is DtaType.String or DtaType.LongString)
        {
            column.Add(type == DtaType.String ? dictionary.Text(bytes) : LongString(bytes));
            return;
        }

        // Each type keeps its highest values for the gaps: first the plain one, then the 26 tagged ones. Before format
        // 113 there is only the plain one.
        int tagged = dictionary.Release < 113 ? 0 : 26;
        long bits = file.Unsigned(bytes);
        (double value, double plainGap) = type switch
        {
            DtaType.Byte => ((sbyte)bits, sbyte.MaxValue - tagged),
            DtaType.Int => ((short)bits, short.MaxValue - tagged),
            DtaType.Long => ((int)bits, int.MaxValue - tagged),
            DtaType.Float => (BitConverter.Int32BitsToSingle((int)bits), Math.ScaleB(1, 127)),
            _ => (BitConverter.Int64BitsToDouble(bits), Math.ScaleB(1, 1023)),
        };
        if (value > plainGap)
        {
            column.AddDeclaredMissing();
        }
        else if (value == plainGap || double.IsNaN(value))
        {
            column.AddEmpty();
        }
        else if (display.Date is { } spell)
        {
            column.AddWord(spell(value));
        }
        else
        {
            // The float nearest to 6.4 stands for 6.4, not for 6.400000095.
            column.Add(
                type == DtaType.Float && !double.IsInteger(value) && double.IsFinite(value)
                    ? Spelling.Number(((float)value).ToString(CultureInfo.InvariantCulture))!.Value
                    : value,
                PaddedNumbers.Spell(value, display.PaddedWidth)
            );
        }
    }

    private string LongString(ReadOnlySpan<byte> bytes)
    {
        int split = dictionary.Release switch
        {
            117 => 4,
            118 => 2,
            _ => 3,
        };
        (long, long) key = Reference(bytes, split);
        string? text = key == (0, 0) ? "" : longStrings.GetValueOrDefault(key);
        if (text is null && split == 3)
        {
            // R's haven writes format 119 with the references of format 118.
            text = longStrings.GetValueOrDefault(Reference(bytes, 2));
        }

        return text ?? throw file.Damaged(Tr("a cell refers to a long string that is not there"));
    }

    private (long Variable, long Row) Reference(ReadOnlySpan<byte> bytes, int split) =>
        (file.Unsigned(bytes[..split]), file.Unsigned(bytes[split..]));

    private void ReadLongStrings()
    {
        const int binary = 129;
        dictionary.Tag("</data><strls>");
        while (dictionary.IsTagged && file.Takes("GSO"u8))
        {
            (long, long) key = (file.Unsigned(4), file.Unsigned(dictionary.Release == 117 ? 4 : 8));
            (long kind, int length) = (file.Unsigned(1), file.Fitting(file.Unsigned(4)));
            if (length <= Limits.CellLength)
            {
                longStrings[key] = dictionary.Text(file.Bytes(length));
            }
            else if (kind == binary)
            {
                file.Skip(length);
                longStrings[key] = "(binary data)";
            }
            else
            {
                throw LimitRefusals.LongStataString(file.Source);
            }
        }

        dictionary.Tag("</strls><value_labels>");
    }

    private Dictionary<string, Dictionary<double, string>> ReadValueLabels()
    {
        Dictionary<string, Dictionary<double, string>> sets = [];
        while (dictionary.IsTagged ? file.Takes("<lbl>"u8) : file.Left > 0)
        {
            file.Skip(4);
            string name = dictionary.Text(file.Bytes(dictionary.NameSize));
            file.Skip(3);
            sets[name] = ReadLabelSet();
            dictionary.Tag("</lbl>");
        }

        dictionary.Tag("</value_labels></stata_dta>");
        return sets;
    }

    /// <summary>The offsets of the texts come first, then the values, and then the texts.</summary>
    private Dictionary<double, string> ReadLabelSet()
    {
        const int longestLabel = 32_000;
        (int count, int textLength) = (file.Fitting(file.Int32(), 8), file.Int32());
        int[] numbers = [.. Enumerable.Range(0, 2 * count).Select(_ => file.Int32())];
        byte[] texts = file.Bytes(textLength);
        Dictionary<double, string> labels = [];
        long used = 0;
        for (int i = 0; i < count; i++)
        {
            (int offset, int value) = (numbers[i], numbers[count + i]);
            if (offset < 0 || offset >= texts.Length || used > 16L * texts.Length)
            {
                throw file.Damaged(Tr("a table of value labels makes no sense"));
            }

            labels[value] = dictionary.Text(texts.AsSpan(offset, Math.Min(longestLabel, texts.Length - offset)));
            used += labels[value].Length;
        }

        return labels;
    }
}
