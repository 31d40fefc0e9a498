using System.Globalization;
using System.Runtime.CompilerServices;

namespace Clinimetrics.Data;

/// <summary>
/// Collects one column's cells. Small whole numbers, which most answers are, take a byte each until the column is
/// built.
/// </summary>
internal sealed class ColumnBuilder(string name, CellReader cells)
{
    private const byte Empty = byte.MaxValue;

    private byte[] small = [];
    private double[]? numbers;
    private string?[]? texts;
    private Mark[]? marks;
    private int declaredMissing;

    public int Count { get; private set; }

    public string? Label { get; set; }

    public Dictionary<double, string> ValueLabels { get; set; } = [];

    public bool HasCells { get; private set; }

    public void AddEmpty() => Store(double.NaN);

    /// <summary>An empty cell that had a marker or a code in the file.</summary>
    public void AddDeclaredMissing()
    {
        declaredMissing++;
        AddEmpty();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double number)
    {
        if (double.IsInfinity(number))
        {
            AddWord(Spelling.Of(number));
            return;
        }

        HasCells |= !double.IsNaN(number);
        Store(number);
    }

    /// <summary>A text that is never a number, such as a date or an error value.</summary>
    public void AddWord(string word)
    {
        HasCells = true;
        Put(ref texts, cells.Pooled(word));
        Store(double.NaN);
    }

    /// <summary>A cell as it was typed: a number, a marker for nothing, or a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<char> text)
    {
        if (text.Length == 1 && char.IsAsciiDigit(text[0]) && Count < small.Length)
        {
            (small[Count++], HasCells) = ((byte)(text[0] - '0'), true);
            return;
        }

        long whole = text.Length is > 0 and < 16 && (text[0] != '0' || text.Length == 1) ? 0 : -1;
        for (int i = 0; i < text.Length && whole >= 0; i++)
        {
            whole = char.IsAsciiDigit(text[i]) ? (whole * 10) + (text[i] - '0') : -1;
        }

        if (whole >= 0)
        {
            Add(whole);
        }
        else if (CellReader.TryPlainDecimal(text, out double number, out Mark mark))
        {
            AddNumber(text, number, mark);
        }
        else
        {
            AddUnusual(CellReader.Trim(text));
        }
    }

    /// <summary>Call it once the whole file is read, since only then is the decimal mark known.</summary>
    public Column Build()
    {
        double[] values =
            numbers is null ? Widened(Count)
            : numbers.Length == Count ? numbers
            : numbers[..Count];
        if (texts is not null || marks is not null)
        {
            Array.Resize(ref texts, Count);
        }

        TurnOtherMarksToText(values);
        bool hasTexts = texts is not null && Array.Exists(texts, text => text is not null);
        Column column = new(name, values, hasTexts ? texts : null)
        {
            Label = Label,
            ValueLabels = ValueLabels,
            DeclaredMissing = declaredMissing,
        };
        (small, numbers, texts, marks) = ([], null, null, null);
        return column;
    }

    /// <summary>Ids such as 007, 12E3, 1.10 or one of 18 digits are not the numbers that they look like.</summary>
    private static bool SpellingMatters(ReadOnlySpan<char> text, Mark mark) =>
        mark == Mark.None
            ? text.Length > 15 || (text.Length > 1 && text[0] is '0' or '+') || text.ContainsAny('e', 'E')
            : text.Length <= 8
                && ((text[^1] == '0' && char.IsAsciiDigit(text[^2])) || (text[0] == '0' && char.IsAsciiDigit(text[1])));

    /// <summary>A number whose decimal mark is not the file's is no number, and stays the text that it was.</summary>
    private void TurnOtherMarksToText(double[] values)
    {
        char? fileMark = cells.DecimalMark;
        for (int row = 0; row < Math.Min(Count, marks?.Length ?? 0); row++)
        {
            Mark mark = marks![row];
            char own = mark is Mark.Point or Mark.PointOrThousands ? '.' : ',';
            if (mark != Mark.None && own != fileMark)
            {
                string format = mark >= Mark.PointOrThousands ? "F3" : "0.0##############";
                texts![row] ??= cells.Pooled(
                    values[row].ToString(format, CultureInfo.InvariantCulture).Replace('.', own)
                );
                values[row] = double.NaN;
            }
        }
    }

    private void AddUnusual(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty)
        {
            AddEmpty();
        }
        else if (CellReader.TryNumber(text, out double number, out Mark mark))
        {
            AddNumber(text, number, mark);
        }
        else if (cells.IsEmptyMarker(text))
        {
            AddDeclaredMissing();
        }
        else
        {
            HasCells = true;
            Put(ref texts, cells.Pooled(text));
            Store(double.NaN);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddNumber(ReadOnlySpan<char> text, double number, Mark mark)
    {
        if (mark != Mark.None)
        {
            cells.Count(mark);
            Put(ref marks, mark);
        }

        if (SpellingMatters(text, mark))
        {
            Put(ref texts, cells.Pooled(text));
        }

        Add(number);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Store(double value)
    {
        if (numbers is null && (double.IsNaN(value) || (value is >= 0 and < Empty && double.IsInteger(value))))
        {
            if (Count == small.Length)
            {
                Array.Resize(ref small, Room());
            }

            small[Count++] = double.IsNaN(value) ? Empty : (byte)value;
            return;
        }

        if (numbers is null)
        {
            (numbers, small) = (Widened(Room()), []);
        }

        Put(ref numbers, value);
        Count++;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] Widened(int length)
    {
        double[] wide = GC.AllocateUninitializedArray<double>(length);
        for (int row = 0; row < Count; row++)
        {
            wide[row] = small[row] == Empty ? double.NaN : small[row];
        }

        return wide;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put<T>(ref T[]? array, T value)
    {
        if (array is null || Count >= array.Length)
        {
            Array.Resize(ref array, Room());
        }

        array[Count] = value;
    }

    private int Room() => Math.Max(16, Count * 2);
}
