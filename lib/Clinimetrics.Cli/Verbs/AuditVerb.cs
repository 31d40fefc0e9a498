using System.CommandLine;
using Clinimetrics.Data;

namespace Clinimetrics.Cli;

internal sealed class AuditVerb() : AnalysisVerb("audit", "Check a paper's printed figures against one another.")
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "The figures and their relations, as in published-figures.schema.json.",
    };

    protected override IEnumerable<Symbol> Symbols => [file];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal) =>
        Audit.Of(PublishedFile.Read(parsed.GetRequiredValue(file)));
}
