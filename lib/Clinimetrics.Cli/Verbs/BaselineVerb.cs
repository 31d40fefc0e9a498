using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class BaselineVerb()
    : AnalysisVerb("baseline", "A paper's table 1: means, medians and counts, overall and by group.")
{
    private readonly DataInput input = new();
    private readonly Option<IReadOnlyList<string>?> means = Flags.List(
        "--means",
        "a,b",
        "Columns to show as mean (SD)."
    );
    private readonly Option<IReadOnlyList<string>?> medians = Flags.List(
        "--medians",
        "a,b",
        "Columns to show as median (quartiles)."
    );
    private readonly Option<IReadOnlyList<string>?> counts = Flags.List("--counts", "a,b", "Columns to show as n (%).");
    private readonly Option<string?> group = Flags.Text(
        "--group",
        "column",
        "Add a column for each group, and p values."
    );
    private readonly Option<QuantileRule?> quartiles = Flags.Choice<QuantileRule>(
        "--quartiles",
        "Whose rule for quartiles. Default: sas."
    );

    protected override IEnumerable<Symbol> Symbols => [.. input.FileSymbols, means, medians, counts, group, quartiles];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        Dataset data = input.Read(parsed);
        IReadOnlyList<string> codes = input.MissingCodes(parsed);
        List<Finding> findings = [.. data.Findings];
        IReadOnlyList<string> Named(Option<IReadOnlyList<string>?> option) =>
            NamePatterns.Expand(parsed.GetValue(option) ?? [], data.Names);
        double[] Numbers(string column) => data.Numbers(data[column], codes, findings);
        Characteristic[] characteristics =
        [
            .. Named(means).Select(column => Characteristic.Mean(column, Numbers(column))),
            .. Named(medians).Select(column => Characteristic.Median(column, Numbers(column))),
            .. Named(counts).Select(column => Characteristic.Counts(input.Groups(parsed, data, column))),
        ];
        findings.AddRange(RepeatedIds.Findings(data));
        return characteristics.Length == 0
            ? throw new InputException(Tr("Name the columns to describe with --means, --medians or --counts."))
            : Baseline.Table(
                characteristics,
                parsed.GetValue(group) is { } by ? input.Groups(parsed, data, by) : null,
                parsed.GetValue(quartiles) ?? QuantileRule.Sas,
                [.. findings.Distinct()]
            );
    }
}
