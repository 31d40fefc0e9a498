namespace Clinimetrics.Reporting;

internal sealed class ItemReductionLayout : Layout<ItemReductionResult>
{
    private static Phrase Area => Tr("Area");

    protected override Presentation Of(ItemReductionResult result)
    {
        ReductionCriteria criteria = result.Criteria;
        Table trail = Table.Of(
            Tr("Trail: why each item left"),
            result.Trail,
            (CorrelationViews.Item, decision => decision.Item),
            (Area, decision => decision.Area),
            (Tr("Reason"), decision => Reason(decision.Step, decision.Value, decision.Limit)),
            (Tr("Outcome"), decision =>
                new Cell(decision.Kept ? Tr("kept by judgement") : Tr("dropped")).FlaggedIf(decision.Kept)
            )
        );
        Table scales = Table.Of(
            Tr("Scales"),
            result.Scales,
            (Tr("Scale"), scale => scale.Name),
            (Tr("Number"), scale => scale.Items.Count),
            (Tr("Alpha"), scale =>
                Cell.Number(scale.Reliability?.Alpha.Estimate)
                    .FlaggedIf(scale.Reliability?.Alpha.Estimate < criteria.LeastAlpha)
            ),
            (Tr("Items"), scale =>
                Phrase.Join(
                    ", ",
                    scale.Items.Select(item => scale.Reversed.Contains(item) ? Tr($"{item} (reversed)") : item)
                )
            )
        );
        int drafted = result.Areas.Sum(area => area.Items.Count);
        Phrase extraction = criteria.Factoring.Extraction switch
        {
            Extraction.PrincipalAxes => Tr("principal axes"),
            Extraction.PrincipalComponents => Tr("principal components"),
            _ => Tr("maximum likelihood"),
        };
        Phrase rotation =
            criteria.Factoring.Rotation == Rotation.None
                ? Tr("no rotation")
                : criteria.Factoring.Rotation.ToString().ToLowerInvariant();
        Phrase method = Phrase.Join(", ", [extraction, rotation, CorrelationViews.Name(criteria.Factoring.Deletion)]);
        return new(
            Tr("Item reduction"),
            [
                scales,
                trail,
                .. result
                    .Areas.Where(area => area.Factors is not null)
                    .Select(area => Loadings(area, criteria.LeastLoading)),
            ]
        )
        {
            Basis = Tr($"{result.Retained.Count} of {drafted} items stay; n = {result.N}; {method}."),
            Plots = [Funnel(result)],
        };
    }

    private static Phrase Reason(ReductionStep step, double? value, double? limit) =>
        step switch
        {
            ReductionStep.Gaps => Tr($"{value:0.0}% unanswered, above {limit}%"),
            ReductionStep.Variance => Tr("its answers do not vary"),
            ReductionStep.Loading => Tr($"largest loading {value:0.000}, not above {limit:0.00}"),
            ReductionStep.CrossLoading => Tr($"two loadings only {value:0.000} apart, under {limit:0.00}"),
            _ when value < 0.0001 => Tr("alpha rises by under 0.0001 without it"),
            _ => Tr($"alpha rises by {value:0.0000} without it"),
        };

    private static Table Loadings(ReducedArea area, double limit) =>
        new Table(
            Tr($"Loadings: {area.Name}"),
            [CorrelationViews.Item, .. area.Factors!.Factors.Select(factor => (Phrase)factor.Name)],
            area.Factors.Items.Select(item =>
                (IReadOnlyList<Cell>)
                    [
                        item.Name,
                        .. item.Loadings.Select(loading => Cell.Number(loading).FlaggedIf(Math.Abs(loading) > limit)),
                    ]
            )
        ).WithNote(Tr($"Marked: above {limit:0.00} in size."));

    private static Plot Funnel(ItemReductionResult result)
    {
        (Phrase Label, ReductionStep? Through)[] stages =
        [
            (Tr("Draft"), null),
            (Tr("After gaps"), ReductionStep.Variance),
            (Tr("After loadings"), ReductionStep.CrossLoading),
            (Tr("After alpha"), ReductionStep.Alpha),
        ];
        double Left(ReducedArea area, ReductionStep? through) =>
            area.Items.Count
            - result.Trail.Count(decision => decision.Area == area.Name && !decision.Kept && decision.Step <= through);
        return new(
            Tr("Items left after each step"),
            new Axis(Tr("Step")) { Categories = [.. stages.Select(stage => stage.Label)] },
            Tr("Items"),
            [
                .. result.Areas.Select(area =>
                    Bars.InOrder(stages.Select(stage => Left(area, stage.Through))) with
                    {
                        Name = area.Name,
                    }
                ),
            ]
        )
        {
            Stacked = true,
        };
    }
}
