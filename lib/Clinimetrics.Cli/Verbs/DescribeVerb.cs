using System.CommandLine;
using Clinimetrics.Data;

namespace Clinimetrics.Cli;

internal sealed class DescribeVerb()
    : AnalysisVerb(
        "describe",
        "Show what was read from a file, and warn of identifiers. With items or an instrument, add their "
            + "gaps, quartiles, floor and ceiling."
    )
{
    private readonly DataInput input = new(
        "The data (text, Excel, .ods, SPSS or Stata), or a study file, to check it and print its codebook."
    );
    private readonly Option<QuantileRule?> quartiles = Flags.Choice<QuantileRule>(
        "--quartiles",
        "Whose definition of quartiles. Default: sas."
    );

    protected override IEnumerable<Symbol> Symbols => [.. input.ItemSymbols, quartiles];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        if (input.IsStudy(parsed))
        {
            return input.Study(parsed, quartiles).Codebook();
        }

        ItemSelection selection = input.Selection(parsed);
        return
            selection is { Instrument: null, Subscale: null, Items: null, Range: null, Labels: null, Reverse: [] }
            && parsed.GetValue(quartiles) is null
            ? DataDescription.Of(DataFile.Read(input.Path(parsed), input.Options(parsed)), selection.MissingCodes)
            : DataDescription.WithItems(
                input.Read(parsed),
                selection,
                new() { Quantiles = parsed.GetValue(quartiles) ?? QuantileRule.Sas }
            );
    }
}
