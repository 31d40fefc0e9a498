using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class CorrelateVerb()
    : AnalysisVerb("correlate", "Correlations of every pair of items, with intervals: Pearson, Spearman or polychoric.")
{
    private readonly DataInput input = new();
    private readonly Option<CorrelationMethod?> method = Flags.Choice<CorrelationMethod>(
        "--method",
        "Default: pearson. Polychoric turns polyserial or Pearson where an item is continuous."
    );
    private readonly Option<Deletion?> deletion = Flags.Deletion();
    private readonly Option<double?> confidence = Flags.Confidence();
    private readonly Option<SpearmanInterval?> interval = Flags.Choice<SpearmanInterval>(
        "--spearman-interval",
        "The variance of Fisher's z. Default: fisher."
    );
    private readonly Option<IReadOnlyList<string>?> continuous = Flags.List(
        "--continuous",
        "a,b",
        "Items of a polychoric matrix to treat as continuous."
    );
    private readonly Option<bool> covariance = Flags.Switch(
        "--asymptotic-covariance",
        "Add the sampling covariances of a polychoric matrix."
    );

    protected override IEnumerable<Symbol> Symbols =>
        [.. input.ItemSymbols, method, deletion, confidence, interval, continuous, covariance];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal) =>
        Correlation.Matrix(
            input.Responses(parsed),
            new CorrelationOptions
            {
                Method = parsed.GetValue(method) ?? CorrelationMethod.Pearson,
                Deletion = parsed.GetValue(deletion) ?? Deletion.Listwise,
                Confidence = parsed.GetValue(confidence) ?? 0.95,
                SpearmanInterval = parsed.GetValue(interval) ?? SpearmanInterval.Fisher,
                Continuous = parsed.GetValue(continuous) ?? [],
                AsymptoticCovariance = parsed.GetValue(covariance),
            }
        );
}
