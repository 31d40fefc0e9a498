using System.Runtime.ExceptionServices;

namespace Clinimetrics;

/// <summary>
/// How a simulation or bootstrap is run. The result depends on the count and the seed, never on the threads.
/// </summary>
public sealed record Replication(int Count = 1000, long Seed = 1)
{
    /// <summary>Null uses every core.</summary>
    public int? Threads { get; init; }

    /// <summary>Told the share done, from 0 to 1, by whichever thread finishes a replicate.</summary>
    public IProgress<double>? Progress { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Runs each replicate on its own stream of the seed, and returns the outcomes in order.</summary>
    public T[] Run<T>(Func<SeededRandom, T> replicate)
    {
        if (Count < 1 || Threads < 1)
        {
            throw new InputException(Tr("The numbers of replicates and of threads must be at least 1."));
        }

        T[] outcomes = new T[Count];
        int done = 0;
        try
        {
            Parallel.For(
                0,
                Count,
                new ParallelOptions
                {
                    MaxDegreeOfParallelism = Threads ?? Environment.ProcessorCount,
                    CancellationToken = Cancellation,
                },
                i =>
                {
                    outcomes[i] = replicate(new SeededRandom(Seed, i));
                    Progress?.Report((double)Interlocked.Increment(ref done) / Count);
                }
            );
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }

        return outcomes;
    }
}
