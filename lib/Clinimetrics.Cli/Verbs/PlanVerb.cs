using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class PlanVerb()
    : AnalysisVerb("plan", "How many patients to recruit: by subjects per item, or for the power to show an ICC.")
{
    private readonly Option<int?> items = Flags.Whole("--items", "Plan by subjects per item, for this many items.");
    private readonly Option<double?> perItem = Flags.Number("--per-item", "Subjects for each item. Default: 10.");
    private readonly Option<double?> icc = Flags.Number("--icc", "Plan a reliability study that expects this ICC.");
    private readonly Option<double?> minimum = Flags.Number(
        "--minimum",
        "The ICC that it must be shown to exceed. Default: 0."
    );
    private readonly Option<int?> measurements = Flags.Whole(
        "--measurements",
        "Occasions or raters. Default: 2.",
        atLeast: 2
    );
    private readonly Option<double?> power = Flags.Number("--power", "Default: 0.90.");
    private readonly Option<double?> alpha = Flags.Number("--alpha", "Default: 0.05.");
    private readonly Option<bool> twoSided = Flags.Switch(
        "--two-sided",
        "Halve alpha. The test is one-sided by default."
    );
    private readonly Option<double?> attrition = Flags.Number(
        "--attrition",
        "The share expected not to complete, such as 0.3. Default: 0."
    );

    protected override IEnumerable<Symbol> Symbols =>
        [items, perItem, icc, minimum, measurements, power, alpha, twoSided, attrition];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        bool Given(params Option[] options) => options.Any(option => parsed.GetResult(option) is { Implicit: false });
        double lost = parsed.GetValue(attrition) ?? 0;
        return (parsed.GetValue(items), parsed.GetValue(icc)) switch
        {
            ({ } count, null) when !Given(minimum, measurements, power, alpha, twoSided) => SampleSize.PerItem(
                count,
                parsed.GetValue(perItem) ?? 10,
                lost
            ),
            (null, { } expected) when !Given(perItem) => SampleSize.ForIcc(
                new(expected)
                {
                    Minimum = parsed.GetValue(minimum) ?? 0,
                    Measurements = parsed.GetValue(measurements) ?? 2,
                    Power = parsed.GetValue(power) ?? 0.90,
                    Alpha = parsed.GetValue(alpha) ?? 0.05,
                    TwoSided = parsed.GetValue(twoSided),
                    Attrition = lost,
                }
            ),
            _ => throw new InputException(
                Tr(
                    "Give either --items (with --per-item) or --icc (with --minimum, --measurements, --power, "
                        + "--alpha, --two-sided)."
                )
            ),
        };
    }
}
