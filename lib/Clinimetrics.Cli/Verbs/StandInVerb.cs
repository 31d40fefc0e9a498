using System.CommandLine;
using Clinimetrics.Data;

namespace Clinimetrics.Cli;

internal sealed class StandInVerb()
    : AnalysisVerb("stand-in", "Rebuild a synthetic stand-in from its design and the study's printed figures.")
{
    private readonly Argument<string> design = new("DESIGN")
    {
        Description = "A design.json, or the folder that holds one. The files are written beside it.",
    };

    protected override IEnumerable<Symbol> Symbols => [design];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal) =>
        StandIn.Generate(parsed.GetRequiredValue(design), terminal.Progress("Adjusting"), terminal.Cancellation);
}
