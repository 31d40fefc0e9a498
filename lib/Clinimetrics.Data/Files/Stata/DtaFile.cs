using System.Globalization;

namespace Clinimetrics.Data;

/// <summary>Reads Stata .dta files. The missing values . and .a to .z become gaps, and dates ISO text.</summary>
internal sealed class DtaFile
{
    private static readonly DateTime Epoch = new(1960, 1, 1);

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
        byte[] row = new byte[dictionary.Variables.Sum(variable => variable.Size)];
        int rows = file.Fitting(dictionary.RowCount, row.Length);
        Limits.Check(file.Source, rows, dictionary.Variables.Length);

        // The long strings and the labels stand after the rows that refer to them.
        long start = file.Position;
        file.Skip((long)rows * row.Length);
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
        double[] secondsPerUnit =
        [
            .. dictionary.Variables.Select(variable =>
                variable.Format.Replace("-", "", StringComparison.Ordinal) switch
                {
                    ['%', 'd', ..] or ['%', 't', 'd', ..] => 86_400,
                    ['%', 't', 'c' or 'C', ..] => 0.001,
                    _ => 0,
                }
            ),
        ];
        for (int i = 0; i < rows; i++)
        {
            file.Fill(row);
            for (int j = 0, at = 0; j < columns.Length; at += dictionary.Variables[j++].Size)
            {
                Add(
                    columns[j],
                    dictionary.Variables[j].Type,
                    row.AsSpan(at, dictionary.Variables[j].Size),
                    secondsPerUnit[j]
                );
            }
        }

        return new(file.Source, [.. columns.Select(column => column.Build())])
        {
            Layout = new($"Stata {dictionary.Release}")
            {
                Encoding = dictionary.Encoding is { } encoding ? Encodings.NameOf(encoding) : null,
                EmptyMarkers = [.. cells.MarkersSeen],
            },
        };
    }

    private void Add(ColumnBuilder column, DtaType type, ReadOnlySpan<byte> bytes, double secondsPerUnit)
    {
        if (type is DtaType.String or DtaType.LongString)
        {
            column.Add(type == DtaType.String ? dictionary.Text(bytes) : LongString(bytes));
            return;
        }

        // Each type keeps its highest values for the gaps: first the plain one, then the 26 tagged ones.
        long bits = file.Unsigned(bytes);
        (double value, double plainGap) = type switch
        {
            DtaType.Byte => ((sbyte)bits, 101),
            DtaType.Int => ((short)bits, 32_741),
            DtaType.Long => ((int)bits, 2_147_483_621),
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
        else if (secondsPerUnit > 0)
        {
            column.AddWord(Dates.Text(Epoch, value * secondsPerUnit));
        }
        else
        {
            // The float nearest to 6.4 stands for 6.4, not for 6.400000095.
            column.Add(
                type == DtaType.Float && !double.IsInteger(value) && double.IsFinite(value)
                    ? Spelling.Number(((float)value).ToString(CultureInfo.InvariantCulture))!.Value
                    : value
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
        (long, long) key = (file.Unsigned(bytes[..split]), file.Unsigned(bytes[split..]));

        // R's haven writes format 119 with the references of format 118.
        return key == (0, 0)
            ? ""
            : longStrings.GetValueOrDefault(key)
                ?? (
                    split == 3
                        ? longStrings.GetValueOrDefault((file.Unsigned(bytes[..2]), file.Unsigned(bytes[2..])))
                        : null
                )
                ?? throw file.Damaged("a cell refers to a long string that is not there");
    }

    private void ReadLongStrings()
    {
        const int binary = 129;
        dictionary.Tag("</data><strls>");
        while (dictionary.IsTagged && file.Takes("GSO"u8))
        {
            (long, long) key = (file.Unsigned(4), file.Unsigned(dictionary.Release == 117 ? 4 : 8));
            (long kind, int length) = (file.Unsigned(1), file.Fitting(file.Unsigned(4)));
            if (kind == binary && length > Limits.CellLength)
            {
                file.Skip(length);
                longStrings[key] = "(binary data)";
            }
            else
            {
                longStrings[key] =
                    length <= Limits.CellLength
                        ? dictionary.Text(file.Bytes(length))
                        : throw Limits.Exceeded($"{file.Source}: a long string", Limits.CellLength, "characters");
            }
        }

        dictionary.Tag("</strls><value_labels>");
    }

    private Dictionary<string, Dictionary<double, string>> ReadValueLabels()
    {
        const int longestLabel = 32_000;
        Dictionary<string, Dictionary<double, string>> sets = [];
        while (dictionary.IsTagged ? file.Takes("<lbl>"u8) : file.Left > 0)
        {
            file.Skip(4);
            Dictionary<double, string> labels = sets[dictionary.Text(file.Bytes(dictionary.NameSize))] = [];
            file.Skip(3);
            (int count, int textLength) = (file.Fitting(file.Int32(), 8), file.Int32());
            int[] numbers = [.. Enumerable.Range(0, 2 * count).Select(_ => file.Int32())];
            byte[] texts = file.Bytes(textLength);
            long used = 0;
            for (int i = 0; i < count; i++)
            {
                (int offset, int value) = (numbers[i], numbers[count + i]);
                labels[value] =
                    offset >= 0 && offset < texts.Length && used <= 16L * texts.Length
                        ? dictionary.Text(texts.AsSpan(offset, Math.Min(longestLabel, texts.Length - offset)))
                        : throw file.Damaged("a table of value labels makes no sense");
                used += labels[value].Length;
            }

            dictionary.Tag("</lbl>");
        }

        dictionary.Tag("</value_labels></stata_dta>");
        return sets;
    }
}
