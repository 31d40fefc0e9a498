using System.CommandLine;
using Clinimetrics.Data;

namespace Clinimetrics.Cli;

internal sealed class WorkbookVerb()
    : Verb("workbook", "Write an empty data-entry workbook for an instrument, which accepts legal answers only.")
{
    private readonly Argument<string> instrument = new("ID|FILE")
    {
        Description = "A built-in instrument, or a definition file.",
    };
    private readonly Option<string?> output = Flags.Text(
        "--out",
        "FILE",
        "An .xlsx file that does not exist yet. Default: the instrument's id."
    );
    private readonly Option<Language> language = Flags.Language();

    protected override IEnumerable<Symbol> Symbols => [instrument, output, language];

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        Instrument chosen = Instruments.Get(parsed.GetRequiredValue(instrument));
        string path = parsed.GetValue(output) ?? $"{chosen.Id}.xlsx";
        EntryWorkbook.Write(chosen, path, parsed.GetValue(language));
        terminal.Say(
            $"Wrote {path}. Once it is filled in: clinimetrics score {path} --instrument {parsed.GetRequiredValue(instrument)}"
        );
        return Application.Success;
    }
}
