using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class AgreementVerb()
    : AnalysisVerb(
        "agreement",
        "Agreement between occasions or raters, a column each: ICCs, Bland–Altman, kappa and measurement error."
    )
{
    private readonly DataInput input = new() { WordsAreCategories = true };

    protected override IEnumerable<Symbol> Symbols => input.ItemSymbols;

    protected override IResult Analyse(ParseResult parsed, Terminal terminal) => Agreement.Of(input.Responses(parsed));
}
