using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Clinimetrics;

/// <summary>One column of a <see cref="Dataset"/>. A cell is a number, a text or empty.</summary>
public sealed class Column
{
    private readonly double[] numbers;
    private readonly string?[]? texts;

    /// <summary>A column of numbers, with NaN for an empty cell.</summary>
    public Column(string name, IEnumerable<double> numbers)
        : this(name, [.. numbers], null)
    {
    }

    /// <summary>Takes ownership of both arrays. A cell with a text has NaN as its number.</summary>
    internal Column(string name, double[] numbers, string?[]? texts) => (Name, this.numbers, this.texts) = (name, numbers, texts);

    public string Name { get; }

    public int Count => numbers.Length;

    /// <summary>Each cell's number, or NaN where it is empty or a text.</summary>
    public ImmutableArray<double> Numbers => ImmutableCollectionsMarshal.AsImmutableArray(numbers);

    public bool IsEmpty(int row) => double.IsNaN(numbers[row]) && texts?[row] is null;

    /// <summary>The cell as text, or null when it is empty.</summary>
    public string? Text(int row) => texts?[row] ?? (double.IsNaN(numbers[row]) ? null : numbers[row].ToString(CultureInfo.InvariantCulture));
}
