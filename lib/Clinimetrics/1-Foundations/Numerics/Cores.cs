namespace Clinimetrics.Numerics;

internal static class Cores
{
    /// <summary>
    /// Runs independent steps, on all cores when <paramref name="share"/> says that they are worth it. Steps must not
    /// throw.
    /// </summary>
    public static void For(int count, bool share, Action<int> step)
    {
        if (!share || count < 2 || Environment.ProcessorCount == 1)
        {
            for (int i = 0; i < count; i++)
            {
                step(i);
            }

            return;
        }

        // Steps are handed out one by one, because their costs are uneven.
        int next = -1;
        Parallel.For(0, Math.Min(count, Environment.ProcessorCount), _ =>
        {
            for (int i = Interlocked.Increment(ref next); i < count; i = Interlocked.Increment(ref next))
            {
                step(i);
            }
        });
    }
}
