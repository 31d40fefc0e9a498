using System.CommandLine;
using Clinimetrics.Data;
using Clinimetrics.Reporting;

namespace Clinimetrics.Cli;

internal sealed class InstrumentsVerb()
    : Verb("instruments", "List the built-in instruments, or check and show one definition.")
{
    private readonly Argument<string?> instrument = new("ID|FILE")
    {
        Description = "The instrument to show. Default: list them all.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<Language> language = Flags.Language();

    protected override IEnumerable<Symbol> Symbols => [instrument, language];

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        terminal.Print(
            parsed.GetValue(instrument) is { } name
                ? PlainText.Of(Instruments.Get(name).Present(), parsed.GetValue(language))
                : PlainText.Of(Instruments.All.Catalogue(), parsed.GetValue(language))
        );
        return Application.Success;
    }
}
