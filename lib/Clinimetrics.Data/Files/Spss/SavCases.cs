using System.Buffers.Binary;
using System.IO.Compression;

namespace Clinimetrics.Data;

/// <summary>The cases of an SPSS file, each as its 8-byte slots, whatever the compression.</summary>
internal sealed class SavCases
{
    private const int LargestBlock = 64 << 20;
    private const byte End = 252,
        Raw = 253,
        Spaces = 254,
        SystemMissing = 255;

    private readonly ByteReader file;
    private readonly SavDictionary dictionary;
    private readonly Queue<(long Offset, int Packed, int Unpacked)> blocks = [];
    private readonly byte[] codes = new byte[8];
    private byte[] block = [];
    private int position,
        nextCode = 8;
    private bool isPastLastCase;

    public SavCases(ByteReader file, SavDictionary dictionary)
    {
        (this.file, this.dictionary) = (file, dictionary);
        if (dictionary.Compression == 2)
        {
            ReadTrailer();
        }
    }

    /// <summary>False after the last case.</summary>
    public bool Next(Span<byte> slots)
    {
        for (int at = 0; at < slots.Length; at += 8)
        {
            if (!(dictionary.Compression == 0 ? Take(slots.Slice(at, 8)) : Expand(slots.Slice(at, 8))))
            {
                return at > 0 && CutShort();
            }
        }

        return true;
    }

    /// <summary>
    /// After the cases that the file declares: true for a whole further one, and false for stray bytes.
    /// </summary>
    public bool HasSurplus(Span<byte> slots)
    {
        isPastLastCase = true;
        return Next(slots);
    }

    /// <summary>Eight codes come first, and then the slots that they could not stand for.</summary>
    private bool Expand(Span<byte> slot)
    {
        byte code = 0;
        while (code == 0)
        {
            if (nextCode == 8 && !Take(codes))
            {
                return false;
            }

            nextCode %= 8;
            code = codes[nextCode++];
        }

        if (code == Raw)
        {
            return Take(slot) || CutShort();
        }

        long bits =
            code == Spaces
                ? 0x2020202020202020
                : BitConverter.DoubleToInt64Bits(code == SystemMissing ? double.MinValue : code - dictionary.Bias);
        BinaryPrimitives.WriteInt64LittleEndian(slot, file.BigEndian ? BinaryPrimitives.ReverseEndianness(bits) : bits);
        return code != End;
    }

    private bool Take(Span<byte> eight)
    {
        for (int taken = 0; taken < 8; )
        {
            if (position == block.Length && !NextBlock())
            {
                // Copying a file as text leaves a line end or an end-of-file mark after it.
                return eight[..taken].ContainsAnyExcept("\u001A\r\n"u8) && CutShort();
            }

            int count = Math.Min(8 - taken, block.Length - position);
            block.AsSpan(position, count).CopyTo(eight[taken..]);
            (position, taken) = (position + count, taken + count);
        }

        return true;
    }

    /// <summary>Refuses the file, or gives false where no case was due.</summary>
    private bool CutShort() => isPastLastCase ? false : throw file.Damaged(Tr("it ends in the middle of a case"));

    private bool NextBlock()
    {
        position = 0;
        block =
            dictionary.Compression < 2 ? file.Bytes(Math.Min(file.Left, 1 << 16))
            : blocks.TryDequeue(out (long, int, int) next) ? Inflate(next)
            : [];
        return block.Length > 0;
    }

    private byte[] Inflate((long Offset, int Packed, int Unpacked) next)
    {
        file.Position = next.Offset;
        using ZLibStream packed = new(new MemoryStream(file.Bytes(next.Packed)), CompressionMode.Decompress);
        byte[] bytes = new byte[next.Unpacked];
        try
        {
            // Reading past the end is what has the checksum verified.
            packed.ReadExactly(bytes);
            return packed.ReadByte() < 0 ? bytes : throw file.Damaged(Tr("a compressed block is longer than stated"));
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            throw file.Damaged(Tr("a compressed block cannot be unpacked"));
        }
    }

    private void ReadTrailer()
    {
        file.Skip(8);
        long trailer = file.Int64(),
            end = file.Position + 8,
            unpacked = 0;
        file.Position = trailer;
        file.Skip(20);
        for (int count = file.Fitting(file.Int32(), 24); count > 0; count--)
        {
            file.Skip(8);
            (long offset, int size, int packed) = (file.Int64(), file.Int32(), file.Int32());

            // Deflate packs about 1,000 bytes into one at best.
            blocks.Enqueue(
                offset == end && size is > 0 and <= LargestBlock && size <= packed * 1100L
                    ? (offset, packed, size)
                    : throw file.Damaged(Tr("its index of compressed blocks makes no sense"))
            );
            (end, unpacked) = (end + packed, unpacked + size);
        }

        if (unpacked > Limits.UnpackedBytes)
        {
            throw LimitRefusals.LargeUnpacked(file.Source);
        }
    }
}
