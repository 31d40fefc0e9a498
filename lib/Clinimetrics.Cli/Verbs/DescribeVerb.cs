using System.CommandLine;
using Clinimetrics.Data;

namespace Clinimetrics.Cli;

internal sealed class DescribeVerb() : AnalysisVerb("describe", "Show what was read from a file, and warn of columns that look like direct identifiers.")
{
    private readonly DataInput input = new("The data (CSV, TSV, .xlsx, .sav, .zsav or .dta), or a study file, to check it and print its codebook.");

    protected override IEnumerable<Symbol> Symbols => input.FileSymbols;

    protected override IResult Analyse(ParseResult parsed, Terminal terminal) =>
        input.IsStudy(parsed) ? input.Study(parsed).Codebook() : DataDescription.Of(input.Read(parsed), input.MissingCodes(parsed));
}
