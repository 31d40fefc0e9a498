using System.Globalization;
using System.Text;

namespace Clinimetrics.Data;

/// <summary>
/// The records that later versions of SPSS added to the dictionary, each under the number of its subtype.
/// </summary>
internal sealed class SavExtensions(ByteReader file)
{
    private const int Machine = 3,
        SpecialNumbers = 4,
        LongNames = 13,
        StringWidths = 14,
        EncodingName = 20,
        LongStringLabels = 21,
        LongStringMissing = 22;

    private readonly Dictionary<int, byte[]> records = [];

    public void Add(int subtype, byte[] record) => records[subtype] = record;

    /// <summary>By its name, or else by its code page. Null when the file does not say.</summary>
    public Encoding? StatedEncoding()
    {
        if (
            records.TryGetValue(EncodingName, out byte[]? name)
            && Encodings.Find(Encoding.ASCII.GetString(name)) is { } named
        )
        {
            return named;
        }

        long page = records.GetValueOrDefault(Machine) is { Length: 32 } machine
            ? file.Unsigned(machine.AsSpan(28))
            : 0;
        return page > 4 ? Encodings.Find(page.ToString(CultureInfo.InvariantCulture)) : null;
    }

    /// <summary>The number that stands for an empty cell, which a file may choose.</summary>
    public double SystemMissing() =>
        records.GetValueOrDefault(SpecialNumbers) is { Length: 24 } numbers ? file.Double(numbers) : double.MinValue;

    public void ApplyTo(List<SavVariable> variables)
    {
        Dictionary<string, SavVariable> byShortName = Index(variables, variable => variable.ShortName);
        ApplyLongNames(byShortName);
        ApplyStringWidths(byShortName);

        Dictionary<string, SavVariable> byName = Index(variables, variable => variable.LongName ?? variable.ShortName);
        ApplyLongStringLabels(byName);
        ApplyLongStringMissing(byName);
    }

    /// <summary>Latin-1 maps bytes to characters one to one, so names match whatever their encoding.</summary>
    private static Dictionary<string, SavVariable> Index(List<SavVariable> variables, Func<SavVariable, byte[]> name) =>
        variables
            .DistinctBy(variable => Encoding.Latin1.GetString(name(variable)))
            .ToDictionary(variable => Encoding.Latin1.GetString(name(variable)));

    private void ApplyLongNames(Dictionary<string, SavVariable> byName)
    {
        foreach ((SavVariable variable, string longName) in Pairs(LongNames, byName))
        {
            variable.LongName = Encoding.Latin1.GetBytes(longName);
        }
    }

    private void ApplyStringWidths(Dictionary<string, SavVariable> byName)
    {
        foreach ((SavVariable variable, string text) in Pairs(StringWidths, byName))
        {
            bool isWidth =
                int.TryParse(text, CultureInfo.InvariantCulture, out int width) && width is > 0 and <= short.MaxValue;
            variable.FullWidth =
                isWidth && variable.Width > 0
                    ? width
                    : throw file.Damaged(Tr("the length of a long string makes no sense"));
        }
    }

    private void ApplyLongStringLabels(Dictionary<string, SavVariable> byName)
    {
        foreach ((ByteReader record, SavVariable? variable) in Entries(LongStringLabels, byName))
        {
            record.Skip(4);
            (byte[], byte[])[] labels = new (byte[], byte[])[record.Fitting(record.Int32(), 8)];
            for (int i = 0; i < labels.Length; i++)
            {
                labels[i] = (record.Bytes(record.Int32()), record.Bytes(record.Int32()));
            }

            variable?.LabelRecords.Add(labels);
        }
    }

    private void ApplyLongStringMissing(Dictionary<string, SavVariable> byName)
    {
        foreach ((ByteReader record, SavVariable? variable) in Entries(LongStringMissing, byName))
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

    /// <summary>An extension of the form NAME=value, with tabs between.</summary>
    private IEnumerable<(SavVariable, string)> Pairs(int subtype, Dictionary<string, SavVariable> byName) =>
        Encoding
            .Latin1.GetString(records.GetValueOrDefault(subtype, []))
            .Split('\t')
            .Select(pair => pair.Trim('\0').Split('=', 2))
            .Where(pair => pair is [_, not ""] && byName.ContainsKey(pair[0].TrimEnd(' ')))
            .Select(pair => (byName[pair[0].TrimEnd(' ')], pair[1]));

    /// <summary>
    /// An extension whose entries each start with a variable's name. The caller reads the rest of each.
    /// </summary>
    private IEnumerable<(ByteReader, SavVariable?)> Entries(int subtype, Dictionary<string, SavVariable> byName)
    {
        ByteReader record = new(new MemoryStream(records.GetValueOrDefault(subtype, [])), file.Source, "SPSS")
        {
            BigEndian = file.BigEndian,
        };
        while (record.Left > 0)
        {
            yield return (record, byName.GetValueOrDefault(Encoding.Latin1.GetString(record.Bytes(record.Int32()))));
        }
    }
}
