using System.Text;

namespace Clinimetrics.Data;

/// <summary>Reads delimited text, after finding its encoding and separator.</summary>
internal static class TextTable
{
    public static Dataset Read(Stream file, string source, ReadOptions options)
    {
        (Encoding? marked, int start) = Marked(file);
        Encoding? declared = Encodings.Stated(options) is { } stated && start == 0 ? stated : marked;
        Encoding? known = (Encoding?)declared?.Clone();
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
                ? Read(file, start, StrayBytes.EncodingOf(file), source, options)
                : throw TableRefusals.InvalidBytes(source, Encodings.NameOf(known), fault);
        }
    }

    private static Dataset Read(Stream file, int start, Encoding encoding, string source, ReadOptions options)
    {
        StreamReader Text()
        {
            file.Position = start;
            return new(file, encoding, detectEncodingFromByteOrderMarks: false, bufferSize: 1 << 16, leaveOpen: true);
        }

        DelimitedRows Rows(char separator) => new(Text(), separator, source);
        char separator = options.Separator ?? Separators.OfFirstLine(Text()) ?? Separators.Detect(Rows);
        FileLayout layout = new(
            separator switch
            {
                '\t' => "TSV",
                Separators.Spaces => "TXT",
                _ => "CSV",
            }
        )
        {
            Encoding = Encodings.NameOf(encoding),
            Separator = separator.ToString(),
        };
        return TableReader.Read(
            () => Rows(separator),
            source,
            options.HeaderRow,
            new CellReader(options.DecimalMark, separator == ';' ? ',' : '.'),
            layout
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
}
