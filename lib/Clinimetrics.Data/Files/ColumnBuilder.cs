using System.Runtime.CompilerServices;

namespace Clinimetrics.Data;

/// <summary>
/// Collects one column's cells. Small whole numbers, which most answers are, take a byte each until the column is
/// built.
/// </summary>
internal sealed partial class ColumnBuilder(string name, CellReader cells)
{
    private const byte Empty = byte.MaxValue;

    private byte[] small = [];
    private double[]? numbers;
    private string?[]? texts;
    private Mark[]? marks;
    private int declaredMissing;
    private bool hasDashes;
    private bool? isId;
    private ColumnDoubts? doubts;

    public CellReader Cells => cells;

    public ColumnDoubts Doubts => doubts ??= new();

    /// <summary>It is named as a column of ids is.</summary>
    public bool IsId => isId ??= IdColumns.NamesPerson(name);

    public bool HasTexts => texts is not null;

    public int Count { get; private set; }

    public string? Label { get; set; }

    public Dictionary<double, string> ValueLabels { get; set; } = [];

    public bool HasCells { get; private set; }

    /// <summary>NaN for a word or an empty cell.</summary>
    public double Number(int row) => numbers?[row] ?? (small[row] == Empty ? double.NaN : small[row]);

    /// <summary>Null for a number, a dash or an empty cell.</summary>
    public string? Word(int row) =>
        TextAt(row) is { } text && double.IsNaN(Number(row)) && !CellReader.IsDash(text) ? text : null;

    public bool IsEmpty(int row) => double.IsNaN(Number(row)) && Word(row) is null;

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

    /// <param name="spelling">How the file shows the number, where that matters, as in the id 007.</param>
    public void Add(double number, string? spelling)
    {
        if (spelling is not null)
        {
            Put(ref texts, cells.Pooled(spelling));
        }

        Add(number);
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

    /// <summary>Ids such as 007, 12E3, 1.10 or one of 18 digits are not the numbers that they look like.</summary>
    private bool SpellingMatters(ReadOnlySpan<char> text, Mark mark) =>
        mark == Mark.None
            ? text.Length > 15 || (text.Length > 1 && text[0] is '0' or '+') || text.ContainsAny('e', 'E')
            : ((text[^1] == '0' && char.IsAsciiDigit(text[^2])) || (text[0] == '0' && char.IsAsciiDigit(text[1])))
                && (text.Length <= 8 || IsId);

    private string? TextAt(int row) => row < texts?.Length ? texts[row] : null;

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
        else if (text[^1] == '%' && CellReader.TryNumber(text[..^1].TrimEnd(), out number, out mark))
        {
            Doubts.Percents.Add(Count);
            AddNumber(text[..^1].TrimEnd(), number, mark);
        }
        else if (CellReader.IsDash(text))
        {
            // Whether it is a gap depends on the rest of the column.
            hasDashes = true;
            Put(ref texts, cells.Pooled(text));
            AddEmpty();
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
