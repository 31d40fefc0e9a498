using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class HypothesesVerb()
    : AnalysisVerb("hypotheses", "Construct validity: count the hypotheses, stated in advance, that the data confirm.")
{
    private readonly DataInput input = new();
    private readonly Option<string[]> expect = new("--expect")
    {
        Description =
            "A hypothesis, such as \"r(total, pcs) >= 0.5\" or \"r(a, b) > |r(a, c)| + 0.1\". Repeat it for each.",
        HelpName = "hypothesis",
        Required = true,
    };

    private readonly Option<CorrelationMethod?> method = Flags.Choice(
        "--method",
        "The correlation that r stands for. Default: spearman.",
        ("spearman", CorrelationMethod.Spearman),
        ("pearson", CorrelationMethod.Pearson)
    );

    protected override IEnumerable<Symbol> Symbols => [.. input.FileSymbols, expect, method];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        Hypothesis[] hypotheses = [.. parsed.GetRequiredValue(expect).Select(Hypothesis.Parse)];
        Responses variables = input
            .Read(parsed)
            .Responses(
                new ItemSelection
                {
                    Items = [.. hypotheses.SelectMany(hypothesis => hypothesis.Variables).Distinct()],
                    MissingCodes = input.MissingCodes(parsed),
                }
            );
        return ConstructValidity.Test(variables, hypotheses, parsed.GetValue(method) ?? CorrelationMethod.Spearman);
    }
}
