namespace Clinimetrics;

/// <summary>Describes items that no instrument declares by what the sample shows, and says where that looks like a slip.</summary>
internal static class UndeclaredItems
{
    private static readonly double[] UsualCodes = [-9999, -999, -99, -9, 9, 77, 88, 98, 99, 777, 888, 999, 9999];

    public static Responses Of(IReadOnlyList<(Column Column, double[] Values)> read, ValueRange? declared, List<Finding> findings)
    {
        Seen[] seen = [.. read.Select(column => Scan(column.Values))];
        Seen[] answered = [.. seen.Where(column => column.Count > 0)];
        ValueRange range = declared ?? (answered.Length == 0 ? new(0, 0) : new(answered.Min(column => column.Lowest), answered.Max(column => column.Highest)));
        for (int j = 0; j < read.Count; j++)
        {
            if (seen[j].Fractions > 0 && seen[j].Fractions * 20L <= seen[j].Count)
            {
                string name = read[j].Column.Name;
                findings.Add(new("fractional-answers", Phrase.Of(
                    $"{name} counts as continuous because {seen[j].Fractions} of its {seen[j].Count} answers are not whole numbers. Check that they are not slips or two boxes ticked.",
                    $"{name} cuenta como continuo porque {seen[j].Fractions} de sus {seen[j].Count} respuestas no son números enteros. Compruebe que no sean erratas o dos casillas marcadas."), name));
            }
        }

        if (declared is null && seen.All(column => column.Fractions == 0))
        {
            findings.AddRange(new[] { range.Minimum, range.Maximum }.Distinct().Where(UsualCodes.Contains).Select(code => Stray(code, read)).OfType<Finding>());
        }

        // Whole-number categories can only be counted off from a whole lowest value.
        Item[] items = [.. read.Select((column, j) => new Item(column.Column.Name, range)
        {
            Label = column.Column.Label is { } label ? new Phrase(label, label) : null,
            RangeIsDeclared = declared is not null,
            IsContinuous = seen[j].Fractions > 0,
        }).Select(item => item.IsContinuous || declared is not null
            ? item
            : item with { Range = new(Math.Ceiling(range.Minimum), Math.Floor(range.Maximum)) })];
        return new(items, [.. read.Select(column => column.Values)], findings);
    }

    /// <summary>An end of the range that is a customary missing code, far from every other answer.</summary>
    private static Finding? Stray(double code, IReadOnlyList<(Column Column, double[] Values)> read)
    {
        double gap = read.SelectMany(column => column.Values).Where(value => value != code && !double.IsNaN(value))
            .Select(value => Math.Abs(value - code)).DefaultIfEmpty(0).Min();
        string names = Spelling.Some([.. read.Where(column => column.Values.Contains(code)).Select(column => column.Column.Name)]);
        return gap < Math.Abs(code) * (Math.Abs(code) < 10 ? 0.4 : 0.7) ? null : new("suspect-code", Phrase.Of(
            $"{code} was read as an answer in {names}, though no other answer is near it. If it means 'no answer', declare it as a missing code.",
            $"{code} se leyó como respuesta en {names}, aunque ninguna otra se le acerca. Si significa 'sin respuesta', declárelo como código de ausencia."));
    }

    private static Seen Scan(double[] values)
    {
        double lowest = double.PositiveInfinity, highest = double.NegativeInfinity;
        int count = 0, fractions = 0;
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
