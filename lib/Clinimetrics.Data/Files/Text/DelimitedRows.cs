using System.Runtime.CompilerServices;
using System.Text;

namespace Clinimetrics.Data;

/// <summary>
/// Splits delimited text into cells without making a string of each. As in spreadsheets, a quote counts only at the
/// start of a cell, so 5" in a comment cannot swallow the rows after it, and every fault comes with its line.
/// </summary>
internal sealed class DelimitedRows(TextReader reader, char separator, string source) : RowSource
{
    private readonly StringBuilder unquoted = new();
    private char[] buffer = new char[1 << 16],
        cells = [];
    private int position,
        filled,
        lineStart,
        lineLength,
        lines;
    private bool atEnd;

    /// <summary>Cell j lies in <see cref="cells"/> from starts[j] up to starts[j + 1] − 1.</summary>
    private int[] starts = new int[64];

    private ReadOnlySpan<char> Line => buffer.AsSpan(lineStart, lineLength);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Next()
    {
        while (NextLine())
        {
            (Number, Width) = (lines, 0);
            if ((lines == 1 && Separators.Stated(Line) is not null) || Line is "```" or "```csv")
            {
                continue;
            }

            StartsQuoted = Line is ['"', ..];
            if (separator == Separators.Spaces)
            {
                SplitAtSpaces();
            }
            else if (Line.ContainsAny('"', '\0'))
            {
                SplitQuoted();
            }
            else
            {
                SplitPlain();
            }

            for (int j = 0; j < Width; j++)
            {
                if (
                    Cell(j) is [var first, ..] cell
                    && (char.IsAsciiLetterOrDigit(first) || !CellReader.Trim(cell).IsEmpty)
                )
                {
                    return true;
                }
            }
        }

        return false;
    }

    public override string Text(int cell) => CellReader.Trim(Cell(cell)).ToString();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddTo(ReadOnlySpan<ColumnBuilder> columns)
    {
        for (int j = 0; j < Math.Min(Width, columns.Length); j++)
        {
            columns[j].Add(Cell(j));
        }
    }

    public override void Dispose() => reader.Dispose();

    private ReadOnlySpan<char> Cell(int j) => cells.AsSpan(starts[j], starts[j + 1] - starts[j] - 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SplitPlain()
    {
        (cells, starts[0]) = (buffer, lineStart);
        ReadOnlySpan<char> line = Line;
        for (int i = 0; i < line.Length; i++)
        {
            if (line[i] == separator)
            {
                EndCell(lineStart + i);
            }
        }

        EndCell(lineStart + lineLength);
    }

    private void SplitQuoted()
    {
        unquoted.Clear();
        starts[0] = 0;
        for (int at = 0; at <= lineLength; at++)
        {
            int opening = at + Math.Max(0, Line[at..].IndexOfAnyExcept(' ')),
                firstLine = lines;
            if (opening < lineLength && Line[opening] == '"')
            {
                at = ReadQuoted(opening + 1);
            }

            int length = Line[at..].IndexOf(separator) is >= 0 and int next ? next : lineLength - at;
            if (lines > firstLine && !Line.Slice(at, length).IsWhiteSpace())
            {
                throw Unclosed(firstLine);
            }

            EndCell(unquoted.Append(Line.Slice(at, length)).Length);
            unquoted.Append(separator);
            at += length;
        }

        TakeUnquoted();
    }

    /// <summary>Any run of spaces and tabs parts two cells.</summary>
    private void SplitAtSpaces()
    {
        unquoted.Clear();
        starts[0] = 0;
        for (int at = 0; Line[at..].IndexOfAnyExcept(' ', '\t') is >= 0 and int spaces; )
        {
            at = Line[at + spaces] == '"' ? ReadQuoted(at + spaces + 1) : at + spaces;
            int length = Line[at..].IndexOfAny(' ', '\t') is >= 0 and int next ? next : lineLength - at;
            EndCell(unquoted.Append(Line.Slice(at, length)).Length);
            unquoted.Append(separator);
            at += length;
        }

        TakeUnquoted();
    }

    private void TakeUnquoted()
    {
        cells = new char[unquoted.Length];
        unquoted.CopyTo(0, cells, unquoted.Length);
        if (cells.Contains('\0'))
        {
            throw TableRefusals.NotText(source, Number);
        }
    }

    /// <summary>
    /// Takes a quoted text over as many lines as it runs, and returns the place after its closing quote.
    /// </summary>
    private int ReadQuoted(int at)
    {
        for (int firstLine = lines; unquoted.Length - starts[Width] <= Limits.CellLength; )
        {
            int quote = Line[at..].IndexOf('"');
            unquoted.Append(quote < 0 ? Line[at..] : Line.Slice(at, quote));
            if (quote < 0)
            {
                unquoted.Append('\n');
                at = NextLine() ? 0 : throw Unclosed(firstLine);
            }
            else if (Line[(at + quote + 1)..] is ['"', ..])
            {
                unquoted.Append('"');
                at += quote + 2;
            }
            else
            {
                return at + quote + 1;
            }
        }

        throw LimitRefusals.LongQuotedCell(source, Number);
    }

    private InputException Unclosed(int line) => TableRefusals.UnclosedQuote(source, line, Width + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndCell(int end)
    {
        if (Width + 2 > starts.Length || end - starts[Width] > Limits.CellLength)
        {
            MakeRoom(end);
        }

        starts[++Width] = end + 1;
    }

    private void MakeRoom(int end)
    {
        Limits.Check(source, 1, Width + 1);
        if (end - starts[Width] > Limits.CellLength)
        {
            throw LimitRefusals.LongCell(source, Number, Width + 1);
        }

        Array.Resize(ref starts, Math.Min(starts.Length * 2, Limits.Columns + 1));
    }

    /// <summary>A line ends at LF, CR LF or a lone CR.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool NextLine()
    {
        while (true)
        {
            ReadOnlySpan<char> rest = buffer.AsSpan(position, filled - position);
            int end = rest.IndexOfAny('\n', '\r');
            if (atEnd || (end >= 0 && end + 1 < rest.Length))
            {
                (lineStart, lineLength) = (position, end < 0 ? rest.Length : end);
                position +=
                    end < 0 ? rest.Length
                    : rest[end..] is ['\r', '\n', ..] ? end + 2
                    : end + 1;
                lines++;
                return !rest.IsEmpty;
            }

            if (rest.Length == buffer.Length)
            {
                GrowBuffer();
            }

            rest.CopyTo(buffer);
            int read = reader.ReadBlock(buffer, rest.Length, buffer.Length - rest.Length);
            (position, filled, atEnd) = (0, rest.Length + read, read == 0);
        }
    }

    private void GrowBuffer()
    {
        if (buffer.Length >= Limits.LineLength)
        {
            throw LimitRefusals.LongLine(source, lines + 1);
        }

        Array.Resize(ref buffer, buffer.Length * 2);
    }
}
