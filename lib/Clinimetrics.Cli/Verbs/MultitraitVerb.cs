using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class MultitraitVerb()
    : AnalysisVerb("multitrait", "Each item against its own scale and the others, with scaling successes.")
{
    private readonly DataInput input = new();
    private readonly ItemSetsOption scales = new(
        "--scale",
        "A scale and its items; repeat it for each. Default: the instrument's."
    );
    private readonly Option<CorrelationMethod?> method = Flags.Choice(
        "--method",
        "Default: spearman.",
        ("spearman", CorrelationMethod.Spearman),
        ("pearson", CorrelationMethod.Pearson)
    );

    private readonly Option<Deletion?> deletion = Flags.Deletion();
    private readonly Option<double?> convergent = Flags.Number(
        "--convergent",
        "The correlation with its own scale that an item should reach. Default: 0.40."
    );
    private readonly Option<bool> withOverlap = Flags.Switch(
        "--with-overlap",
        "Judge an item against its scale with the item in it."
    );

    protected override IEnumerable<Symbol> Symbols =>
        [.. input.ItemSymbols, scales, method, deletion, convergent, withOverlap];

    protected override IResult Analyse(ParseResult parsed, Terminal terminal)
    {
        Dataset data = input.Read(parsed);
        return Multitrait.Of(
            input.Responses(parsed, data, scales.Items(parsed, data)),
            scales.Sets(parsed, data),
            new()
            {
                Method = parsed.GetValue(method) ?? CorrelationMethod.Spearman,
                Deletion = parsed.GetValue(deletion) ?? Deletion.Listwise,
                Convergent = parsed.GetValue(convergent) ?? 0.40,
                CorrectForOverlap = !parsed.GetValue(withOverlap),
            }
        );
    }
}
