using System.Globalization;
using System.Text;

namespace Clinimetrics.Data;

/// <summary>Everything in an SPSS system file before its cases.</summary>
internal sealed class SavDictionary
{
    private readonly ByteReader file;
    private readonly Dictionary<int, SavVariable> bySlot = [];
    private readonly Dictionary<int, byte[]> extensions = [];
    private int continuations;

    public SavDictionary(ByteReader file)
    {
        this.file = file;
        file.Position = 64;
        int layout = file.Int32();
        file.BigEndian = layout is 2 << 24 or 3 << 24;
        file.Skip(4);
        (Compression, IsWeighted, CaseCount, Bias) = (file.Int32(), file.Int32() != 0, file.Int32(), file.Double());
        if ((layout is not (2 or 3) && !file.BigEndian) || Compression is < 0 or > 2 || !double.IsFinite(Bias))
        {
            throw file.Damaged("its header makes no sense");
        }

        file.Position = 176;
        for (int record; (record = file.Int32()) != 999; )
        {
            ReadRecord(record);
        }

        file.Skip(4);
        if (Variables.Count == 0 || continuations > 0)
        {
            throw file.Damaged("its list of variables is incomplete");
        }

        ApplyExtensions();
    }

    /// <summary>0 for none, 1 for bytecode, 2 for bytecode in zlib blocks.</summary>
    public int Compression { get; }

    public bool IsWeighted { get; }

    /// <summary>Negative when the file does not say.</summary>
    public long CaseCount { get; }

    public double Bias { get; }

    public List<SavVariable> Variables { get; } = [];

    public int Slots { get; private set; }

    /// <summary>Null when the file does not say.</summary>
    public Encoding? Encoding { get; private set; }

    private void ReadRecord(int record)
    {
        switch (record)
        {
            case 2:
                ReadVariable();
                break;
            case 3:
                ReadValueLabels();
                break;
            case 6:
                file.Skip(file.Int32() * 80L);
                break;
            case 7:
                (int subtype, long size, long count) = (file.Int32(), file.Int32(), file.Int32());
                extensions[subtype] = file.Bytes(size < 0 ? -1 : size * count);
                break;
            default:
                throw file.Damaged($"it has a record of the unknown type {record}");
        }
    }

    private void ReadVariable()
    {
        (int width, int hasLabel, int missing, int format) = (
            file.Int32(),
            file.Int32(),
            file.Int32(),
            (file.Int32() >> 16) & 0xFF
        );
        file.Skip(4);
        byte[] name = file.Bytes(8);
        if (
            width is < -1 or > 255
            || hasLabel is not (0 or 1)
            || missing is < -3 or > 3 or -1
            || (width == -1) != (continuations > 0)
        )
        {
            throw file.Damaged($"the description of variable {Variables.Count + 1} makes no sense");
        }

        byte[]? label = hasLabel == 1 ? file.Bytes(file.Int32()) : null;
        file.Skip(-(label?.Length ?? 0) & 3);
        SavVariable variable = new(name.AsSpan().TrimEnd(" \0"u8).ToArray(), width, Slots++, format, label)
        {
            MissingRange = missing < 0 ? new(file.Double(), file.Double()) : null,
        };
        for (int i = missing < 0 ? 2 : 0; i < Math.Abs(missing); i++)
        {
            variable.MissingValues.Add(file.Bytes(8));
        }

        continuations = width == -1 ? continuations - 1 : Math.Max(0, width - 1) / 8;
        if (width >= 0)
        {
            Variables.Add(bySlot[variable.Slot] = variable);
            Limits.Check(file.Source, 0, Variables.Count);
        }
    }

    private void ReadValueLabels()
    {
        (byte[], byte[])[] labels = new (byte[], byte[])[file.Fitting(file.Int32(), 16)];
        for (int i = 0; i < labels.Length; i++)
        {
            labels[i] = (file.Bytes(8), file.Bytes(file.Unsigned(1)));
            file.Skip(-(labels[i].Item2.Length + 1) & 7);
        }

        for (
            int count =
                file.Int32() == 4
                    ? file.Fitting(file.Int32(), 4)
                    : throw file.Damaged("value labels lack their list of variables");
            count > 0;
            count--
        )
        {
            SavVariable variable = bySlot.GetValueOrDefault(file.Int32() - 1)
                ?? throw file.Damaged("value labels belong to no variable");
            variable.ValueLabels = labels;
        }
    }

