using System.Globalization;
using System.Text;

namespace Clinimetrics.Data;

internal enum DtaType
{
    String,
    LongString,
    Byte,
    Int,
    Long,
    Float,
    Double,
}

/// <param name="Size">Its bytes in a row.</param>
/// <param name="LabelSet">The name of its value labels.</param>
internal sealed record DtaVariable(string Name, DtaType Type, int Size, string Format, string LabelSet, string Label);

/// <summary>
/// Everything in a Stata file before its rows. Formats 108 to 115 have bare sections; 117 to 119 put tags around them.
/// </summary>
internal sealed class DtaDictionary
{
    private readonly ByteReader file;

    public DtaDictionary(ByteReader file, Encoding? stated)
    {
        this.file = file;
        Release = ReadRelease(file);
        Encoding = stated ?? (Release >= 118 ? Encoding.UTF8 : null);
        int count = ReadHeader();
        Variables = ReadVariables(count);
        SkipCharacteristics();
        Tag("<data>");
    }

    public int Release { get; }

    public bool IsTagged => Release >= 117;

    /// <summary>Null for the formats that do not say.</summary>
    public Encoding? Encoding { get; }

    public long RowCount { get; private set; }

    public DtaVariable[] Variables { get; }

    public int NameSize =>
        Release switch
        {
            < 110 => 9,
            < 118 => 33,
            _ => 129,
        };

    /// <summary>A text that ends at its first zero byte.</summary>
    public string Text(ReadOnlySpan<byte> bytes) =>
        Encodings.Decode(bytes.IndexOf((byte)0) is >= 0 and int end ? bytes[..end] : bytes, Encoding);

    /// <summary>Moves past markup that only the tagged formats have.</summary>
    public void Tag(string tag)
    {
        if (IsTagged && !file.Takes(Encoding.ASCII.GetBytes(tag)))
        {
            throw file.Damaged(file.Left < tag.Length ? Tr("it ends too soon") : Tr($"{tag} is not where it belongs"));
        }
    }

    private static int ReadRelease(ByteReader file)
    {
        bool tagged = file.Takes("<stata_dta><header><release>"u8);
        int release =
            !tagged ? (int)file.Unsigned(1)
            : int.TryParse(file.Bytes(3), CultureInfo.InvariantCulture, out int stated) ? stated
            : 0;
        bool isKnown = tagged ? release is >= 117 and <= 119 : release >= 108;
        return isKnown ? release : throw TableRefusals.UnknownStataFormat(file.Source, release);
    }

    private int ReadHeader()
    {
        Tag("</release><byteorder>");
        file.BigEndian = IsTagged ? file.Takes("MSF"u8) : file.Bytes(3)[0] == 1;
        Tag(file.BigEndian ? "</byteorder><K>" : "LSF</byteorder><K>");
        long count = file.Unsigned(Release == 119 ? 4 : 2);
        Tag("</K><N>");
        RowCount = file.Unsigned(Release < 118 ? 4 : 8);
        Tag("</N><label>");
        file.Skip(IsTagged ? file.Unsigned(Release == 117 ? 1 : 2) : 81);
        Tag("</label><timestamp>");
        file.Skip(IsTagged ? file.Unsigned(1) : 18);
        Tag("</timestamp></header><map>");
        file.Skip(IsTagged ? 14 * 8 : 0);
        Tag("</map>");
        Limits.Check(file.Source, 0, count);
        return count > 0 ? (int)count : throw new InputException(Tr($"{file.Source} has no variables."));
    }

    private DtaVariable[] ReadVariables(int count)
    {
        string[] Texts(string section, int size) => Section(section, count, size, bytes => Text(bytes));
        int typeSize = IsTagged ? 2 : 1;
        int formatSize = Release switch
        {
            <= 113 => 12,
            < 118 => 49,
            _ => 57,
        };

        (DtaType Type, int Size)[] types = Section("variable_types", count, typeSize, TypeOf);
        string[] names = Texts("varnames", NameSize);
        _ = Section("sortlist", count + 1, Release == 119 ? 4 : 2, _ => 0);
        string[] formats = Texts("formats", formatSize);
        string[] sets = Texts("value_label_names", NameSize);
        string[] labels = Texts("variable_labels", Release < 118 ? 81 : 321);
        return
        [
            .. types.Select(
                (type, j) => new DtaVariable(names[j], type.Type, type.Size, formats[j], sets[j], labels[j])
            ),
        ];
    }

    private T[] Section<T>(string name, int count, int size, Func<byte[], T> read)
    {
        Tag($"<{name}>");
        T[] entries = [.. Enumerable.Range(0, file.Fitting(count, size)).Select(_ => read(file.Bytes(size)))];
        Tag($"</{name}>");
        return entries;
    }

    private (DtaType, int) TypeOf(byte[] bytes)
    {
        int code = (int)file.Unsigned(bytes);
        if (Release < 111)
        {
            // These formats have a letter for each kind of number, and 127 plus its length for a string.
            code = "bilfd".IndexOf((char)code, StringComparison.Ordinal) is >= 0 and int kind ? 251 + kind : code - 127;
        }

        return (IsTagged, code) switch
        {
            (false, 251) or (true, 65530) => (DtaType.Byte, 1),
            (false, 252) or (true, 65529) => (DtaType.Int, 2),
            (false, 253) or (true, 65528) => (DtaType.Long, 4),
            (false, 254) or (true, 65527) => (DtaType.Float, 4),
            (false, 255) or (true, 65526) => (DtaType.Double, 8),
            (true, 32768) => (DtaType.LongString, 8),
            (false, >= 1 and <= 244) or (true, >= 1 and <= 2045) => (DtaType.String, code),
            _ => throw file.Damaged(Tr($"a variable has the unknown type {code}")),
        };
    }

    private void SkipCharacteristics()
    {
        int lengthSize = Release < 110 ? 2 : 4;
        Tag("<characteristics>");
        while (IsTagged ? file.Takes("<ch>"u8) : file.Unsigned(1) != 0)
        {
            file.Skip(file.Unsigned(lengthSize));
            Tag("</ch>");
        }

        file.Skip(IsTagged ? 0 : lengthSize);
        Tag("</characteristics>");
    }
}
