namespace Clinimetrics.Data;

/// <summary>What people compute under a column, to be held against a cell that may be such a figure.</summary>
internal sealed class ColumnStatistics
{
    public const int Moment = 1;

    private const int MostDecimals = 6;

    private readonly double[] moments = [],
        ranks = [];

    public ColumnStatistics(double[] values)
    {
        int n = values.Length;
        if (n < 2)
        {
            return;
        }

        Array.Sort(values);
        double sum = values.Sum(),
            mean = sum / n;
        double squares = values.Sum(value => (value - mean) * (value - mean)),
            variance = squares / (n - 1);
        moments = [sum, n, mean, Math.Sqrt(variance), Math.Sqrt(squares / n), variance, Math.Sqrt(variance / n)];
        ranks = [values[0], values[^1], (values[(n - 1) / 2] + values[n / 2]) / 2];
    }

    /// <summary>The decimals that a number shows, up to six.</summary>
    public static int Decimals(double value)
    {
        int decimals = 0;
        while (decimals < MostDecimals && Math.Round(value, decimals) != value)
        {
            decimals++;
        }

        return decimals;
    }

    /// <summary>The sum, count, mean or a measure of spread, as far as the value's decimals go.</summary>
    private bool HasMoment(double value)
    {
        // A whole number is near some statistic too often. It stands for one that rounds to it at one decimal.
        double tolerance = 0.501 * Math.Pow(10, -Math.Max(1, Decimals(value)));
        return Array.Exists(moments, moment => Math.Abs(moment - value) <= tolerance);
    }

    /// <summary>A bit for each figure that the value is: a moment, the minimum, the maximum and the median.</summary>
    public int Kinds(double value)
    {
        int kinds = HasMoment(value) ? Moment : 0;
        for (int i = 0; i < ranks.Length; i++)
        {
            kinds |= ranks[i] == value ? Moment << (i + 1) : 0;
        }

        return kinds;
    }
}
