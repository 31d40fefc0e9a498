using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class CompareVerb()
    : AnalysisVerb("compare", "Known groups: a score compared between groups, with tests and effect sizes.")
{
    private readonly DataInput input = new();
    private readonly Option<IReadOnlyList<string>?> value = Flags.List(
        "--value",
        "a,b",
        "The score to compare, or several: columns, or the instrument's scores (default: all of them)."
    );
    private readonly Option<string?> group = Flags.Text(
        "--group",
        "column",
        "The column that says each row's group.",
        required: true
    );
    private readonly Option<IReadOnlyList<double>?> cuts = Flags.Numbers(
        "--cuts",
        "5,10",
        "Make the groups from a score; each cut starts a group."
    );
    private readonly Option<IReadOnlyList<string>?> order = Flags.List(
        "--order",
        "a,b,c",
        "The groups in order; with --cuts, their names. Default: by value."
    );
    private readonly Option<bool> categorical = Flags.Switch(
        "--categorical",
        "The value is a category: give counts and chi-square."
    );
    private readonly Option<QuantileRule?> quartiles = Flags.Choice<QuantileRule>(
        "--quartiles",
        "Whose rule for quartiles. Default: sas."
    );
    private readonly Option<double?> confidence = Flags.Confidence();

    protected override IEnumerable<Symbol> Symbols =>
        [.. input.ScoreSymbols, value, group, cuts, order, categorical, quartiles, confidence];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        IReadOnlyList<string>? values = parsed.GetValue(value);
        bool fromItems = input.Selection(parsed).Instrument is not null;
        if (values is null && !fromItems)
        {
            throw new InputException(
                Tr("Name the columns to compare (--value), or the instrument whose scores they are (--instrument).")
            );
        }

        Dataset data = input.Read(parsed);
        IReadOnlyList<string> codes = input.MissingCodes(parsed);
        string by = parsed.GetValue(group)!;
        List<Finding> doubts = [];
        Grouping groups = parsed.GetValue(cuts) is { } at
            ? Grouping
                .Cut(data[by].Name, data.Numbers(data[by], codes, doubts), at, parsed.GetValue(order))
                .With(data[by].Name, doubts)
            : input.Groups(parsed, data, by, parsed.GetValue(order));
        if (parsed.GetValue(categorical))
        {
            return values is [var one] && !fromItems
                ? KnownGroups.Compare(
                    input.Groups(parsed, data, one),
                    groups.With(groups.Name, [.. data.Findings, .. RepeatedIds.Findings(data)])
                )
                : throw new InputException(Tr("--categorical takes one column in --value, and no instrument."));
        }

        GroupComparisonOptions options = new()
        {
            Quartiles = parsed.GetValue(quartiles) ?? QuantileRule.Sas,
            Confidence = parsed.GetValue(confidence) ?? 0.95,
        };
        Responses scores = fromItems
            ? input.Scores(parsed, data, values)
            : data.Responses(
                new ItemSelection
                {
                    Items = values,
                    MissingCodes = codes,
                    Labels = input.Selection(parsed).Labels,
                }
            );
        GroupComparisons result = KnownGroups.Compare(scores, groups, options);
        return result.Scores is [var only] ? only : result;
    }
}
