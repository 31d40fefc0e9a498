using static Clinimetrics.Tests.FactorData;

namespace Clinimetrics.Tests;

public class CfaSimulationTests
{
    [Fact]
    public void Simulated_answers_are_labelled_and_give_back_the_fit()
    {
        var fit = Cfa.Fit(Mixed, TwoFactors + "; a2 ~~ b2");
        var refit = Cfa.Fit(fit.Simulate(20_000, seed: 5), fit.Model);
        HasFinding(refit, FindingCodes.Synthetic);
        Assert.All(fit.Parameters.Zip(refit.Parameters), pair =>
            Near(pair.First.Estimate!.Value, pair.Second.Estimate, 4 * (pair.Second.Se ?? 0))
        );
        Near(fit.Thresholds[0].Thresholds[2], refit.Thresholds[0].Thresholds[2], 0.04);
        Near(fit.Items[0].Mean!.Value, refit.Items[0].Mean, 0.06);
        Assert.Equal(fit.Simulate(50, 1)["a1"].ToArray(), fit.Simulate(50, 1)["a1"].ToArray());
        Assert.NotEqual(fit.Simulate(50, 1)["a1"].ToArray(), fit.Simulate(50, 2)["a1"].ToArray());
    }

    [Theory]
    [InlineData(BootstrapKind.Rows)]
    [InlineData(BootstrapKind.Model)]
    public void The_bootstrap_agrees_with_the_sandwich_on_any_threads_and_row_order(BootstrapKind kind)
    {
        var options = new CfaOptions { Estimator = CfaEstimator.Ulsmv, Deletion = Deletion.Pairwise };
        var data = Draw(300, 1, 0.05);
        var result = Cfa.Bootstrap(data, TwoFactors, options, new(200) { Threads = 1 }, kind);
        Assert.All(result.Parameters.Take(9).Zip(result.Bootstrap!.Parameters), pair =>
        {
            Near(1, pair.Second.Se / pair.First.StandardizedSe, 0.2);
            Assert.InRange(pair.First.Standardized!.Value, pair.Second.Lower!.Value, pair.Second.Upper!.Value);
        });

        var again = Cfa.Bootstrap(data.Shuffled(8), TwoFactors, options, new(200) { Threads = 4 }, kind).Bootstrap!;
        Assert.All(result.Bootstrap.Parameters.Zip(again.Parameters), pair =>
            Near(pair.First.Lower!.Value, pair.Second.Lower)
        );
        Near(kind == BootstrapKind.Model ? result.Fit.P!.Value : -1, again.P ?? -1, 0.1);
    }

    [Fact]
    public void Replicates_that_cannot_be_fitted_are_counted()
    {
        var seen = 0;
        var rare = Reference.Select(Names[..5]).Recoded("b1", value => value == 2 && seen++ < 2 ? 1 : 0);
        var result = Cfa.Bootstrap(rare, null, replication: new(100));

        // Both of the two rows that answered 1 are missed with probability e⁻².
        Assert.InRange(result.Bootstrap!.Used, 72, 96);
        HasFinding(result, "replicates-dropped");
    }

    [Fact]
    public void The_bootstrap_reports_progress_and_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var listener = new Listener(cancellation);
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Cfa.Bootstrap(
                Reference,
                TwoFactors,
                null,
                new(1000)
                {
                    Threads = 1,
                    Progress = listener,
                    Cancellation = cancellation.Token,
                }
            )
        );
        Assert.InRange(listener.Share, 0.01, 0.5);
    }

    private sealed class Listener(CancellationTokenSource cancellation) : IProgress<double>
    {
        public double Share { get; private set; }

        public void Report(double value)
        {
            if ((Share = value) >= 0.01)
            {
                cancellation.Cancel();
            }
        }
    }
}
