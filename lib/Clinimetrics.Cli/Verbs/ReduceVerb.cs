using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class ReduceVerb()
    : AnalysisVerb(
        "reduce",
        "Reduce a draft's items to scales by gaps, loadings and alpha, with a trail of why each left."
    )
{
    private readonly DataInput input = new();
    private readonly ItemSetsOption areas = new(
        "--area",
        "An area and its items, factored apart; repeat it for each. Default: one area of all the items."
    );
    private readonly Option<double?> mostMissing = Flags.Number(
        "--most-missing",
        "The largest percentage of gaps. Default: 10."
    );
    private readonly Option<double?> leastLoading = Flags.Number(
        "--least-loading",
        "The loading that an item must exceed. Default: 0.5."
    );
    private readonly Option<double?> leastLead = Flags.Number(
        "--least-lead",
        "By how much its largest loading must lead its second. Default: 0."
    );
    private readonly Option<double?> alphaGain = Flags.Number(
        "--alpha-gain",
        "Drop an item if alpha rises by more than this without it. Default: 0."
    );
    private readonly Option<IReadOnlyList<double>?> factors = Flags.Numbers(
        "--factors",
        "3,2",
        "The number of factors in each area. Default: eigenvalues above 1."
    );
    private readonly Option<Extraction?> extraction = Flags.Choice<Extraction>(
        "--extraction",
        "Default: principal-axes."
    );
    private readonly Option<Rotation?> rotation = Flags.Choice<Rotation>("--rotation", "Default: varimax.");
    private readonly Option<Deletion?> deletion = Flags.Deletion();
    private readonly Option<IReadOnlyList<string>?> keep = Flags.List(
        "--keep",
        "a,b",
        "Items that stay by judgement, whatever the rules say."
    );

    protected override IEnumerable<Symbol> Symbols =>
        [
            .. input.ItemSymbols,
            areas,
            mostMissing,
            leastLoading,
            leastLead,
            alphaGain,
            factors,
            extraction,
            rotation,
            deletion,
            keep,
        ];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        ReductionCriteria usual = new();
        IReadOnlyList<double> counts = parsed.GetValue(factors) ?? [];
        Dataset data = input.Read(parsed);
        return ItemReduction.Run(
            input.Responses(parsed, data, areas.Items(parsed, data)),
            areas.Sets(parsed, data),
            new()
            {
                MostMissingPercent = parsed.GetValue(mostMissing) ?? usual.MostMissingPercent,
                LeastLoading = parsed.GetValue(leastLoading) ?? usual.LeastLoading,
                LeastLead = parsed.GetValue(leastLead) ?? usual.LeastLead,
                AlphaGain = parsed.GetValue(alphaGain) ?? usual.AlphaGain,
                Factors = counts.All(double.IsInteger)
                    ? [.. counts.Select(count => (int)count)]
                    : throw new InputException(Tr("--factors takes whole numbers.")),
                Keep = parsed.GetValue(keep) ?? [],
                Factoring = new()
                {
                    Extraction = parsed.GetValue(extraction) ?? usual.Factoring.Extraction,
                    Rotation = parsed.GetValue(rotation) ?? usual.Factoring.Rotation,
                    Deletion = parsed.GetValue(deletion) ?? usual.Factoring.Deletion,
                },
            }
        );
    }
}
