namespace Clinimetrics;

/// <summary>
/// Finds the few values that lie far from the rest: missing codes and slips. A long tail that thins out is honest, and
/// so is a low score under a ceiling. The limits are this project's own; docs/answers.md has them in words.
/// </summary>
internal static class FarValues
{
    private const int MostFar = 6;

    /// <summary>Answer scales seldom go beyond this.</summary>
    private const int ShortScale = 10;

    /// <summary>A gap must be this many times the usual spacing of the tail before it, on a log scale.</summary>
    private const double Surprise = 9;

    /// <summary>
    /// Each column's far values. Columns on a short scale are also judged together, as a questionnaire.
    /// </summary>
    public static double[][] Of(IReadOnlyList<double[]> columns)
    {
        Frequency[][] counts = [.. columns.Select(Frequencies.Of)];
        double[][] far = Array.ConvertAll(counts, Among);
        if (far.All(values => values.Length == 0) && counts.All(each => each.Length == 0 || each[^1].Value < 7))
        {
            return far;
        }

        int[] brief = [.. Enumerable.Range(0, counts.Length).Where(j => IsMostlyShort(counts[j]))];
        double[] together = brief.Length >= 3 ? Among(Frequencies.Pooled(brief.Select(j => counts[j]))) : [];
        double reach = Reach([.. brief.Select(j => counts[j].Select(each => each.Value).Except(far[j]).Max())]);
        foreach (int j in brief)
        {
            // A 9 is an answer where the other items have an 8 or a 10.
            IEnumerable<double> own = far[j].Where(value => value is < 0 or > ShortScale || value > reach + 1);
            far[j] = [.. own.Union(together.Intersect(counts[j].Select(each => each.Value))).Order()];
        }

        return far;
    }

    public static double[] Among(Frequency[] counts)
    {
        Frequency[] withoutLowCodes = Array.FindAll(counts, each => each.Value >= 0 || !IsCustomary(each.Value));
        double[] high = Tail(withoutLowCodes, IsFarAbove);
        Frequency[] mirrored = [.. counts[..^high.Length].Reverse().Select(each => each with { Value = -each.Value })];
        return [.. Tail(mirrored, IsFarBelow).Reverse().Select(value => 0 - value), .. high];
    }

    /// <summary>
    /// What codebooks use for no answer: −1, 7 to 9, 66, 777, 97 to 99, 998, 99.9 and their negatives.
    /// </summary>
    public static bool IsCustomary(double value)
    {
        string digits = Spelling.Of(Math.Abs(value)).Replace(".", "", StringComparison.Ordinal);
        bool isAlike = digits.All(digit => digit == digits[0]);
        return digits.Length == 1
            ? value == -1 || digits[0] >= '7'
            : Math.Abs(value) > ShortScale
                && ((isAlike && digits[0] >= '6') || (digits[..^1].All(digit => digit == '9') && digits[^1] >= '6'));
    }

    /// <summary>The longest run of top values that lies apart from those below it.</summary>
    private static double[] Tail(Frequency[] counts, Func<Split, bool> isFar)
    {
        for (int first = Math.Max(1, counts.Length - MostFar); first < counts.Length; first++)
        {
            if (isFar(new(counts, first)))
            {
                return Array.ConvertAll(counts[first..], each => each.Value);
            }
        }

        return [];
    }

    private static bool IsFarAbove(Split split) =>
        split.First is >= 0 and <= ShortScale ? IsOneDigitCode(split) : IsLargeCode(split) || IsOutlier(split);

    /// <param name="split">Of the values with their signs turned.</param>
    private static bool IsFarBelow(Split split)
    {
        (double highest, double lowestOfRest) = (-split.First, -split.Top);
        if (highest >= 0)
        {
            return lowestOfRest > 100 && IsOutlier(split);
        }

        bool areCodes = split.Tail.All(each => IsCustomary(-each.Value));
        bool standApart = highest == -1 ? lowestOfRest >= 1 && split.Span <= ShortScale : lowestOfRest >= 0;
        return (areCodes && standApart) || IsLargeCode(split) || IsOutlier(split);
    }

