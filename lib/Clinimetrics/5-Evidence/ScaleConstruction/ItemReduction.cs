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

    private ItemReduction(Responses answers, ReductionCriteria criteria) =>
        (this.answers, this.criteria, held, findings) = (
            answers,
            criteria,
            [.. criteria.Keep.Select(item => answers.Names[answers.IndexOf(item)])],
            [.. answers.Findings]
        );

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
        ReducedArea[] reduced =
        [
            .. areas.Select(
                (area, a) =>
                    run.Reduce(area, criteria.Factors.Count > 0 ? criteria.Factors[a] : criteria.Factoring.Factors)
            ),
        ];
        return new(run.answers.RowCount, criteria, reduced, run.scales, run.trail, run.findings);
    }

    private static void Check(ReductionCriteria criteria, int areas)
    {
        if (
            criteria.MostMissingPercent is not (>= 0 and <= 100)
            || !new[] { criteria.LeastLoading, criteria.LeastLead, criteria.AlphaGain, criteria.LeastAlpha }.All(
                limit => limit is >= 0 and <= 1
            )
        )
        {
            throw new InputException(
                Tr("The limit on gaps is a percentage from 0 to 100, and those on loadings and alpha lie from 0 to 1.")
            );
        }

        if (criteria.Factors.Count > 0 && (criteria.Factors.Count != areas || criteria.Factors.Min() < 1))
        {
            throw new InputException(
                Tr(
                    $"Give one number of factors, from 1 up, for each of the {areas} area(s), not "
                        + $"{string.Join(", ", criteria.Factors)}."
                )
            );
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
        foreach (
            IGrouping<int, EfaItem> factor in solution
                .Items.Where(item => Loads(item, area.Name))
                .GroupBy(Home)
                .OrderBy(factor => factor.Key)
        )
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
        return (
                sizes[0] > criteria.LeastLoading
                || Survives(item.Name, area, ReductionStep.Loading, sizes[0], criteria.LeastLoading)
            )
            && (
                sizes[0] - sizes[1] >= criteria.LeastLead
                || Survives(item.Name, area, ReductionStep.CrossLoading, sizes[0] - sizes[1], criteria.LeastLead)
            );
    }

    private EfaResult? Factor(string area, string[] items, int? factors)
    {
        Phrase reason = Tr("fewer than two items are left");
        try
        {
            if (items.Length >= 2)
            {
                EfaResult solution = Efa.Fit(answers.Select(items), criteria.Factoring with { Factors = factors });
                findings.AddRange(
                    solution
                        .Findings.Except(answers.Findings)
                        .Select(finding => finding with { Message = Phrase.Of($"{area}: {finding.Message}") })
                );
                return solution;
            }
        }
        catch (InputException refusal)
        {
            // One area that cannot be factored must not cost the others their results.
            reason = Tr($"the analysis was refused ({refusal.Message})");
        }

        findings.Add(Finding.Undefined(Tr($"The factors of {area}"), reason));
        return null;
    }

    private void AddScale(string name, string area, List<string> items, string[] negative)
    {
        if (items.Count == 0)
        {
            return;
        }

        Responses aligned = answers.Select(items).Reverse(negative);
        ReliabilityResult? Measure() =>
            items.Count < 2
                ? null
                : Reliability.Of(aligned.Select(items), new() { Deletion = criteria.Factoring.Deletion });
        ReliabilityResult? reliability = Measure();
        HashSet<string> excused = [];
        while (
            items.Count > 2
            && reliability!.Items.Where(item => !excused.Contains(item.Name)).MaxBy(item => item.AlphaIfDeleted)
                is { } weakest
            && weakest.AlphaIfDeleted - reliability.Alpha.Estimate is { } gain
            && Ranks.WithoutNoise(gain) > criteria.AlphaGain
        )
        {
            _ = Survives(weakest.Name, area, ReductionStep.Alpha, gain, criteria.AlphaGain)
                ? excused.Add(weakest.Name)
                : items.Remove(weakest.Name);
            reliability = Measure();
        }

        scales.Add(new(name, area, items, [.. negative.Intersect(items)], reliability));
        if (reliability?.Alpha.Estimate is not { } alpha)
        {
            findings.Add(Finding.Undefined(Tr($"Alpha of {name}"), Tr("it needs two items whose sum varies")));
        }
        else if (alpha < criteria.LeastAlpha)
        {
            findings.Add(
                new("low-alpha", Tr($"The alpha of {name} is {alpha:0.00}, below {criteria.LeastAlpha:0.00}."))
            );
        }
    }
}
