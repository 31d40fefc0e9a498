namespace Clinimetrics.Reporting;

internal sealed class ItemReductionLayout : Layout<ItemReductionResult>
{
    protected override Presentation Of(ItemReductionResult result)
    {
        IEnumerable<Table> loadings = result
            .Areas.Where(area => area.Factors is not null)
            .Select(area => Loadings(area, result.Criteria.LeastLoading));
        int drafted = result.Areas.Sum(area => area.Items.Count);
        Phrase method = Method(result.Criteria.Factoring);
        return new(Tr("Item reduction"), [Scales(result), Trail(result), .. loadings])
        {
            Basis = Tr($"{result.Retained.Count} of {drafted} items stay; n = {result.N}; {method}."),
            Plots = [Funnel(result)],
        };
    }

    private static Phrase Method(EfaOptions factoring)
    {
        Phrase extraction = factoring.Extraction switch
        {
            Extraction.PrincipalAxes => Tr("principal axes"),
            Extraction.PrincipalComponents => Tr("principal components"),
            _ => Tr("maximum likelihood"),
        };
        Phrase rotation =
            factoring.Rotation == Rotation.None ? Tr("no rotation") : factoring.Rotation.ToString().ToLowerInvariant();
        return Phrase.Join(", ", [extraction, rotation, CorrelationViews.Name(factoring.Deletion)]);
    }

    private static Table Scales(ItemReductionResult result)
    {
        Cell Alpha(double? alpha) => Cell.Number(alpha).FlaggedIf(alpha < result.Criteria.LeastAlpha);
        static Phrase Member(ReducedScale scale, string item) =>
            scale.Reversed.Contains(item) ? Tr($"{item} (reversed)") : item;
        return Table.Of(
            Tr("Scales"),
            result.Scales,
            (Tr("Scale"), scale => scale.Name),
            (Tr("Number"), scale => scale.Items.Count),
            (Tr("Alpha"), scale => Alpha(scale.Reliability?.Alpha.Estimate)),
            (Tr("Items"), scale => Phrase.Join(", ", scale.Items.Select(item => Member(scale, item))))
        );
    }

    private static Table Trail(ItemReductionResult result)
    {
        static Cell Outcome(bool isKept) =>
            new Cell(isKept ? Tr("kept by judgement") : Tr("dropped")).FlaggedIf(isKept);
        return Table.Of(
            Tr("Trail: why each item left"),
            result.Trail,
            (CorrelationViews.Item, decision => decision.Item),
            (Tr("Area"), decision => decision.Area),
            (Tr("Reason"), decision => Reason(decision.Step, decision.Value, decision.Limit)),
            (Tr("Outcome"), decision => Outcome(decision.Kept))
        );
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

    private static Table Loadings(ReducedArea area, double limit)
    {
        Cell Loading(double loading) => Cell.Number(loading).FlaggedIf(Math.Abs(loading) > limit);
        Cell[] Row(EfaItem item) => [item.Name, .. item.Loadings.Select(Loading)];
        Phrase[] headers = [CorrelationViews.Item, .. area.Factors!.Factors.Select(factor => factor.Name)];
        Table table = new(Tr($"Loadings: {area.Name}"), headers, area.Factors.Items.Select(Row));
        return table.WithNote(Tr($"Marked: above {limit:0.00} in size."));
    }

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
        Bars BarsOf(ReducedArea area) =>
            Bars.InOrder(stages.Select(stage => Left(area, stage.Through))) with
            {
                Name = area.Name,
            };
        Axis steps = Axis.Of(Tr("Step"), stages.Select(stage => stage.Label));
        return new(Tr("Items left after each step"), steps, Tr("Items"), [.. result.Areas.Select(BarsOf)])
        {
            Stacked = true,
        };
    }
}
