namespace Clinimetrics.Data;

/// <summary>The analyses of one score's items. One that could not be run is null.</summary>
internal sealed record ItemAnalyses(ItemExploration? Exploration, EfaResult? Efa)
{
    private const int ParallelReplicates = 100;

    /// <summary>
    /// In people × items. Beyond it the simulated ranges of Rasch fit are so narrow that every item falls outside them,
    /// and they take minutes.
    /// </summary>
    private const int MostAnswersSimulated = 25_000;

    public static ItemAnalyses Of(
        Responses items,
        IReadOnlyList<StudyGroup> groups,
        ValidationOptions options,
        Attempts attempts
    )
    {
        Grouping[] forDif = [.. groups.Where(group => group.TestsDif).Select(group => group.Grouping)];
        ItemExploration? exploration = attempts.Run(Tr("The analysis of the items"), () =>
            ItemExplorer.Of(items, options.Models, forDif)
        );
        if (exploration?.Rasch is { } rasch && IsWorthSimulating(rasch, items.ItemCount))
        {
            RaschResult? simulated = attempts.Run(Tr("The simulation of Rasch fit"), () =>
                rasch.WithCutOffs(options.Replication(options.Replicates))
            );
            exploration = exploration with { Rasch = simulated ?? rasch };
        }

        return new(exploration, items.ItemCount < 3 ? null : Factors(items, options, attempts));
    }

    private static bool IsWorthSimulating(RaschResult rasch, int items) =>
        rasch is { Convergence.Converged: true } && items > 2 && (long)rasch.N * items <= MostAnswersSimulated;

    /// <summary>The EFA takes the items as ordinal whenever the CFA does.</summary>
    public static EfaResult? Factors(Responses items, ValidationOptions options, Attempts attempts)
    {
        items = items.InSteps();
        bool isOrdinal = ItemExplorer.CfaOptionsFor(items, new()).Estimator == CfaEstimator.Wlsmv;
        EfaOptions exploratory = new()
        {
            Extraction = Extraction.PrincipalAxes,
            Rotation = Rotation.Oblimin,
            Retention = Retention.Parallel,
            Correlation = isOrdinal ? CorrelationMethod.Polychoric : CorrelationMethod.Pearson,
            Continuous = isOrdinal ? ItemExplorer.ManyValued(items) : [],
        };
        return attempts.Run(Tr("The EFA"), () =>
            Clinimetrics.Efa.Fit(items, exploratory, options.Replication(ParallelReplicates))
        );
    }
}
