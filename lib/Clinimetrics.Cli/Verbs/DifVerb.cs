using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class DifVerb()
    : AnalysisVerb("dif", "Differential item functioning between groups, by ordinal logistic regression.")
{
    private readonly DataInput input = new();
    private readonly Option<string?> group = Flags.Text(
        "--group",
        "column",
        "The groups to compare. The first, by value, is the reference.",
        required: true
    );
    private readonly Option<double?> criterion = Flags.Number(
        "--criterion",
        "The change in McFadden's R² from which an item is flagged. Default: 0.02."
    );

    protected override IEnumerable<Symbol> Symbols => [.. input.ItemSymbols, group, criterion];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        (Responses responses, Grouping? groups) = input.Grouped(parsed, parsed.GetRequiredValue(group));
        return Dif.Of(
            responses,
            groups!,
            parsed.GetValue(criterion) is { } change ? new() { Criterion = change } : null
        );
    }
}
