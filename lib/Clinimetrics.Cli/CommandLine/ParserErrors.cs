using System.CommandLine;
using System.Text.RegularExpressions;

namespace Clinimetrics.Cli;

/// <summary>
/// The parser's complaints as one refusal. It words them in English, so the usual ones are said again here.
/// </summary>
internal static partial class ParserErrors
{
    public static InputException Of(ParseResult parsed)
    {
        Command verb = parsed.CommandResult.Command;
        string help = verb is RootCommand ? "clinimetrics --help" : $"clinimetrics {verb.Name} --help";
        IEnumerable<Phrase> errors = parsed.Errors.Select(error => Translated(error.Message));
        return new(Phrase.Join("\n", [.. errors, Tr($"See '{help}'.")]));
    }

    private static Phrase Translated(string message)
    {
        string name = Quoted().Match(message).Groups[1].Value;
        string count = Provided().Match(message).Groups[1].Value;
        Phrase[] usual =
        [
            Tr($"Required argument missing for command: '{name}'."),
            Tr($"Required argument missing for option: '{name}'."),
            Tr($"Option '{name}' is required."),
            Tr($"Option '{name}' expects a single argument but {count} were provided."),
            Tr($"Unrecognized command or argument '{name}'."),
        ];
        return usual.FirstOrDefault(phrase => phrase.English == message) ?? message;
    }

    [GeneratedRegex("'(.*)'")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"(\d+) were provided")]
    private static partial Regex Provided();
}
