using System.Text;

namespace Clinimetrics.Data;

/// <summary>Reads SPSS system files, .sav and .zsav. User-missing values become gaps, and dates ISO text.</summary>
internal sealed class SavFile
{
    private const int LeadingZeros = 16;

    private static readonly DateTime Epoch = new(1582, 10, 14);

    private readonly ByteReader file;
    private readonly SavDictionary dictionary;
    private readonly Encoding? encoding;
    private readonly CellReader cells;
    private readonly Dictionary<object, Dictionary<double, string>> sharedLabels = [];

    private SavFile(Stream stream, string source, ReadOptions options)
    {
        file = new(stream, source, "SPSS");
        dictionary = new(file);
        (encoding, cells) = (Encodings.Stated(options) ?? dictionary.Encoding, new(options.DecimalMark, null));
    }

    private delegate void Filler(ReadOnlySpan<byte> slots);

    public static bool Starts(ReadOnlySpan<byte> head) => head.StartsWith("$FL2"u8) || head.StartsWith("$FL3"u8);

    public static Dataset Read(Stream stream, string source, ReadOptions options) =>
        new SavFile(stream, source, options).Read();

    private Dataset Read()
    {
        List<(ColumnBuilder Column, Filler Fill)> columns = Columns();
        ReadCases([.. columns.Select(each => each.Fill)]);
        return new(file.Source, ColumnBuilder.Build([.. columns.Select(each => each.Column)]))
        {
            Layout = new(dictionary.Compression == 2 ? "SPSS (.zsav)" : "SPSS")
            {
                Encoding = encoding is null ? null : Encodings.NameOf(encoding),
                EmptyMarkers = [.. cells.MarkersSeen],
            },
            Findings = dictionary.IsWeighted ? [TableFindings.WeightsIgnored(file.Source)] : [],
        };
    }

    /// <summary>Each empty column, with the way to take its cell from a case.</summary>
    private List<(ColumnBuilder Column, Filler Fill)> Columns()
    {
        List<(ColumnBuilder Column, Filler Fill)> columns = [];
        for (int v = 0; v < dictionary.Variables.Count; v += dictionary.Variables[v].Segments)
        {
            SavVariable variable = dictionary.Variables[v];
            ColumnBuilder column = new(Text(variable.LongName ?? variable.ShortName), cells)
            {
                Label = variable.Label is null ? null : Text(variable.Label),
            };
            SavVariable[] segments = [.. dictionary.Variables.Skip(v).Take(variable.Segments)];
            columns.Add((column, variable.Width == 0 ? Numbers(variable, column) : Strings(segments, column)));
        }

        return columns;
    }

    private void ReadCases(Filler[] fillers)
    {
        Limits.Check(file.Source, dictionary.CaseCount, fillers.Length);
        SavCases cases = new(file, dictionary);
        byte[] slots = new byte[dictionary.Slots * 8];
        long count = 0;
        while (count == dictionary.CaseCount ? cases.HasSurplus(slots) : cases.Next(slots))
        {
            Limits.Check(file.Source, ++count, fillers.Length);
            foreach (Filler fill in fillers)
            {
                fill(slots);
            }
        }

        if (dictionary.CaseCount >= 0 && count != dictionary.CaseCount)
        {
            throw file.Damaged(Tr($"it declares {dictionary.CaseCount} cases and holds {count}"));
        }
    }

    private Filler Numbers(SavVariable variable, ColumnBuilder column)
    {
        double[] missing =
        [
            .. variable.MissingValues.Where(value => value.Length == 8).Select(value => file.Double(value)),
        ];
        column.ValueLabels = NumberLabels(variable);
        bool isDate = variable.Format is 20 or 22 or 23 or 24 or 28 or 29 or 30 or 38 or 39 or 41,
            isTime = variable.Format is 21 or 25 or 40;
        int paddedWidth = variable.Format == LeadingZeros ? variable.ShownWidth : 0;
        return slots =>
        {
            double value = file.Double(slots[(variable.Slot * 8)..]);
            if (value == double.MinValue || value == dictionary.SystemMissing || double.IsNaN(value))
            {
                column.AddEmpty();
            }
            else if (missing.AsSpan().Contains(value) || variable.MissingRange?.Contains(value) == true)
            {
                column.AddDeclaredMissing();
            }
            else if (isDate || isTime)
            {
                column.AddWord(isDate ? Dates.Text(Epoch, value) : Dates.Duration(value));
            }
            else
            {
                column.Add(value, PaddedNumbers.Spell(value, paddedWidth));
            }
        };
    }

    /// <summary>Variables that share their labels in the file share them here too.</summary>
    private Dictionary<double, string> NumberLabels(SavVariable variable)
    {
        if (!sharedLabels.TryGetValue(variable.ValueLabels, out Dictionary<double, string>? labels))
        {
            sharedLabels[variable.ValueLabels] = labels = variable
                .ValueLabels.Where(pair => pair.Value.Length == 8)
                .Select(pair => (Code: file.Double(pair.Value), Label: Text(pair.Label)))
                .Where(pair => double.IsFinite(pair.Code))
                .DistinctBy(pair => pair.Code)
                .ToDictionary();
        }

        return labels;
    }

    /// <summary>
    /// A string that is a number keeps its label beside it. Any other labelled string is replaced by its label.
    /// </summary>
    private Filler Strings(SavVariable[] segments, ColumnBuilder column)
    {
        SavVariable variable =
            segments.Length == segments[0].Segments && segments.All(segment => segment.Width > 0)
                ? segments[0]
                : throw file.Damaged(Tr("a long string lacks some of its parts"));
        HashSet<string> missing = [.. variable.MissingValues.Select(value => Text(value))];
        Dictionary<string, string> labels = variable
            .ValueLabels.Select(pair => (Code: Text(pair.Value), Label: Text(pair.Label)))
            .DistinctBy(pair => pair.Code)
            .ToDictionary();
        column.ValueLabels = labels
            .Where(pair => Spelling.Number(pair.Key) is not null)
            .DistinctBy(pair => Spelling.Number(pair.Key))
            .ToDictionary(pair => Spelling.Number(pair.Key)!.Value, pair => pair.Value);
        byte[] bytes = new byte[segments.Sum(segment => segment.Width)];
        return slots =>
        {
            int length = 0;
            foreach (SavVariable segment in segments)
            {
                slots.Slice(segment.Slot * 8, segment.Width).CopyTo(bytes.AsSpan(length));
                length += segment.Width;
            }

            string text = Text(bytes.AsSpan(0, Math.Min(length, variable.FullWidth)));
            if (missing.Contains(text))
            {
                column.AddDeclaredMissing();
            }
            else
            {
                column.Add(text != "" && Spelling.Number(text) is null ? labels.GetValueOrDefault(text, text) : text);
            }
        };
    }

    /// <summary>SPSS cuts a text at its width, even within a character.</summary>
    private string Text(ReadOnlySpan<byte> bytes) =>
        Encodings.Decode(bytes.TrimEnd(" \0"u8), encoding).TrimEnd('\uFFFD').Trim();
}
