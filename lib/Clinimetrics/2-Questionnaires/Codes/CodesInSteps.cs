namespace Clinimetrics;

/// <summary>
/// Finds answers that are coded in equal steps other than 1, such as 0, 25, 50, 75, 100. An analysis of categories
/// would otherwise count every whole number between them as a category that nobody chose.
/// </summary>
internal static class CodesInSteps
{
    private const int MostSteps = 10;

    /// <summary>The same answers, in which such items have their steps as their legal values, with a finding.</summary>
    public static Responses InSteps(this Responses responses)
    {
        if (responses.Instrument is { IsPlainSum: false } || !responses.Items.Any(MayHaveSteps))
        {
            return responses;
        }

        Frequency[][] counts = [.. responses.Items.Select((_, j) => Frequencies.Of(responses.Values(j)))];
        double[]? common = CommonGrid(counts, responses.Items[0]);
        double[]?[] grids =
        [
            .. responses.Items.Select(
                (item, j) =>
                    MayHaveSteps(item)
                        ? (item.Range == responses.Items[0].Range ? common : null) ?? WideGrid(counts[j], item)
                        : null
            ),
        ];
        if (grids.All(grid => grid is null))
        {
            return responses;
        }

        // Among items of five answers, one of two or three has wider steps of its own.
        Responses stepped = responses;
        foreach ((int j, Item item) in responses.Items.Index().Where(each => grids[each.Index] is not null))
        {
            double[] grid =
                WideGrid(counts[j], item) is { } own && counts[j].Sum(each => each.Count) >= 30 ? own : grids[j]!;
            stepped = stepped.Replace(j, item with { Values = grid, IsContinuous = false }, responses.Values(j));
        }

        return stepped.With(AnswerFindings.InSteps([.. stepped.Items.Where((_, j) => grids[j] is not null)]));
    }

    /// <summary>On a declared scale of up to 11 answers, one that nobody chose is just that.</summary>
    private static bool MayHaveSteps(Item item) =>
        item.Values is null && item.CategoryCount > (item.RangeIsDeclared ? MostSteps + 1 : 2);

    /// <summary>Steps that half of the columns show on their own. A few halves among whole numbers are none.</summary>
    private static double[]? CommonGrid(Frequency[][] counts, Item item)
    {
        Frequency[] pooled = Frequencies.Pooled(counts);
        int fractions = Frequencies.Total(Array.FindAll(pooled, each => !double.IsInteger(each.Value)));
        double[]? grid = fractions == 0 || fractions * 10L > Frequencies.Total(pooled) ? Grid(pooled, item) : null;
        return grid is not null && counts.Count(own => own.Length * 2 > grid.Length) * 2 >= counts.Length ? grid : null;
    }

    /// <summary>One column alone may skip every other answer by chance, and so needs steps of 5 or more.</summary>
    private static double[]? WideGrid(Frequency[] counts, Item item) =>
        Grid(counts, item) is { } grid && grid[1] - grid[0] >= 5 ? grid : null;

    /// <summary>
    /// The coarsest equal steps across the item's range that have every answer; null if they are steps of 1.
    /// </summary>
    private static double[]? Grid(Frequency[] counts, Item item)
    {
        (double lowest, double highest) = item.Range;
        int answers = Frequencies.Total(counts);
        for (
            int steps = Math.Max(1, counts.Length - 1);
            counts.Length > 1 && steps <= MostSteps && answers >= 3 * (steps + 1);
            steps++
        )
        {
            double step = (highest - lowest) / steps;
            int PlaceOf(double value) => (int)Math.Round((value - lowest) / step);

            // Thirds of 100 are written 33 and 67, or 33.3 and 66.7.
            double slack = double.IsInteger(step) ? 0 : step / 45;
            bool Fits(Frequency each) =>
                item.Range.Contains(each.Value)
                && Math.Abs(each.Value - lowest - (PlaceOf(each.Value) * step)) <= slack;
            if (counts.All(Fits) && counts.DistinctBy(each => PlaceOf(each.Value)).Count() == counts.Length)
            {
                Dictionary<int, double> seen = counts.ToDictionary(each => PlaceOf(each.Value), each => each.Value);
                bool isMostlyUsed = counts.Length * 2 > steps + 1;
                return step == 1 || !isMostlyUsed
                    ? null
                    : [.. Enumerable.Range(0, steps + 1).Select(i => seen.GetValueOrDefault(i, lowest + (i * step)))];
            }
        }

        return null;
    }
}
