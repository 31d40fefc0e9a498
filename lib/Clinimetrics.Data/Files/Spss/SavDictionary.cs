using System.Text;

namespace Clinimetrics.Data;

/// <summary>Everything in an SPSS system file before its cases.</summary>
internal sealed class SavDictionary
{
    private readonly ByteReader file;
    private readonly Dictionary<int, SavVariable> bySlot = [];
    private readonly SavExtensions extensions;
    private int continuations;

    public SavDictionary(ByteReader file)
    {
        (this.file, extensions) = (file, new(file));
        file.Position = 64;
        int layout = file.Int32();
        file.BigEndian = layout is 2 << 24 or 3 << 24;
        file.Skip(4);
        (Compression, IsWeighted, CaseCount, Bias) = (file.Int32(), file.Int32() != 0, file.Int32(), file.Double());
        if ((layout is not (2 or 3) && !file.BigEndian) || Compression is < 0 or > 2 || !double.IsFinite(Bias))
        {
            throw file.Damaged(Tr("its header makes no sense"));
        }

        file.Position = 176;
        for (int record; (record = file.Int32()) != 999; )
        {
            ReadRecord(record);
        }

        file.Skip(4);
        if (Variables.Count == 0 || continuations > 0)
        {
            throw file.Damaged(Tr("its list of variables is incomplete"));
        }

        Encoding = extensions.StatedEncoding();
        SystemMissing = extensions.SystemMissing();
        extensions.ApplyTo(Variables);
    }

    /// <summary>0 for none, 1 for bytecode, 2 for bytecode in zlib blocks.</summary>
    public int Compression { get; }

    public bool IsWeighted { get; }

    /// <summary>Negative when the file does not say.</summary>
    public long CaseCount { get; }

    public double Bias { get; }

    public double SystemMissing { get; }

    public List<SavVariable> Variables { get; } = [];

    public int Slots { get; private set; }

    /// <summary>Null when the file does not say.</summary>
    public Encoding? Encoding { get; }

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
                extensions.Add(subtype, file.Bytes(size < 0 ? -1 : size * count));
                break;
            default:
                throw file.Damaged(Tr($"it has a record of the unknown type {record}"));
        }
    }

    private void ReadVariable()
    {
        (int width, int hasLabel, int missing) = (file.Int32(), file.Int32(), file.Int32());
        int printed = file.Int32(),
            format = (printed >> 16) & 0xFF;
        file.Skip(4);
        byte[] name = file.Bytes(8);
        if (
            width is < -1 or > 255
            || hasLabel is not (0 or 1)
            || missing is < -3 or > 3 or -1
            || (width == -1) != (continuations > 0)
        )
        {
            throw file.Damaged(Tr($"the description of variable {Variables.Count + 1} makes no sense"));
        }

        byte[]? label = hasLabel == 1 ? file.Bytes(file.Int32()) : null;
        file.Skip(-(label?.Length ?? 0) & 3);
        SavVariable variable = new(name.AsSpan().TrimEnd(" \0"u8).ToArray(), width, Slots++, format, label)
        {
            ShownWidth = (printed >> 8) & 0xFF,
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

        if (file.Int32() != 4)
        {
            throw file.Damaged(Tr("value labels lack their list of variables"));
        }

        for (int count = file.Fitting(file.Int32(), 4); count > 0; count--)
        {
            SavVariable variable = bySlot.GetValueOrDefault(file.Int32() - 1)
                ?? throw file.Damaged(Tr("value labels belong to no variable"));
            variable.LabelRecords.Add(labels);
        }
    }
}
