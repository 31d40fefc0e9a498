using System.Runtime.CompilerServices;

namespace Clinimetrics;

/// <summary>A value that occurs, and how often.</summary>
internal readonly record struct Frequency(double Value, int Count);

internal static class Frequencies
{
    private const int Small = 128;

    /// <summary>The different values in ascending order. Gaps are left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Frequency[] Of(double[] values)
    {
        // Most answers are small whole numbers, which need no sorting.
        int[] small = new int[Small];
        List<double> others = [];
        foreach (double value in values)
        {
            if (value is >= 0 and < Small && (int)value == value)
            {
                small[(int)value]++;
            }
            else if (!double.IsNaN(value))
            {
                others.Add(value);
            }
        }

        others.Sort();
        List<Frequency> counts = [];
        int next = 0;
        for (int whole = 0; whole <= Small; whole++)
        {
            while (next < others.Count && (whole == Small || others[next] < whole))
            {
                int first = next;
                while (++next < others.Count && others[next] == others[first]) { }
                counts.Add(new(others[first], next - first));
            }

            if (whole < Small && small[whole] > 0)
            {
                counts.Add(new(whole, small[whole]));
            }
        }

        return [.. counts];
    }

    public static Frequency[] Pooled(IEnumerable<Frequency[]> columns)
    {
        IEnumerable<IGrouping<double, Frequency>> alike = columns
            .SelectMany(counts => counts)
            .GroupBy(each => each.Value);
        return [.. alike.OrderBy(same => same.Key).Select(same => new Frequency(same.Key, Total([.. same])))];
    }

    public static int Total(ReadOnlySpan<Frequency> counts)
    {
        int total = 0;
        foreach (Frequency each in counts)
        {
            total += each.Count;
        }

        return total;
    }
}
