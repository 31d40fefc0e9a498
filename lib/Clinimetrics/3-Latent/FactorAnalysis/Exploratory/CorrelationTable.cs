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
            throw EfaRefusals.NotSquare(table);
        }

        if (hasRowNames)
        {
            RequireRowsInOrder(table, names);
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
            throw EfaRefusals.NamedTwice(repeated);
        }

        double[,] r = new double[names.Count, names.Count];
        for (int a = 0; a < names.Count; a++)
        {
            if (matrix[a, a] is { } diagonal && Math.Abs(diagonal - 1) > Rounding)
            {
                throw EfaRefusals.DiagonalNotOne(names[a], diagonal);
            }

            r[a, a] = 1;
            for (int b = 0; b < a; b++)
            {
                r[a, b] = r[b, a] = FromEitherTriangle(matrix, a, b);
            }
        }

        return r;
    }

    /// <summary>A row's name may be anything but that of another column.</summary>
    private static void RequireRowsInOrder(Dataset table, string[] names)
    {
        for (int row = 0; row < names.Length; row++)
        {
            if (
                table.Columns[0].Text(row) is { } name
                && NameLookup.Find(names, name) is >= 0 and int column
                && column != row
            )
            {
                throw EfaRefusals.RowOutOfOrder(table, row + 1, name, names[row]);
            }
        }
    }

    private static double FromEitherTriangle(NamedMatrix matrix, int row, int column)
    {
        (string first, string second) = (matrix.Names[column], matrix.Names[row]);
        double lower = matrix[row, column]
            ?? matrix[column, row]
            ?? throw EfaRefusals.MissingCorrelation(first, second);
        double upper = matrix[column, row] ?? lower;
        if (Math.Abs(lower - upper) > Rounding)
        {
            throw EfaRefusals.NotSymmetric(first, second, upper, lower);
        }

        if (Math.Abs(lower) > 1 + Rounding)
        {
            throw EfaRefusals.CorrelationOutOfRange(first, second, lower);
        }

        return (lower + upper) / 2;
    }
}
