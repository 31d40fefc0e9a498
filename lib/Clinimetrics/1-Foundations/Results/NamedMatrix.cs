using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>A square matrix whose rows and columns are named alike, such as correlations between items.</summary>
public sealed class NamedMatrix
{
    private readonly double[,] values;

    /// <summary>Copies <paramref name="values"/>, in which NaN stands for an undefined entry.</summary>
    public NamedMatrix(IReadOnlyList<string> names, double[,] values)
    {
        if (values.GetLength(0) != names.Count || values.GetLength(1) != names.Count)
        {
            throw new InputException(
                Tr(
                    $"A matrix for {names.Count} names must be {names.Count} × {names.Count}, not "
                        + $"{values.GetLength(0)} × {values.GetLength(1)}."
                )
            );
        }

        Names = [.. names];
        this.values = (double[,])values.Clone();
    }

    public IReadOnlyList<string> Names { get; }

    public double? this[int row, int column] => values[row, column].Defined();

    public double? this[string row, string column] =>
        this[NameLookup.IndexOf(Names, row, Tr("variable")), NameLookup.IndexOf(Names, column, Tr("variable"))];

    /// <summary>A copy, with NaN for what is undefined.</summary>
    public double[,] ToArray() => (double[,])values.Clone();
}
