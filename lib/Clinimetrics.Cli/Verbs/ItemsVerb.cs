using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class ItemsVerb() : AnalysisVerb("items", "The distribution of each item or score: quartiles, gaps, floor and ceiling.")
{
    private readonly DataInput input = new();
    private readonly Option<QuantileRule?> quartiles = Flags.Choice<QuantileRule>("--quartiles", "Whose definition of quartiles. Default: sas.");

    protected override IEnumerable<Symbol> Symbols => [.. input.ItemSymbols, quartiles];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal) =>
        Descriptives.Of(input.Responses(parsed), new() { Quantiles = parsed.GetValue(quartiles) ?? QuantileRule.Sas });
}
