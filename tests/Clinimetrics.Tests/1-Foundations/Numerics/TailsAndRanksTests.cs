using Clinimetrics.Numerics;

namespace Clinimetrics.Tests;

public class TailsAndRanksTests
{
    // R 4.2: qf (by inverting pf, for a million rows), qt, pchisq and pt.
    [Fact]
    public void Quantiles_and_far_tails_match_R()
    {
        Near(647.78901148, Tails.FQuantile(0.975, 1, 1), 1e-6);
        Near(2.1199052992, Tails.StudentCritical(0.95, 16));
        Near(1.9599663568, Tails.StudentCritical(0.95, 1e6), 1e-7);
        Near(1.0028974809, Tails.FQuantile(0.975, 999_999, 10_999_989), 1e-6);
        Near(6.7734795893, 1e170 * Tails.ChiSquareUpper(791.0183, 4), 1e-8);
        Near(1.1773181907, 1e12 * Tails.StudentTwoSided(-30, 12), 1e-8);
    }

    [Fact]
    public void A_mid_rank_counts_those_below_and_half_of_the_ties()
    {
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new SeededRandom(seed);
            var whole = Enumerable.Range(0, 30).Select(_ => (double)random.Below(9) - 3).ToArray();
            var noisy = whole.Select(value => random.Below(2) == 0 ? value * 5 / 3 : value * (5.0 / 3)).ToArray();
            var expected = whole.Select(value =>
                whole.Count(other => other < value) + ((whole.Count(other => other == value) + 1) / 2.0)
            );

            Assert.Equal(expected, Ranks.Of(whole));
            Assert.Equal(expected, Ranks.Of(noisy));
        }
    }

    [Fact]
    public void Replicates_do_not_depend_on_the_threads_and_can_be_cancelled()
    {
        var one = new Replication(200, 7) { Threads = 1 }.Run(random => random.Normal());

        Assert.Equal(one, new Replication(200, 7) { Threads = 5 }.Run(random => random.Normal()));
        Assert.Equal(200, one.Distinct().Count());
        Assert.ThrowsAny<OperationCanceledException>(() =>
            new Replication { Cancellation = new(canceled: true) }.Run(random => random.Uniform())
        );
    }
}
