using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class ScoreVerb() : AnalysisVerb("score", "Score an instrument for each row of a file.")
{
    private readonly DataInput input = new();
    private readonly Option<IReadOnlyList<string>?> keep = Flags.List("--keep", "a,b", "Columns to keep beside the scores. Default: those named like an id or a visit, else the first.");

    protected override IEnumerable<Symbol> Symbols => [.. input.InstrumentSymbols, keep];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal) => Scoring.Score(input.Read(parsed), input.Selection(parsed), parsed.GetValue(keep));
}
