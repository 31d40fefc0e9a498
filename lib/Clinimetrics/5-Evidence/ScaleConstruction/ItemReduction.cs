using Clinimetrics.Numerics;

namespace Clinimetrics;

/// <summary>From a draft's items to scales, by stated rules.</summary>
public sealed class ItemReduction
{
    private readonly Responses answers;
    private readonly ReductionCriteria criteria;
    private readonly HashSet<string> held;
    private readonly List<ReductionDecision> trail = [];
    private readonly List<ReducedScale> scales = [];
    private readonly List<Finding> findings;

    private ItemReduction(Responses answers, ReductionCriteria criteria)
    {
        this.answers = answers;
        this.criteria = criteria;
        held = [.. criteria.Keep.Select(item => answers.Names[answers.IndexOf(item)])];
        findings = [.. answers.Findings];
    }

    /// <summary>
    /// The procedure of Fernández Concepción (2009), in each area apart: drop items with many gaps, factor the rest,
    /// keep those that load high, and drop one at a time those without which their scale's alpha is higher. The factors
    /// are not fitted again after items leave.
    /// </summary>
    /// <param name="areas">Null takes all the items as one area.</param>
    public static ItemReductionResult Run(
        Responses draft,
        IReadOnlyList<ItemSet>? areas = null,
        ReductionCriteria? criteria = null
    )
    {
        criteria ??= new();
        areas ??= [new("scale", draft.Names)];
        Check(criteria, areas.Count);
        ItemReduction run = new(ItemSets.Select(draft, areas, ItemSetKind.Area).Usable(Deletion.Pairwise), criteria);
        int? Factors(int area) => criteria.Factors.Count > 0 ? criteria.Factors[area] : criteria.Factoring.Factors;
        ReducedArea[] reduced = [.. areas.Select((area, a) => run.Reduce(area, Factors(a)))];
        return new(run.answers.RowCount, criteria, reduced, run.scales, run.trail, run.findings);
    }

    private static void Check(ReductionCriteria criteria, int areas)
    {
        double[] shares = [criteria.LeastLoading, criteria.LeastLead, criteria.AlphaGain, criteria.LeastAlpha];
        if (criteria.MostMissingPercent is not (>= 0 and <= 100) || !shares.All(limit => limit is >= 0 and <= 1))
        {
            throw ReductionRefusals.LimitOutOfRange();
        }

        if (criteria.Factors.Count > 0 && (criteria.Factors.Count != areas || criteria.Factors.Min() < 1))
        {
            throw ReductionRefusals.WrongFactorCounts(criteria.Factors, areas);
        }
    }

    private ReducedArea Reduce(ItemSet area, int? factors)
    {
        string[] drafted = [.. answers.Select(area.Items).Names],
            items = [.. drafted.Where(item => IsAnswered(item, area.Name) && Varies(item, area.Name))];
        if (Factor(area.Name, items, factors) is not { } solution)
        {
            AddScale(area.Name, area.Name, [.. items], []);
            return new(area.Name, drafted, null);
        }

        static int Home(EfaItem item) => item.Loadings.Index().MaxBy(loading => Math.Abs(loading.Item)).Index;
        EfaItem[] kept = [.. solution.Items.Where(item => Loads(item, area.Name))];
        foreach (IGrouping<int, EfaItem> factor in kept.GroupBy(Home).OrderBy(factor => factor.Key))
        {
            AddScale(
                $"{area.Name} {factor.Key + 1}",
                area.Name,
                [.. factor.Select(item => item.Name)],
                [.. factor.Where(item => item.Loadings[factor.Key] < 0).Select(item => item.Name)]
            );
        }

        return new(area.Name, drafted, solution);
    }

    /// <summary>Notes a failed rule, and says whether the item stays all the same.</summary>
    private bool Survives(string item, string area, ReductionStep step, double value, double limit)
    {
        trail.Add(new(item, area, step, value, limit, held.Contains(item)));
        return held.Contains(item);
    }

