using System.CommandLine;
using Clinimetrics.Data;
using Clinimetrics.Reporting;

namespace Clinimetrics.Cli;

internal sealed class DraftVerb()
    : Verb("draft", "Write a starting study file from a data file, with its guesses listed for you to check.")
{
    private readonly DataInput input = new();
    private readonly Option<string?> instrument = Flags.Text(
        "--instrument",
        "ID|FILE",
        "The instrument to look for. Default: any built-in one, then columns that look like items."
    );
    private readonly Option<string?> output = Flags.Text(
        "--out",
        "FILE",
        "A file that does not exist yet. Default: study.json."
    );

    protected override IEnumerable<Symbol> Symbols => [output, instrument, .. input.FileSymbols];

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        string path = parsed.GetValue(output) ?? "study.json";
        IReadOnlyList<string> guesses = StudyDraft.Write(
            input.Path(parsed),
            path,
            parsed.GetValue(instrument),
            input.MissingCodes(parsed),
            input.Options(parsed)
        );
        terminal.Print(string.Concat(guesses.Select(guess => $"- {PlainText.Printable(guess)}\n")));
        terminal.Say(
            $"Wrote {path}. Check the points above, delete them from its \"toCheck\", and run: clinimetrics validate {path}"
        );
        return Application.Success;
    }
}
