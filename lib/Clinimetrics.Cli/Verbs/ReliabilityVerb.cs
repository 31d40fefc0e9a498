using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class ReliabilityVerb()
    : AnalysisVerb("reliability", "Internal consistency: alpha, omega and item statistics.")
{
    private readonly DataInput input = new();
    private readonly Option<Deletion?> deletion = Flags.Deletion();

    protected override IEnumerable<Symbol> Symbols => [.. input.ItemSymbols, deletion];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal) =>
        Reliability.Of(input.Responses(parsed), new() { Deletion = parsed.GetValue(deletion) ?? Deletion.Listwise });
}
