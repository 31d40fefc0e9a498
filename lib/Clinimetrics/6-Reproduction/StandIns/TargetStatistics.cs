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
    private const int TwoOrMore = 0;

    private static readonly Dictionary<string, double> Quantiles = new()
    {
        ["min"] = 0,
        ["q1"] = 0.25,
        ["median"] = 0.5,
        ["q3"] = 0.75,
        ["max"] = 1,
    };

    /// <summary>Each with its number of arguments.</summary>
    private static readonly Dictionary<string, (int Arity, Func<MomentTally, double> Read)> OfMoments = new()
    {
        ["n"] = (1, tally => tally.N),
        ["sum"] = (1, tally => tally.Sum),
        ["mean"] = (1, tally => tally.Sum / tally.N),
        ["percent"] = (1, tally => 100 * tally.Sum / tally.N),
        ["variance"] = (1, tally => tally.Variance(0)),
        ["sd"] = (1, tally => Math.Sqrt(tally.Variance(0))),
        ["pearson"] = (2, tally => tally.Pearson),
        ["alpha"] = (TwoOrMore, tally => tally.Alpha),
        ["iccOneWay"] = (TwoOrMore, tally => Intraclass.OneWay(tally.Squares)),
        ["iccAgreement"] = (TwoOrMore, tally => Intraclass.Agreement(tally.Squares)),
        ["iccConsistency"] = (TwoOrMore, tally => Intraclass.Consistency(tally.Squares)),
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

    public Reading Read(Expression statistic) =>
        statistic switch
        {
            { Number: { } number } => new(() => number, []),
            _ when Arithmetic.Knows(statistic) => ReadArithmetic(statistic),
            { Head: "[]", Arguments: [{ Head: { } name }, { Head: { } path }] } => ReadFit(name, path),
            _ => ReadSummary(statistic),
        };

    private Reading ReadArithmetic(Expression call)
    {
        Func<double, double, double> apply = Arithmetic.Of(call);
        Reading first = Read(call.Arguments[0]),
            second = call.Arguments.Count > 1 ? Read(call.Arguments[1]) : new(() => 0, []);
        return new(() => apply(first.Value(), second.Value()), [.. first.Tallies.Union(second.Tallies)]);
    }

    private Reading ReadFit(string name, string path)
    {
        DesignFit fit = design.Fits.GetValueOrDefault(name) ?? throw DesignRefusals.UnknownFit(name, design.Fits.Keys);
        FitTally fitted = Shared(new(name, fit.Variables), TwoOrMore, slots => new FitTally(slots, design.People, fit));
        return new(() => fitted.Read(path.Trim('\'')), [fitted]);
    }

    private Reading ReadSummary(Expression statistic)
    {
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

        if (OfMoments.TryGetValue(statistic.Head, out (int Arity, Func<MomentTally, double> Read) ofMoments))
        {
            MomentTally moments = Shared(statistic, ofMoments.Arity, slots => new MomentTally(slots, design.People));
            return new(() => ofMoments.Read(moments), [moments]);
        }

        throw DesignRefusals.UnknownStatistic(statistic.Head, [.. OfMoments.Keys, .. OfRanks.Keys, .. Quantiles.Keys]);
    }

    private T Shared<T>(Expression call, int arity, Func<int[], T> create)
        where T : Tally
    {
        if (arity == TwoOrMore && call.Arguments.Count < 2)
        {
            throw DesignRefusals.TooFewArguments(call);
        }

        if (arity != TwoOrMore && call.Arguments.Count != arity)
        {
            throw DesignRefusals.WrongArguments(call, arity);
        }

        int[] slots = [.. call.Arguments.Select(cohort.SlotOf)];
        string key = $"{(typeof(T) == typeof(FitTally) ? call.Head : typeof(T).Name)}({string.Join(',', slots)})";
        return (T)(tallies.GetValueOrDefault(key) ?? (tallies[key] = create(slots)));
    }
}
