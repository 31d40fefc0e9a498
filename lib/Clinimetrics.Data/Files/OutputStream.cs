namespace Clinimetrics.Data;

/// <summary>A write that failed for a cause outside the program and its input, such as a full disk.</summary>
internal sealed class WriteException(Phrase text, Exception cause) : IOException(text.English, cause)
{
    public Phrase Text => text;
}

/// <summary>
/// Writes to an unbuffered stream. It reports a file that may grow no further as the failure that it is.
/// </summary>
/// <param name="beforeWrite">May throw, to stop the writer.</param>
internal sealed class OutputStream(Stream inner, Action? beforeWrite = null) : Stream
{
    public override bool CanRead => inner.CanRead;

    public override bool CanSeek => inner.CanSeek;

    public override bool CanWrite => inner.CanWrite;

    public override long Length => inner.Length;

    public override long Position
    {
        get => inner.Position;
        set => inner.Position = value;
    }

    public override void Flush() => inner.Flush();

    public override int Read(byte[] buffer, int offset, int count) => inner.Read(buffer, offset, count);

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    public override void SetLength(long value) => inner.SetLength(value);

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        beforeWrite?.Invoke();
        try
        {
            inner.Write(buffer);
        }
        catch (ArgumentOutOfRangeException tooLarge)
        {
            // That is what .NET makes of the system's "file too large".
            throw new WriteException(
                Tr(
                    "The output is larger than this disk or account allows a file to be. Write it elsewhere, "
                        + "or raise the limit."
                ),
                tooLarge
            );
        }
    }
}
