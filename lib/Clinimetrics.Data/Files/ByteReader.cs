using System.Buffers.Binary;

namespace Clinimetrics.Data;

/// <summary>
/// Reads a binary file in either byte order. Every length that the file states is held against the bytes that are left.
/// </summary>
/// <param name="format">What messages call the kind of file.</param>
internal sealed class ByteReader(Stream stream, string source, string format)
{
    private readonly long length = stream.Length;

    public string Source => source;

    public bool BigEndian { get; set; }

    public long Position
    {
        get => stream.Position;
        set =>
            stream.Position =
                value >= 0 && value <= length
                    ? value
                    : throw Damaged(Tr("it points beyond its own end, so it may have been cut short"));
    }

    public long Left => length - stream.Position;

    public InputException Damaged(Phrase cause) =>
        new(Tr($"{source} is a damaged {format} file: {cause} (at byte {stream.Position}). Save or copy it again."));

    public void Fill(Span<byte> bytes)
    {
        if (stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
        {
            throw Damaged(Tr("it ends too soon"));
        }
    }

    /// <summary>A count of things of this size that must all fit in the rest of the file.</summary>
    public int Fitting(long count, long size = 1) =>
        count >= 0 && count <= Array.MaxLength && (size == 0 || count <= Left / size)
            ? (int)count
            : throw ShorterThanStated();

    public byte[] Bytes(long count)
    {
        byte[] bytes = new byte[Fitting(count)];
        Fill(bytes);
        return bytes;
    }

    public void Skip(long count) => Position += count >= 0 && count <= Left ? count : throw ShorterThanStated();

    /// <summary>An unsigned number of 1 to 8 bytes.</summary>
    public long Unsigned(int size)
    {
        Span<byte> bytes = stackalloc byte[size];
        Fill(bytes);
        return Unsigned(bytes);
    }

    public int Int32() => (int)Unsigned(4);

    public long Int64() => Unsigned(8);

    public double Double() => BitConverter.Int64BitsToDouble(Int64());

    public long Unsigned(ReadOnlySpan<byte> bytes)
    {
        long value = 0;
        for (int i = 0; i < bytes.Length; i++)
        {
            value = (value << 8) | bytes[BigEndian ? i : bytes.Length - 1 - i];
        }

        return value;
    }

    public double Double(ReadOnlySpan<byte> bytes) =>
        BigEndian ? BinaryPrimitives.ReadDoubleBigEndian(bytes) : BinaryPrimitives.ReadDoubleLittleEndian(bytes);

    /// <summary>Moves past these bytes if they come next.</summary>
    public bool Takes(ReadOnlySpan<byte> expected)
    {
        long start = Position;
        bool found = Left >= expected.Length && expected.SequenceEqual(Bytes(expected.Length));
        Position = found ? Position : start;
        return found;
    }

    private InputException ShorterThanStated() => Damaged(Tr("it ends too soon for a length that it states"));
}
