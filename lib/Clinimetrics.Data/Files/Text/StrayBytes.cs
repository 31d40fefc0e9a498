using System.Buffers;
using System.Text;

namespace Clinimetrics.Data;

/// <summary>Reads the few bytes of a UTF-8 file that are not UTF-8, such as a pasted name, as Windows-1252.</summary>
internal sealed class StrayBytes : DecoderFallback
{
    public override int MaxCharCount => 4;

    /// <summary>For a file that is not valid UTF-8: the encoding that most of its first accents are in.</summary>
    public static Encoding EncodingOf(Stream file)
    {
        byte[] head = new byte[Math.Min(file.Length, 1 << 20)];
        file.Position = 0;
        file.ReadExactly(head);
        int lead = 0;
        for (ReadOnlySpan<byte> rest = head; rest.IndexOfAnyExceptInRange((byte)0, (byte)127) is >= 0 and int at; )
        {
            lead += Rune.DecodeFromUtf8(rest[at..], out _, out int length) == OperationStatus.Done ? 1 : -1;
            rest = rest[(at + length)..];
        }

        return lead > 0
            ? Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new StrayBytes())
            : Encodings.Windows1252;
    }

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Letters();

    private sealed class Letters : DecoderFallbackBuffer
    {
        private string letters = "";
        private int next;

        public override int Remaining => letters.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (letters, next) = (Encodings.Windows1252.GetString(bytesUnknown), 0);
            return true;
        }

        public override char GetNextChar() => Remaining > 0 ? letters[next++] : '\0';

        public override bool MovePrevious() => next > 0 && next-- > 0;
    }
}