    private void ApplyExtensions()
    {
        string? codePage =
            extensions.GetValueOrDefault(3) is { Length: 32 } machine
            && file.Unsigned(machine.AsSpan(28)) is > 4 and long page
                ? page.ToString(CultureInfo.InvariantCulture)
                : null;
        Encoding = (
            extensions.TryGetValue(20, out byte[]? name) ? Encodings.Find(Encoding.ASCII.GetString(name)) : null
        ) ?? (codePage is null ? null : Encodings.Find(codePage));
        Dictionary<string, SavVariable> byName = Index(variable => variable.ShortName);
        foreach ((SavVariable variable, string longName) in Pairs(13, byName))
        {
            variable.LongName = Encoding.Latin1.GetBytes(longName);
        }

        foreach ((SavVariable variable, string text) in Pairs(14, byName))
        {
            variable.FullWidth =
                int.TryParse(text, CultureInfo.InvariantCulture, out int width)
                && width is > 0 and <= short.MaxValue
                && variable.Width > 0
                    ? width
                    : throw file.Damaged("the length of a long string makes no sense");
        }

        byName = Index(variable => variable.LongName ?? variable.ShortName);
        foreach ((ByteReader record, SavVariable? variable) in LongStrings(21, byName))
        {
            record.Skip(4);
            (byte[], byte[])[] labels =
            [
                .. Enumerable
                    .Range(0, record.Fitting(record.Int32(), 8))
                    .Select(_ => (record.Bytes(record.Int32()), record.Bytes(record.Int32()))),
            ];
            variable?.ValueLabels = labels;
        }

        foreach ((ByteReader record, SavVariable? variable) in LongStrings(22, byName))
        {
            (long count, int length) = (record.Unsigned(1), record.Int32());
            for (int i = 0; i < count; i++)
            {
                // Some writers repeat the length before each value.
                _ = i > 0 && record.Takes(record.BigEndian ? [0, 0, 0, 8] : [8, 0, 0, 0]);
                byte[] value = record.Bytes(length);
                variable?.MissingValues.Add(value);
            }
        }
    }

    /// <summary>Latin-1 maps bytes to characters one to one, so names match whatever their encoding.</summary>
    private Dictionary<string, SavVariable> Index(Func<SavVariable, byte[]> name) =>
        Variables
            .DistinctBy(variable => Encoding.Latin1.GetString(name(variable)))
            .ToDictionary(variable => Encoding.Latin1.GetString(name(variable)));

    /// <summary>An extension of the form NAME=value, with tabs between.</summary>
    private IEnumerable<(SavVariable, string)> Pairs(int subtype, Dictionary<string, SavVariable> byName) =>
        Encoding
            .Latin1.GetString(extensions.GetValueOrDefault(subtype, []))
            .Split('\t')
            .Select(pair => pair.Trim('\0').Split('=', 2))
            .Where(pair => pair is [_, not ""] && byName.ContainsKey(pair[0].TrimEnd(' ')))
            .Select(pair => (byName[pair[0].TrimEnd(' ')], pair[1]));

    /// <summary>
    /// An extension whose entries each start with a variable's name. The caller reads the rest of each.
    /// </summary>
    private IEnumerable<(ByteReader, SavVariable?)> LongStrings(int subtype, Dictionary<string, SavVariable> byName)
    {
        ByteReader record = new(new MemoryStream(extensions.GetValueOrDefault(subtype, [])), file.Source, "SPSS")
        {
            BigEndian = file.BigEndian,
        };
        while (record.Left > 0)
        {
            yield return (record, byName.GetValueOrDefault(Encoding.Latin1.GetString(record.Bytes(record.Int32()))));
        }
    }
}