    private bool IsAnswered(string item, string area)
    {
        double missing = Ranks.WithoutNoise(100.0 * answers[item].Count(double.IsNaN) / answers.RowCount);
        return !(missing > criteria.MostMissingPercent)
            || Survives(item, area, ReductionStep.Gaps, missing, criteria.MostMissingPercent);
    }

    /// <summary>A constant has no correlations, so not even judgement can carry it further.</summary>
    private bool Varies(string item, string area)
    {
        bool varies = !Moments.IsConstant(Moments.Present(answers[item]));
        if (!varies)
        {
            trail.Add(new(item, area, ReductionStep.Variance, null, null, false));
        }

        return varies;
    }

    private bool Loads(EfaItem item, string area)
    {
        double[] sizes = [.. item.Loadings.Select(Math.Abs).OrderDescending(), 0];
        (double largest, double lead) = (sizes[0], sizes[0] - sizes[1]);
        bool Excused(ReductionStep step, double value, double limit) => Survives(item.Name, area, step, value, limit);
        return (largest > criteria.LeastLoading || Excused(ReductionStep.Loading, largest, criteria.LeastLoading))
            && (lead >= criteria.LeastLead || Excused(ReductionStep.CrossLoading, lead, criteria.LeastLead));
    }

    private EfaResult? Factor(string area, string[] items, int? factors)
    {
        if (items.Length < 2)
        {
            findings.Add(ReductionFindings.TooFewItemsToFactor(area));
            return null;
        }

        try
        {
            EfaResult solution = Efa.Fit(answers.Select(items), criteria.Factoring with { Factors = factors });
            IEnumerable<Finding> own = solution.Findings.Except(answers.Findings);
            findings.AddRange(own.Select(finding => ReductionFindings.About(area, finding)));
            return solution;
        }
        catch (InputException refusal)
        {
            // One area that cannot be factored must not cost the others their results.
            findings.Add(ReductionFindings.FactoringRefused(area, refusal));
            return null;
        }
    }

    private void AddScale(string name, string area, List<string> items, string[] negative)
    {
        if (items.Count == 0)
        {
            return;
        }

        Responses aligned = answers.Select(items).Reverse(negative);
        ReliabilityResult? reliability = items.Count < 2 ? null : DropForAlpha(items, aligned, area);
        scales.Add(new(name, area, items, [.. negative.Intersect(items)], reliability));
        if (reliability?.Alpha.Estimate is not { } alpha)
        {
            findings.Add(ReductionFindings.NoAlpha(name));
        }
        else if (alpha < criteria.LeastAlpha)
        {
            findings.Add(ReductionFindings.LowAlpha(name, alpha, criteria.LeastAlpha));
        }
    }

    /// <summary>Removes, one at a time and down to two, the items without which alpha is higher.</summary>
    /// <returns>The reliability of those that are left.</returns>
    private ReliabilityResult DropForAlpha(List<string> items, Responses aligned, string area)
    {
        ReliabilityOptions options = new() { Deletion = criteria.Factoring.Deletion };
        ReliabilityResult reliability = Reliability.Of(aligned.Select(items), options);
        HashSet<string> excused = [];
        while (items.Count > 2 && WorthDropping(reliability, excused) is (string weakest, double gain))
        {
            if (Survives(weakest, area, ReductionStep.Alpha, gain, criteria.AlphaGain))
            {
                excused.Add(weakest);
            }
            else
            {
                items.Remove(weakest);
                reliability = Reliability.Of(aligned.Select(items), options);
            }
        }

        return reliability;
    }

    /// <summary>The item without which alpha gains most, if it gains enough.</summary>
    private (string Item, double Gain)? WorthDropping(ReliabilityResult reliability, HashSet<string> excused)
    {
        ItemReliability? weakest = reliability
            .Items.Where(item => !excused.Contains(item.Name))
            .MaxBy(item => item.AlphaIfDeleted);
        if (weakest is null || weakest.AlphaIfDeleted - reliability.Alpha.Estimate is not { } gain)
        {
            return null;
        }

        return Ranks.WithoutNoise(gain) > criteria.AlphaGain ? (weakest.Name, gain) : null;
    }
}
