using System.Text;

namespace Clinimetrics.Data;

/// <summary>Reads delimited text, after finding its encoding and separator.</summary>
internal static class TextTable
{
    /// <summary>The comma comes last, because the others' files have it in their numbers.</summary>
    private const string Separators = "\t;|,";

    public static Dataset Read(Stream file, string source, ReadOptions options)
    {
        (Encoding? marked, int start) = Marked(file);
        Encoding? known =
            Encodings.Stated(options) is { } stated && start == 0
                ? (Encoding)stated.Clone()
                : (Encoding?)marked?.Clone();
        if (known is not null)
        {
            known.DecoderFallback = DecoderFallback.ExceptionFallback;
        }

        try
        {
            return Read(file, start, known ?? Encodings.StrictUtf8, source, options);
        }
        catch (DecoderFallbackException fault)
        {
            return known is null
                ? Read(file, start, Encodings.Windows1252, source, options)
                : throw new InputException(
                    Tr(
                        $"{source} has bytes that are not valid {Encodings.NameOf(known)}. "
                            + $"It is damaged, or has another encoding (--encoding)."
                    ),
                    fault
                );
        }
    }

    /// <summary>The separator of a first line such as "sep=;", which Excel reads and some exports write.</summary>
    public static char? StatedSeparator(ReadOnlySpan<char> line) =>
        line.TrimStart('"') is { Length: >= 5 } text
        && text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
        && text[5..].Trim(['"', ' ', text[4]]).IsEmpty
            ? text[4]
            : null;

    private static Dataset Read(Stream file, int start, Encoding encoding, string source, ReadOptions options)
    {
        StreamReader Text()
        {
            file.Position = start;
            return new(file, encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 16, leaveOpen: true);
        }

        DelimitedRows Rows(char separator) => new(Text(), separator, source);
        char separator = options.Separator ?? FirstLineSeparator(Text()) ?? Detect(Rows);
        FileLayout layout = new(separator == '\t' ? "TSV" : "CSV")
        {
            Encoding = Encodings.NameOf(encoding),
            Separator = separator.ToString(),
        };
        return TableReader.Read(
            () => Rows(separator),
            source,
            options.HeaderRow,
            new CellReader(options.DecimalMark, separator == ';' ? ',' : '.'),
            layout,
            isGrid: false
        );
    }

    /// <summary>
    /// The encoding that a byte-order mark declares, or that the zero bytes of UTF-16 give away, and where the text
    /// starts.
    /// </summary>
    private static (Encoding? Encoding, int Start) Marked(Stream file)
    {
        byte[] head = new byte[Math.Min(file.Length, 512)];
        file.Position = 0;
        file.ReadExactly(head);
        int Zeros(int parity) => head.Where((value, i) => value == 0 && i % 2 == parity).Count();
        return head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ when Zeros(1) * 4 > head.Length && Zeros(0) * 20 < head.Length => (Encoding.Unicode, 0),
            _ when Zeros(0) * 4 > head.Length && Zeros(1) * 20 < head.Length => (Encoding.BigEndianUnicode, 0),
            _ => (null, 0),
        };
    }

    private static char? FirstLineSeparator(StreamReader reader)
    {
        using (reader)
        {
            char[] start = new char[256];
            ReadOnlySpan<char> text = start.AsSpan(0, reader.ReadBlock(start));
            return StatedSeparator(text.IndexOfAny('\r', '\n') is >= 0 and int end ? text[..end] : text);
        }
    }

    /// <summary>
    /// The separator that gives every row the same width; failing that, the first that splits most rows.
    /// </summary>
    private static char Detect(Func<char, DelimitedRows> open)
    {
        List<TextRow> Sample(char separator)
        {
            List<TextRow> sample = [];
            using DelimitedRows rows = open(separator);
            try
            {
                while (sample.Count < Header.Sample && rows.Take(1) is [var row])
                {
                    sample.Add(row);
                }
            }
            catch (InputException)
            {
                // Quotes make no sense under the wrong separator. Under the right one, the fault is reported when the
                // file is read.
            }

            return sample;
        }

        List<TextRow>[] samples = [.. Separators.Select(Sample)];
        double[] split =
        [
            .. samples.Select(sample => sample.Count(row => row.Cells.Length > 1) / Math.Max(2.0, sample.Count)),
        ];
        double most = split.Max();
        int even = Array.FindIndex(samples, sample =>
            sample.Count > 1 && sample.All(row => row.Cells.Length == sample[0].Cells.Length && row.Cells.Length > 1)
        );
        bool isOneColumn =
            samples[^1] is [{ Cells.Length: 1 }, ..]
            && most > 0
            && samples[1].Skip(1).All(row => row.Cells.Length == 1 && row.Numeric == 1);
        return even >= 0 ? Separators[even]
            : isOneColumn ? ';'
            : most == 0 ? ','
            : Separators[Array.FindIndex(split, share => share >= 0.6 * most)];
    }
}
