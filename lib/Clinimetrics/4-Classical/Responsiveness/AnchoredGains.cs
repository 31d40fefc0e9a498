namespace Clinimetrics;

/// <summary>
/// The gain of each patient whom an anchor puts in a class, ready to be resampled. A gain is a change turned so that
/// more is better.
/// </summary>
internal sealed class AnchoredGains
{
    private readonly double sign;
    private readonly double[] gains;
    private readonly double[] levels;
    private readonly int[] levelOf;
    private readonly bool[] improved;
    private readonly bool[] minimal;

    public AnchoredGains(PairedScores pairs, Anchor anchor, bool lowerIsBetter)
    {
        PairedScores used = pairs.Where(row => anchor.Classes.Codes[row] >= 0);
        sign = lowerIsBetter ? -1 : 1;
        gains = [.. used.Changes.Select(change => (sign * change) + 0.0)];
        levels = [.. gains.Distinct().Order()];
        levelOf = Array.ConvertAll(gains, gain => Array.BinarySearch(levels, gain));
        improved = Array.ConvertAll(used.Rows, row => anchor.Classes.Codes[row] == 0);
        minimal = anchor.Minimal is { } marked ? Array.ConvertAll(used.Rows, row => marked[row]) : improved;
    }

    public int Count => gains.Length;

    /// <summary>
    /// A sample's counts, and its mean-change, ROC, predictive and adjusted MIC, each as after minus before.
    /// </summary>
    public (GainCounts Counts, double[] Mics) Estimate(int[] sample)
    {
        int[] improvedAt = new int[levels.Length],
            othersAt = new int[levels.Length];
        double sum = 0,
            count = 0;
        foreach (int i in sample)
        {
            (improved[i] ? improvedAt : othersAt)[levelOf[i]]++;
            (sum, count) = minimal[i] ? (sum + gains[i], count + 1) : (sum, count);
        }

        GainCounts counts = new(levels, improvedAt, othersAt);
        double predictive = counts.Predictive(),
            roc = counts.BestCuts().FirstOrDefault()?.Cut ?? double.NaN;
        return (counts, [sign * sum / count, sign * roc, sign * predictive, sign * counts.Adjusted(predictive)]);
    }

    /// <summary>The same point, with its cut as after minus before.</summary>
    public RocPoint AsChange(RocPoint point) => point with { Cut = sign * point.Cut };
}
