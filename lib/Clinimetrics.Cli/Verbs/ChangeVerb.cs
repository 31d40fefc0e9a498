using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class ChangeVerb()
    : AnalysisVerb(
        "change",
        "Responsiveness: tests and effect sizes of change, and the minimal important change against an anchor."
    )
{
    private readonly DataInput input = new();
    private readonly Option<string?> before = Flags.Text(
        "--before",
        "column",
        "The score at baseline. With --instrument, how its items' columns are named: \"*_t1\".",
        required: true
    );
    private readonly Option<string?> after = Flags.Text("--after", "column", "The same at follow-up.", required: true);
    private readonly Option<string?> value = Flags.Text(
        "--value",
        "score",
        "With --instrument, the score to follow. Default: its total."
    );
    private readonly Option<string?> group = Flags.Text(
        "--group",
        "column",
        "Repeat the effect sizes in each of these subgroups."
    );
    private readonly Option<string?> anchor = Flags.Text("--anchor", "column", "An outside rating of change.");
    private readonly Option<IReadOnlyList<string>?> improved = Flags.List(
        "--improved",
        "1,2",
        "The anchor's answers that mean improved."
    );
    private readonly Option<IReadOnlyList<string>?> notImproved = Flags.List(
        "--not-improved",
        "3,4,5",
        "Those that mean not improved. Default: all the others."
    );
    private readonly Option<IReadOnlyList<string>?> minimal = Flags.List(
        "--minimally-improved",
        "2",
        "Those behind the mean-change MIC. Default: all the improved."
    );
    private readonly Option<bool> lowerIsBetter = Flags.Switch(
        "--lower-is-better",
        "A falling score is an improvement. An instrument says so itself."
    );
    private readonly Option<double?> sem = Flags.Number(
        "--sem",
        "The standard error of measurement, for the smallest detectable change."
    );
    private readonly Option<double?> reliability = Flags.Number(
        "--reliability",
        "In place of --sem: the reliability, used with the baseline SD."
    );
    private readonly Option<int?> bootstrap = Flags.Whole(
        "--bootstrap",
        "The number of bootstrap samples; 0 for none. Default: 1000.",
        atLeast: 0
    );
    private readonly Option<int?> seed = Flags.Seed();
    private readonly Option<double?> confidence = Flags.Number(
        "--confidence",
        "The level of the intervals. Default: 0.95."
    );

    protected override IEnumerable<Symbol> Symbols =>
        [
            .. input.ScoreSymbols,
            before,
            after,
            value,
            group,
            anchor,
            improved,
            notImproved,
            minimal,
            lowerIsBetter,
            sem,
            reliability,
            bootstrap,
            seed,
            confidence,
        ];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        Dataset data = input.Read(parsed);
        (string first, string second) = (parsed.GetValue(before)!, parsed.GetValue(after)!);
        int replicates = parsed.GetValue(bootstrap) ?? 1000;
        ChangeOptions options = new()
        {
            Anchor = ReadAnchor(parsed, data),
            Subgroups = parsed.GetValue(group) is { } by ? input.Groups(parsed, data, by) : null,
            LowerIsBetter = parsed.GetValue(lowerIsBetter),
            Sem = parsed.GetValue(sem),
            Reliability = parsed.GetValue(reliability),
            Bootstrap =
                replicates == 0
                    ? null
                    : new(replicates, parsed.GetValue(seed) ?? 1) { Cancellation = terminal.Cancellation },
            Confidence = parsed.GetValue(confidence) ?? 0.95,
        };
        if (input.Selection(parsed).Instrument is { } instrument)
        {
            ScoreDefinition score = ScoreOf(parsed, instrument);
            Responses At(string visit) => input.Scores(parsed, data, [score.Name], visit);
            return first == second
                ? throw new InputException(Tr($"--before and --after both name the columns '{first}'."))
                : Responsiveness
                    .Of(
                        At(first),
                        At(second),
                        options with
                        {
                            LowerIsBetter = !score.HigherIsBetter ?? options.LowerIsBetter,
                        }
                    )
                    .Scores[0];
        }

        Responses scores = parsed.GetValue(value) is null
            ? data.Responses(new ItemSelection { Items = [first, second], MissingCodes = input.MissingCodes(parsed) })
            : throw new InputException(Tr("--value names one of an instrument's scores, so it needs --instrument."));
        ChangeResult result = Responsiveness.Of(
            scores[0],
            scores[1],
            options,
            $"{scores.Names[0]} → {scores.Names[1]}"
        );
        return result with { Findings = [.. scores.Findings, .. result.Findings] };
    }

    private ScoreDefinition ScoreOf(ParseResult parsed, Instrument instrument)
    {
        ScoreDefinition score = (
            parsed.GetValue(value) is { } name
                ? instrument[name]
                : instrument.Scores.FirstOrDefault(each => each.Name == instrument.WholeScale)
        )
            ?? throw new InputException(
                instrument.Scores.Count == 0
                    ? Tr($"{instrument} is catalogued only, and has no scores.")
                    : Tr(
                        $"{instrument.Id} has no total. Name a score with --value: "
                            + $"{string.Join(", ", instrument.Scores.Select(each => each.Name))}."
                    )
            );
        return score.HigherIsBetter == true && parsed.GetValue(lowerIsBetter)
            ? throw new InputException(
                Tr(
                    $"{instrument.Id} declares that a higher {score.Name} is better, so --lower-is-better does "
                        + $"not go with it."
                )
            )
            : score;
    }

    private Anchor? ReadAnchor(ParseResult parsed, Dataset data)
    {
        if (parsed.GetValue(anchor) is not { } column || parsed.GetValue(improved) is null)
        {
            return
                parsed.GetValue(anchor) is null
                && (parsed.GetValue(improved) ?? parsed.GetValue(notImproved) ?? parsed.GetValue(minimal)) is null
                ? null
                : throw new InputException(
                    Tr("An anchor needs both --anchor, its column, and --improved, the answers that mean improved.")
                );
        }

        // An answer is known by its code and by its label alike, in any letter case.
        Grouping answers = data.Grouping(column, input.MissingCodes(parsed));
        string Level(string typed) =>
            answers.Levels.FirstOrDefault(
                level => ColumnGroups.Key(data[column], level) == ColumnGroups.Key(data[column], typed),
                typed
            );
        string[]? Levels(Option<IReadOnlyList<string>?> option) => parsed.GetValue(option)?.Select(Level).ToArray();
        return Anchor.Of(answers, Levels(improved)!, Levels(notImproved), Levels(minimal));
    }
}
