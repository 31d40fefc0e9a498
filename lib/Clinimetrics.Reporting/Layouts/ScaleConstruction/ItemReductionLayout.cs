namespace Clinimetrics.Reporting;

internal sealed class ItemReductionLayout : Layout<ItemReductionResult>
{
    private static Phrase Area => T("Area", "Área");

    protected override Presentation Of(ItemReductionResult result)
    {
        ReductionCriteria criteria = result.Criteria;
        Table trail = Table.Of(
            T("Trail: why each item left", "Registro: por qué salió cada ítem"),
            result.Trail,
            (CorrelationViews.Item, decision => decision.Item),
            (Area, decision => decision.Area),
            (T("Reason", "Motivo"), decision => Reason(decision.Step, decision.Value, decision.Limit)),
            (T("Outcome", "Decisión"),
                decision => new Cell(decision.Kept ? T("kept by judgement", "conservado por juicio") : T("dropped", "eliminado")).FlaggedIf(decision.Kept)));
        Table scales = Table.Of(
            T("Scales", "Escalas"),
            result.Scales,
            (T("Scale", "Escala"), scale => scale.Name),
            (T("Number", "Número"), scale => scale.Items.Count),
            (T("Alpha", "Alfa"), scale => Cell.Number(scale.Reliability?.Alpha.Estimate).FlaggedIf(scale.Reliability?.Alpha.Estimate < criteria.LeastAlpha)),
            (T("Items", "Ítems"), scale =>
                Phrase.Join(", ", scale.Items.Select(item => scale.Reversed.Contains(item) ? Phrase.Of($"{item} (reversed)", $"{item} (invertido)") : item))));
        int drafted = result.Areas.Sum(area => area.Items.Count);
        Phrase extraction = criteria.Factoring.Extraction switch
        {
            Extraction.PrincipalAxes => T("principal axes", "ejes principales"),
            Extraction.PrincipalComponents => T("principal components", "componentes principales"),
            _ => T("maximum likelihood", "máxima verosimilitud"),
        };
        Phrase rotation = criteria.Factoring.Rotation == Rotation.None ? T("no rotation", "sin rotación") : criteria.Factoring.Rotation.ToString().ToLowerInvariant();
        Phrase method = Phrase.Join(", ", [extraction, rotation, CorrelationViews.Name(criteria.Factoring.Deletion)]);
        return new(T("Item reduction", "Reducción de ítems"),
            [scales, trail, .. result.Areas.Where(area => area.Factors is not null).Select(area => Loadings(area, criteria.LeastLoading))])
        {
            Basis = Phrase.Of($"{result.Retained.Count} of {drafted} items stay; n = {result.N}; {method}.",
                $"Quedan {result.Retained.Count} de {drafted} ítems; n = {result.N}; {method}."),
            Plots = [Funnel(result)],
        };
    }

    private static Phrase Reason(ReductionStep step, double? value, double? limit) => step switch
    {
        ReductionStep.Gaps => Phrase.Of($"{value:0.0}% unanswered, above {limit}%", $"{value:0.0} % sin respuesta, más del {limit} %"),
        ReductionStep.Variance => T("its answers do not vary", "sus respuestas no varían"),
        ReductionStep.Loading => Phrase.Of($"largest loading {value:0.000}, not above {limit:0.00}", $"carga máxima de {value:0.000}, no mayor que {limit:0.00}"),
        ReductionStep.CrossLoading =>
            Phrase.Of($"two loadings only {value:0.000} apart, under {limit:0.00}", $"dos cargas a solo {value:0.000}, menos de {limit:0.00}"),
        _ when value < 0.0001 => T("alpha rises by under 0.0001 without it", "alfa sube menos de 0,0001 sin él"),
        _ => Phrase.Of($"alpha rises by {value:0.0000} without it", $"alfa sube {value:0.0000} sin él"),
    };

    private static Table Loadings(ReducedArea area, double limit) => new Table(
        Phrase.Of($"Loadings: {area.Name}", $"Cargas: {area.Name}"),
        [CorrelationViews.Item, .. area.Factors!.Factors.Select(factor => (Phrase)factor.Name)],
        area.Factors.Items.Select(item =>
            (IReadOnlyList<Cell>)[item.Name, .. item.Loadings.Select(loading => Cell.Number(loading).FlaggedIf(Math.Abs(loading) > limit))]))
        .WithNote(Phrase.Of($"Marked: above {limit:0.00} in size.", $"Marcado: mayor que {limit:0.00} en valor absoluto."));

    private static Plot Funnel(ItemReductionResult result)
    {
        (Phrase Label, ReductionStep? Through)[] stages =
            [(T("Draft", "Borrador"), null), (T("After gaps", "Tras las omisiones"), ReductionStep.Variance),
                (T("After loadings", "Tras las cargas"), ReductionStep.CrossLoading), (T("After alpha", "Tras alfa"), ReductionStep.Alpha)];
        double Left(ReducedArea area, ReductionStep? through) =>
            area.Items.Count - result.Trail.Count(decision => decision.Area == area.Name && !decision.Kept && decision.Step <= through);
        return new(
            T("Items left after each step", "Ítems que quedan tras cada paso"),
            new Axis(T("Step", "Paso")) { Categories = [.. stages.Select(stage => stage.Label)] }, T("Items", "Ítems"),
            [.. result.Areas.Select(area => Bars.InOrder(stages.Select(stage => Left(area, stage.Through))) with { Name = area.Name })])
        { Stacked = true };
    }
}
