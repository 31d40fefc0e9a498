using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class CompareVerb() : AnalysisVerb("compare", "Known groups: a score compared between groups, with tests and effect sizes.")
{
    private readonly DataInput input = new();
    private readonly Option<IReadOnlyList<string>?> value = Flags.List("--value", "a,b", "The score to compare, or several.");
    private readonly Option<string?> group = Flags.Text("--group", "column", "The column that says each row's group.", required: true);
    private readonly Option<IReadOnlyList<double>?> cuts = Flags.Numbers("--cuts", "5,10", "Make the groups from a score; each cut starts a group.");
    private readonly Option<IReadOnlyList<string>?> order = Flags.List("--order", "a,b,c", "The groups in order; with --cuts, their names. Default: by value.");
    private readonly Option<bool> categorical = Flags.Switch("--categorical", "The value is a category: give counts and chi-square.");
    private readonly Option<QuantileRule?> quartiles = Flags.Choice<QuantileRule>("--quartiles", "Whose rule for quartiles. Default: sas.");
    private readonly Option<double?> confidence = Flags.Number("--confidence", "The level of the intervals. Default: 0.95.");

    protected override IEnumerable<Symbol> Symbols
    {
        get
        {
            value.Required = true;
            return [.. input.FileSymbols, value, group, cuts, order, categorical, quartiles, confidence];
        }
    }

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        Dataset data = input.Read(parsed);
        IReadOnlyList<string> codes = input.MissingCodes(parsed), values = parsed.GetValue(value)!;
        string by = parsed.GetValue(group)!;
        Grouping groups = parsed.GetValue(cuts) is { } at
            ? Grouping.Cut(data[by].Name, data.Numbers(by, codes), at, parsed.GetValue(order))
            : data.Grouping(by, codes, parsed.GetValue(order));
        if (parsed.GetValue(categorical))
        {
            return values is [var one] ? KnownGroups.Compare(data.Grouping(one, codes), groups)
                : throw new InputException("--categorical takes one column in --value.");
        }

        GroupComparisonOptions options = new() { Quartiles = parsed.GetValue(quartiles) ?? QuantileRule.Sas, Confidence = parsed.GetValue(confidence) ?? 0.95 };
        GroupComparisons result = KnownGroups.Compare(data.Responses(new ItemSelection { Items = values, MissingCodes = codes }), groups, options);
        return result.Scores is [var only] ? only : result;
    }
}
