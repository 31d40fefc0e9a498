namespace Clinimetrics;

/// <summary>
/// Describes items that no instrument declares by what the sample shows, and says where that looks like a slip.
/// </summary>
internal static class UndeclaredItems
{
    private static readonly double[] UsualCodes = [-9999, -999, -99, -9, 9, 77, 88, 98, 99, 777, 888, 999, 9999];

    /// <param name="isEveryColumn">True when nobody named the items, so that some of them may be none.</param>
    public static Responses Of(
        IReadOnlyList<(Column Column, double[] Values)> read,
        ValueRange? declared,
        List<Finding> findings,
        bool isEveryColumn = false
    )
    {
        Seen[] seen = [.. read.Select(column => Scan(column.Values))];
        Seen[] answered = [.. seen.Where(column => column.Count > 0)];
        ValueRange range = declared
            ?? (
                answered.Length == 0
                    ? new(0, 0)
                    : new(answered.Min(column => column.Lowest), answered.Max(column => column.Highest))
            );
        for (int j = 0; j < read.Count; j++)
        {
            if (seen[j].Fractions > 0 && seen[j].Fractions * 20L <= seen[j].Count)
            {
                string name = read[j].Column.Name;
                findings.Add(
                    new(
                        "fractional-answers",
                        Tr(
                            $"{name} counts as continuous because {seen[j].Fractions} of its {seen[j].Count} "
                                + $"answers are not whole numbers. Check that they are not slips or two boxes ticked."
                        ),
                        name
                    )
                );
            }
        }

        if (declared is null && seen.All(column => column.Fractions == 0))
        {
            findings.AddRange(
                new[] { range.Minimum, range.Maximum }
                    .Distinct()
                    .Where(UsualCodes.Contains)
                    .Select(code => Stray(code, read))
                    .OfType<Finding>()
            );
        }

        if (isEveryColumn && answered.Length >= 3)
        {
            findings.AddRange(NoItems(read, seen));
        }

        // Whole-number categories can only be counted off from a whole lowest value.
        Item[] items =
        [
            .. read.Select(
                    (column, j) =>
                        new Item(column.Column.Name, range)
                        {
                            Label = column.Column.Label is { } label ? (Phrase)label : null,
                            RangeIsDeclared = declared is not null,
                            IsContinuous = seen[j].Fractions > 0,
                        }
                )
                .Select(item =>
                    item.IsContinuous || declared is not null
                        ? item
                        : item with
                        {
                            Range = new(Math.Ceiling(range.Minimum), Math.Floor(range.Maximum)),
                        }
                ),
        ];
        return new(items, [.. read.Select(column => column.Values)], findings);
    }

    /// <summary>True for a group whose name is a customary missing code, far from every other group's number.</summary>
    public static bool IsStrayCode(string level, IEnumerable<string> levels) =>
        Spelling.Number(level) is { } code
        && UsualCodes.Contains(code)
        && IsFar(
            code,
            levels
                .Select(Spelling.Number)
                .OfType<double>()
                .Where(other => !UsualCodes.Contains(other))
                .Select(other => Math.Abs(other - code))
                .DefaultIfEmpty(0)
                .Min()
        );

    private static bool IsFar(double code, double gap) => gap >= Math.Abs(code) * (Math.Abs(code) < 10 ? 0.4 : 0.7);

    /// <summary>An id or an age among the answers, or a correlation matrix in place of them.</summary>
    private static IEnumerable<Finding> NoItems(IReadOnlyList<(Column Column, double[] Values)> read, Seen[] seen)
    {
        double[] spans = [.. seen.Select(column => column.Count == 0 ? 0 : column.Highest - column.Lowest)];
        double usual = spans.Order().ElementAt(spans.Length / 2);
        string[] wide =
        [
            .. read.Where((_, j) => usual is > 0 and <= 10 && spans[j] > Math.Max(15, 3 * usual))
                .Select(column => column.Column.Name),
        ];
        if (wide.Length > 0)
        {
            yield return new(
                "suspect-item",
                Tr(
                    $"Every column was taken as an item, also {Spelling.Some(wide)}, whose values spread far "
                        + $"wider than the rest. Name the items (--items) to leave out an id, an age or a total."
                )
            );
        }

        if (
            read[0].Values.Length == read.Count
            && read.Index().All(at => at.Item.Values[at.Index] == 1)
            && seen.All(column => column is { Lowest: >= -1, Highest: <= 1 })
            && seen.Any(column => column.Fractions > 0)
        )
        {
            yield return new(
                "suspect-matrix",
                Tr(
                    "The file looks like a correlation matrix, but its rows were read as people. To factor a "
                        + "matrix, use efa --matrix."
                )
            );
        }
    }

    /// <summary>An end of the range that is a customary missing code, far from every other answer.</summary>
    private static Finding? Stray(double code, IReadOnlyList<(Column Column, double[] Values)> read)
    {
        double gap = read.SelectMany(column => column.Values)
            .Where(value => value != code && !double.IsNaN(value))
            .Select(value => Math.Abs(value - code))
            .DefaultIfEmpty(0)
            .Min();
        string names = Spelling.Some([
            .. read.Where(column => column.Values.Contains(code)).Select(column => column.Column.Name),
        ]);
        return !IsFar(code, gap)
            ? null
            : new(
                "suspect-code",
                Tr(
                    $"{code} was read as an answer in {names}, though no other answer is near it. If it means "
                        + $"'no answer', declare it as a missing code."
                )
            );
    }

    private static Seen Scan(double[] values)
    {
        double lowest = double.PositiveInfinity,
            highest = double.NegativeInfinity;
        int count = 0,
            fractions = 0;
        foreach (double value in values)
        {
            if (!double.IsNaN(value))
            {
                (lowest, highest) = (double.MinNative(lowest, value), double.MaxNative(highest, value));
                count++;
                fractions += double.IsInteger(value) ? 0 : 1;
            }
        }

        return new(lowest, highest, count, fractions);
    }

    private readonly record struct Seen(double Lowest, double Highest, int Count, int Fractions);
}
