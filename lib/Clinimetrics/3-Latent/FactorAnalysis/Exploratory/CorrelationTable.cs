namespace Clinimetrics;

/// <summary>A correlation matrix that a user supplies, as papers print them.</summary>
internal static class CorrelationTable
{
    private const double Rounding = 1e-6;

    public static NamedMatrix Read(Dataset table, IReadOnlyList<string>? items)
    {
        bool hasRowNames = table.Columns.Count == table.RowCount + 1 && table.Columns[0].Numbers.All(double.IsNaN);
        string[] names = [.. table.Names.Skip(hasRowNames ? 1 : 0)];
        if (names.Length != table.RowCount)
        {
            throw new InputException(
                Tr(
                    $"{table.Source}: a correlation matrix is square, and this has {table.RowCount} rows under "
                        + $"{table.Columns.Count} columns."
                )
            );
        }

        for (int row = 0; hasRowNames && row < names.Length; row++)
        {
            if (
                table.Columns[0].Text(row) is { } name
                && NameLookup.Find(names, name) is >= 0 and int column
                && column != row
            )
            {
                throw new InputException(
                    Tr(
                        $"{table.Source}: row {row + 1} of the matrix is {name}, but column {row + 1} is "
                            + $"{names[row]}. Put the rows in the order of the columns."
                    )
                );
            }
        }

        int[] kept = [.. (items ?? names).Select(name => NameLookup.IndexOf(names, name, Tr("item")))];
        double[,] values = new double[kept.Length, kept.Length];
        for (int b = 0; b < kept.Length; b++)
        {
            double[] column = table.Numbers(names[kept[b]]);
            for (int a = 0; a < kept.Length; a++)
            {
                values[a, b] = column[kept[a]];
            }
        }

        return new(Array.ConvertAll(kept, item => names[item]), values);
    }

    /// <summary>The full symmetric matrix. An empty diagonal counts as 1.</summary>
    public static double[,] Checked(NamedMatrix matrix)
    {
        IReadOnlyList<string> names = matrix.Names;
        if (names.CountBy(name => name).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
        {
            throw new InputException(Tr($"The item {repeated} is named twice."));
        }

        double[,] r = new double[names.Count, names.Count];
        for (int a = 0; a < names.Count; a++)
        {
            r[a, a] =
                Math.Abs((matrix[a, a] ?? 1) - 1) <= Rounding
                    ? 1
                    : throw Refusal(
                        $"{names[a]} has {matrix[a, a]} on the diagonal, where a correlation matrix has 1."
                    );
            for (int b = 0; b < a; b++)
            {
                double lower = matrix[a, b]
                    ?? matrix[b, a]
                    ?? throw Refusal($"The correlation of {names[b]} and {names[a]} is missing.");
                double upper = matrix[b, a] ?? lower;
                r[a, b] = r[b, a] =
                    Math.Abs(lower - upper) > Rounding
                        ? throw Refusal(
                            $"The matrix is not symmetric: {names[b]} and {names[a]} have both {upper} and {lower}."
                        )
                    : Math.Abs(lower) > 1 + Rounding
                        ? throw Refusal($"The correlation of {names[b]} and {names[a]} is {lower}, outside -1 to 1.")
                    : (lower + upper) / 2;
            }
        }

        return r;
    }

    private static InputException Refusal(FormattableString message) => new(FormattableString.Invariant(message));
}
