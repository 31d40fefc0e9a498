using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class ChangeVerb() : AnalysisVerb("change", "Responsiveness: tests and effect sizes of change, and the minimal important change against an anchor.")
{
    private readonly DataInput input = new();
    private readonly Option<string?> before = Flags.Text("--before", "column", "The score at baseline.", required: true);
    private readonly Option<string?> after = Flags.Text("--after", "column", "The score at follow-up.", required: true);
    private readonly Option<string?> group = Flags.Text("--group", "column", "Repeat the effect sizes in each of these subgroups.");
    private readonly Option<string?> anchor = Flags.Text("--anchor", "column", "An outside rating of change.");
    private readonly Option<IReadOnlyList<string>?> improved = Flags.List("--improved", "1,2", "The anchor's answers that mean improved.");
    private readonly Option<IReadOnlyList<string>?> notImproved = Flags.List("--not-improved", "3,4,5", "Those that mean not improved. Default: all the others.");
    private readonly Option<IReadOnlyList<string>?> minimal = Flags.List("--minimally-improved", "2", "Those behind the mean-change MIC. Default: all the improved.");
    private readonly Option<bool> lowerIsBetter = Flags.Switch("--lower-is-better", "A falling score is an improvement.");
    private readonly Option<double?> sem = Flags.Number("--sem", "The standard error of measurement, for the smallest detectable change.");
    private readonly Option<double?> reliability = Flags.Number("--reliability", "In place of --sem: the reliability, used with the baseline SD.");
    private readonly Option<int?> bootstrap = Flags.Whole("--bootstrap", "The number of bootstrap samples; 0 for none. Default: 1000.", atLeast: 0);
    private readonly Option<int?> seed = Flags.Seed();
    private readonly Option<double?> confidence = Flags.Number("--confidence", "The level of the intervals. Default: 0.95.");

    protected override IEnumerable<Symbol> Symbols =>
        [.. input.FileSymbols, before, after, group, anchor, improved, notImproved, minimal, lowerIsBetter, sem, reliability, bootstrap, seed, confidence];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        Dataset data = input.Read(parsed);
        IReadOnlyList<string> codes = input.MissingCodes(parsed);
        Responses scores = data.Responses(new ItemSelection { Items = [parsed.GetValue(before)!, parsed.GetValue(after)!], MissingCodes = codes });
        int replicates = parsed.GetValue(bootstrap) ?? 1000;
        ChangeResult result = Responsiveness.Of(scores[0], scores[1], new ChangeOptions
        {
            Anchor = ReadAnchor(parsed, data, codes),
            Subgroups = parsed.GetValue(group) is { } by ? data.Grouping(by, codes) : null,
            LowerIsBetter = parsed.GetValue(lowerIsBetter),
            Sem = parsed.GetValue(sem),
            Reliability = parsed.GetValue(reliability),
            Bootstrap = replicates == 0 ? null : new(replicates, parsed.GetValue(seed) ?? 1) { Cancellation = terminal.Cancellation },
            Confidence = parsed.GetValue(confidence) ?? 0.95,
        }, $"{scores.Names[0]} → {scores.Names[1]}");
        return result with { Findings = [.. scores.Findings, .. result.Findings] };
    }

    private Anchor? ReadAnchor(ParseResult parsed, Dataset data, IReadOnlyList<string> codes) => (parsed.GetValue(anchor), parsed.GetValue(improved)) switch
    {
        ({ } column, { } answers) => Anchor.Of(data.Grouping(column, codes), answers, parsed.GetValue(notImproved), parsed.GetValue(minimal)),
        (null, null) when (parsed.GetValue(notImproved) ?? parsed.GetValue(minimal)) is null => null,
        _ => throw new InputException("An anchor needs both --anchor, its column, and --improved, the answers that mean improved."),
    };
}