    /// <summary>7, 8 or 9 above a scale of up to five answers, or above one whose last answer is well used.</summary>
    private static bool IsOneDigitCode(Split split)
    {
        bool Has(double value) => split.Tail.Any(each => each.Value == value);
        if (!IsCustomary(split.First) || Has(ShortScale) || split.Step != 1 || split.Gap < 2)
        {
            return false;
        }

        int wellUsed = Math.Max(split.Gap == 2 ? 8 : 4, split.BodyCount / 20);
        bool endsAbruptly = split.TopCount >= wellUsed && split.WidestGap == 1;
        return endsAbruptly || (Has(9) && split is { Top: <= 5, Span: <= 4, Gap: >= 3 });
    }

    private static bool IsLargeCode(Split split) =>
        Math.Abs(split.First) > ShortScale
        && IsCustomary(split.First)
        && split.Tail.All(each => IsCustomary(each.Value) || each.Value > 1.5 * split.First)
        && split.Gap >= Math.Max(ShortScale, Math.Max(split.Span / 2, 3 * split.WidestGap))
        && (split.Span == 0 || split.Ratio >= 8 || Math.Log(split.Ratio) > Surprise / 2 * split.TailSpacing());

    /// <summary>
    /// At least twice as far out as the last value before it, and further than its tail would lead one to expect.
    /// </summary>
    private static bool IsOutlier(Split split)
    {
        double ratio = split.Ratio;
        if (ratio < 2 || split.Span == 0 || split.BodyCount < Math.Max(8, 3 * Frequencies.Total(split.Tail)))
        {
            return false;
        }

        bool isKeyStruckTwice = split is { Step: 1, Span: <= ShortScale, First: < 100 } && split.First % 11 == 0;
        return isKeyStruckTwice || ratio >= 30 || Math.Log(ratio) > Surprise * split.TailSpacing();
    }

    private static bool IsMostlyShort(Frequency[] counts)
    {
        Frequency[] brief = Array.FindAll(counts, each => each.Value is >= 0 and <= ShortScale);
        return brief.Length > 0
            && counts.Length - brief.Length <= MostFar
            && Array.TrueForAll(brief, each => double.IsInteger(each.Value))
            && Frequencies.Total(brief) * 2 > Frequencies.Total(counts);
    }

    /// <summary>The highest answer that a third of the columns reach.</summary>
    private static double Reach(double[] tops) => tops.Length == 0 ? 0 : tops.Order().ElementAt(tops.Length * 2 / 3);

    /// <summary>Ascending values, parted into a body and a tail.</summary>
    private sealed class Split
    {
        private readonly Frequency[] counts;
        private readonly int first;

        public Split(Frequency[] counts, int first)
        {
            (this.counts, this.first, Tail) = (counts, first, counts[first..]);
            (Step, BodyCount) = (first == 1 ? 1 : double.MaxValue, Frequencies.Total(counts.AsSpan(0, first)));
            for (int i = 1; i < first; i++)
            {
                double gap = counts[i].Value - counts[i - 1].Value;
                (Step, WidestGap) = (Math.Min(Step, gap), Math.Max(WidestGap, gap));
            }
        }

        public Frequency[] Tail { get; }

        public double First => Tail[0].Value;

        public double Top => counts[first - 1].Value;

        public int TopCount => counts[first - 1].Count;

        public double Gap => First - Top;

        public double Span => Top - counts[0].Value;

        /// <summary>How many times further the tail starts from the lowest value than the body ends.</summary>
        public double Ratio => (Span + Gap + Step) / (Span + Step);

        /// <summary>The narrowest gap within the body.</summary>
        public double Step { get; }

        public double WidestGap { get; }

        public int BodyCount { get; }

        /// <summary>Hill's estimate: the mean log distance of the body's top ten answers from the eleventh.</summary>
        public double TailSpacing()
        {
            IEnumerable<Frequency> downward = Enumerable.Range(1, first).Select(i => counts[first - i]);
            IEnumerable<double> answers = downward.SelectMany(each => Enumerable.Repeat(each.Value, each.Count));
            double[] logs = [.. answers.Take(11).Select(value => Math.Log(value - counts[0].Value + Step))];
            return logs[..^1].Average() - logs[^1];
        }
    }
}
