using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Clinimetrics;

/// <summary>One column of a <see cref="Dataset"/>. A cell is a number, a text or empty.</summary>
public sealed record Column
{
    private readonly double[] numbers;
    private readonly string?[]? texts;

    /// <summary>A column of numbers, with NaN for an empty cell.</summary>
    public Column(string name, IEnumerable<double> numbers)
        : this(name, [.. numbers], null) { }

    /// <summary>
    /// Takes ownership of both arrays. A cell has both a number and a text when its spelling matters, as in the id 007.
    /// </summary>
    internal Column(string name, double[] numbers, string?[]? texts) =>
        (Name, this.numbers, this.texts) = (name, numbers, texts);

    public string Name { get; init; }

    /// <summary>The file's own description: a variable label, or a question's text.</summary>
    public string? Label { get; init; }

    /// <summary>What the file says that its codes mean.</summary>
    public IReadOnlyDictionary<double, string> ValueLabels { get; init; } = ImmutableDictionary<double, string>.Empty;

    public int Count => numbers.Length;

    /// <summary>Each cell's number, or NaN where it is empty or a text.</summary>
    public ImmutableArray<double> Numbers => ImmutableCollectionsMarshal.AsImmutableArray(numbers);

    /// <summary>
    /// Cells that were read as empty because the file declares their value missing, or because they hold a marker such
    /// as NA.
    /// </summary>
    internal int DeclaredMissing { get; init; }

    /// <summary>What reading found doubtful in this column. It is repeated wherever the column is used.</summary>
    internal IReadOnlyList<Finding> Notes { get; init; } = [];

    /// <summary>Each cell's row in the file, where that is not the row of the table.</summary>
    internal int[]? Origins { get; init; }

    /// <summary>The stored numbers, for the library's own loops. They must not be written to.</summary>
    internal double[] Values => numbers;

    internal bool HasTexts => texts is not null;

    /// <summary>
    /// A column of texts, with null for an empty cell. A text that is a number with a decimal point counts as that
    /// number.
    /// </summary>
    public static Column OfTexts(string name, IEnumerable<string?> texts)
    {
        string?[] cells = [.. texts.Select(text => string.IsNullOrWhiteSpace(text) ? null : text.Trim())];
        return new(name, Array.ConvertAll(cells, text => Spelling.Number(text) ?? double.NaN), cells);
    }

    public bool IsEmpty(int row) => double.IsNaN(numbers[row]) && texts?[row] is null;

    /// <summary>The cell as text, or null when it is empty.</summary>
    public string? Text(int row) =>
        texts?[row] ?? (double.IsNaN(numbers[row]) ? null : numbers[row].ToString(CultureInfo.InvariantCulture));

    public override string ToString() => Name;

    /// <summary>The cell's text when it is not a number, else null.</summary>
    internal string? Word(int row) => texts is not null && double.IsNaN(numbers[row]) ? texts[row] : null;

    /// <summary>True when printing the cell's number would not give back what the file has.</summary>
    internal bool IsSpelled(int row) => texts?[row] is not null;

    /// <summary>The cells at these places; −1 gives an empty one.</summary>
    internal Column Rows(int[] rows) =>
        new(
            Name,
            Array.ConvertAll(rows, i => i < 0 ? double.NaN : numbers[i]),
            texts is null ? null : Array.ConvertAll(rows, i => i < 0 ? null : texts[i])
        )
        {
            Label = Label,
            ValueLabels = ValueLabels,
            Notes = Notes,
            Origins = Origins is null ? null : Array.ConvertAll(rows, i => i < 0 ? 0 : Origins[i]),
        };
}
