using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class McaVerb()
    : AnalysisVerb(
        "mca",
        "Multiple correspondence analysis: a score for each answer category, and a weight for each item."
    )
{
    private readonly DataInput input = new();
    private readonly Option<int?> dimensions = Flags.Whole("--dimensions", "How many dimensions to keep. Default: 2.");

    protected override IEnumerable<Symbol> Symbols => [.. input.ItemSymbols, dimensions];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal) =>
        Mca.Fit(input.Responses(parsed), parsed.GetValue(dimensions));
}
