using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class PatientVerb()
    : AnalysisVerb("patient", "One patient's score with its margin of error, and whether a change is reliable.")
{
    private readonly Option<double?> score = Flags.Number("--score", "The patient's score.");
    private readonly Option<double?> after = Flags.Number("--after", "A later score.");
    private readonly Option<double?> sem = Flags.Number("--sem", "The score's standard error of measurement.");
    private readonly Option<double?> mic = Flags.Number("--mic", "The minimal important change.");
    private readonly Option<ValueRange?> range = Flags.Range("--range", "The score's lowest and highest value.");
    private readonly Option<bool> lowerIsBetter = Flags.Switch(
        "--lower-is-better",
        "A falling score is an improvement."
    );

    protected override IEnumerable<Symbol> Symbols => [score, after, sem, mic, range, lowerIsBetter];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal) =>
        (parsed.GetValue(score), parsed.GetValue(sem)) is ({ } first, { } error)
            ? Responsiveness.OnePatient(
                first,
                new(error)
                {
                    Range = parsed.GetValue(range),
                    Mic = parsed.GetValue(mic),
                    LowerIsBetter = parsed.GetValue(lowerIsBetter),
                },
                parsed.GetValue(after)
            )
            : throw new InputException(Tr("Both --score and --sem are needed."));
}
