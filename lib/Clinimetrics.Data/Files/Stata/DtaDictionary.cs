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
/// Everything in a Stata file before its rows. Formats 113 to 115 have bare sections; 117 to 119 put tags around them.
/// </summary>
internal sealed class DtaDictionary
{
    private readonly ByteReader file;

    public DtaDictionary(ByteReader file, Encoding? stated)
    {
        this.file = file;
        bool tagged = file.Takes("<stata_dta><header><release>"u8);
        Release =
            !tagged ? (int)file.Unsigned(1)
            : int.TryParse(file.Bytes(3), CultureInfo.InvariantCulture, out int release) ? release
            : 0;
        if (tagged ? Release is < 117 or > 119 : Release < 113)
        {
            throw new InputException(
                Tr(
                    $"{file.Source} has Stata format {Release}, and formats 113 to 119 can be read. "
                        + $"Save it again in Stata with 'saveold', or export it as CSV."
                )
            );
        }

        Encoding = stated ?? (Release >= 118 ? Encoding.UTF8 : null);
        int count = ReadHeader();
        (DtaType Type, int Size)[] types = Section("variable_types", count, IsTagged ? 2 : 1, bytes =>
            TypeOf((int)file.Unsigned(bytes))
        );
        string[] names = Section("varnames", count, NameSize, bytes => Text(bytes));
        _ = Section("sortlist", count + 1, Release == 119 ? 4 : 2, _ => 0);
        string[] formats = Section(
            "formats",
            count,
            Release == 113 ? 12
                : Release < 118 ? 49
                : 57,
            bytes => Text(bytes)
        );
        string[] sets = Section("value_label_names", count, NameSize, bytes => Text(bytes));
        string[] labels = Section("variable_labels", count, Release < 118 ? 81 : 321, bytes => Text(bytes));
        Variables =
        [
            .. types.Select(
                (type, j) => new DtaVariable(names[j], type.Type, type.Size, formats[j], sets[j], labels[j])
            ),
        ];
        SkipCharacteristics();
        Tag("<data>");
    }

    public int Release { get; }

    public bool IsTagged => Release >= 117;

    /// <summary>Null for the formats that do not say.</summary>
    public Encoding? Encoding { get; }

    public long RowCount { get; private set; }

    public DtaVariable[] Variables { get; }

    public int NameSize => Release < 118 ? 33 : 129;

    /// <summary>A text that ends at its first zero byte.</summary>
    public string Text(ReadOnlySpan<byte> bytes) =>
        Encodings.Decode(bytes.IndexOf((byte)0) is >= 0 and int end ? bytes[..end] : bytes, Encoding);

    /// <summary>Moves past markup that only the tagged formats have.</summary>
    public void Tag(string tag)
    {
        if (IsTagged && !file.Takes(Encoding.ASCII.GetBytes(tag)))
        {
            throw file.Damaged(file.Left < tag.Length ? "it ends too soon" : $"{tag} is not where it belongs");
        }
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

    private T[] Section<T>(string name, int count, int size, Func<byte[], T> read)
    {
        Tag($"<{name}>");
        T[] entries = [.. Enumerable.Range(0, file.Fitting(count, size)).Select(_ => read(file.Bytes(size)))];
        Tag($"</{name}>");
        return entries;
    }

    private (DtaType, int) TypeOf(int code) =>
        (IsTagged, code) switch
        {
            (false, 251) or (true, 65530) => (DtaType.Byte, 1),
            (false, 252) or (true, 65529) => (DtaType.Int, 2),
            (false, 253) or (true, 65528) => (DtaType.Long, 4),
            (false, 254) or (true, 65527) => (DtaType.Float, 4),
            (false, 255) or (true, 65526) => (DtaType.Double, 8),
            (true, 32768) => (DtaType.LongString, 8),
            (false, >= 1 and <= 244) or (true, >= 1 and <= 2045) => (DtaType.String, code),
            _ => throw file.Damaged($"a variable has the unknown type {code}"),
        };

    private void SkipCharacteristics()
    {
        Tag("<characteristics>");
        while (IsTagged ? file.Takes("<ch>"u8) : file.Unsigned(1) != 0)
        {
            file.Skip(file.Unsigned(4));
            Tag("</ch>");
        }

        file.Skip(IsTagged ? 0 : 4);
        Tag("</characteristics>");
    }
}
