namespace Clinimetrics;

/// <summary>A target's statistic, ready to be read.</summary>
/// <param name="Crossings">For a quantile: how many people must cross a range for the quantile to lie in it.</param>
internal sealed record Reading(
    Func<double> Value,
    IReadOnlyList<Tally> Tallies,
    Func<double, double, double>? Crossings = null
);

/// <summary>Turns the formulas of targets into readings of tallies, which targets share.</summary>
internal sealed class TargetStatistics(StandInDesign design, Cohort cohort)
{
    private static readonly Dictionary<string, double> Quantiles = new()
    {
        ["min"] = 0,
        ["q1"] = 0.25,
        ["median"] = 0.5,
        ["q3"] = 0.75,
        ["max"] = 1,
    };

    /// <summary>With the number of arguments, where 0 means two or more.</summary>
    private static readonly Dictionary<string, (int Arity, Func<MomentTally, double> Read)> OfMoments = new()
    {
        ["n"] = (1, tally => tally.N),
        ["sum"] = (1, tally => tally.Sum),
        ["mean"] = (1, tally => tally.Sum / tally.N),
        ["percent"] = (1, tally => 100 * tally.Sum / tally.N),
        ["variance"] = (1, tally => tally.Variance(0)),
        ["sd"] = (1, tally => Math.Sqrt(tally.Variance(0))),
        ["pearson"] = (2, tally => tally.Pearson),
        ["alpha"] = (0, tally => tally.Alpha),
        ["iccOneWay"] = (0, tally => Intraclass.OneWay(tally.Squares)),
        ["iccAgreement"] = (0, tally => Intraclass.Agreement(tally.Squares)),
        ["iccConsistency"] = (0, tally => Intraclass.Consistency(tally.Squares)),
    };

    private static readonly Dictionary<string, Func<RankTally, double>> OfRanks = new()
    {
        ["spearman"] = tally => tally.Spearman,
        ["rankSum"] = tally => tally.RankSum(),
        ["squaredRankSum"] = tally => tally.RankSum(squared: true),
        ["kruskalWallis"] = tally => tally.KruskalWallis(),
        ["medianTest"] = tally => tally.MedianTest(),
    };

    private readonly Dictionary<string, Tally> tallies = [];

    public IReadOnlyCollection<Tally> Tallies => tallies.Values;

    public Reading Read(Expression statistic)
    {
        if (statistic.Number is { } number)
        {
            return new(() => number, []);
        }

        if (Arithmetic.Knows(statistic))
        {
            Func<double, double, double> apply = Arithmetic.Of(statistic);
            Reading first = Read(statistic.Arguments[0]),
                second = statistic.Arguments.Count > 1 ? Read(statistic.Arguments[1]) : new(() => 0, []);
            return new(() => apply(first.Value(), second.Value()), [.. first.Tallies.Union(second.Tallies)]);
        }

        if (statistic is { Head: "[]", Arguments: [{ Head: { } name }, { Head: { } path }] })
        {
            DesignFit fit = design.Fits.GetValueOrDefault(name)
                ?? throw new InputException(NameLookup.NoSuch([.. design.Fits.Keys], name, Tr("fit")));
            FitTally fitted = Shared(new(name, fit.Variables), 0, slots => new FitTally(slots, design.People, fit));
            return new(() => fitted.Read(path.Trim('\'')), [fitted]);
        }

        if (Quantiles.TryGetValue(statistic.Head, out double p))
        {
            SortedTally sorted = Shared(statistic, 1, slots => new SortedTally(slots, design.People));
            return new(() => sorted.Quantile(p), [sorted], (lowest, highest) => sorted.Crossings(p, lowest, highest));
        }

        if (OfRanks.TryGetValue(statistic.Head, out Func<RankTally, double>? ofRanks))
        {
            RankTally ranks = Shared(statistic, 2, slots => new RankTally(slots, design.People));
            return new(() => ofRanks(ranks), [ranks]);
        }

        (int arity, Func<MomentTally, double> ofMoments) = OfMoments.TryGetValue(
            statistic.Head,
            out (int, Func<MomentTally, double>) known
        )
            ? known
            : throw new InputException(
                NameLookup.NoSuch(
                    [.. OfMoments.Keys, .. OfRanks.Keys, .. Quantiles.Keys],
                    statistic.Head,
                    Tr("statistic")
                )
            );
        MomentTally moments = Shared(statistic, arity, slots => new MomentTally(slots, design.People));
        return new(() => ofMoments(moments), [moments]);
    }

    private T Shared<T>(Expression call, int arity, Func<int[], T> create)
        where T : Tally
    {
        if (arity == 0 ? call.Arguments.Count < 2 : call.Arguments.Count != arity)
        {
            throw new InputException(
                Tr(
                    $"{call.Head} takes {(arity == 0 ? "two or more" : $"{arity}")} argument(s), not "
                        + $"{call.Arguments.Count}."
                )
            );
        }

        int[] slots = [.. call.Arguments.Select(cohort.SlotOf)];
        string key = $"{(typeof(T) == typeof(FitTally) ? call.Head : typeof(T).Name)}({string.Join(',', slots)})";
        return (T)(tallies.GetValueOrDefault(key) ?? (tallies[key] = create(slots)));
    }
}
