using System.CommandLine;

namespace Clinimetrics.Cli;

/// <summary>Parses the command line, runs one verb and turns its outcome into an exit code.</summary>
internal static class Application
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int BadInput = 2;

    public static int Run(string[] arguments, Terminal terminal)
    {
        RootCommand root = new(
            "Scores and validates health questionnaires, and reproduces published studies from item data."
        );
        foreach (Verb verb in Named(arguments) is { } named ? [named] : Verbs())
        {
            root.Subcommands.Add(verb.ToCommand(terminal));
        }

        try
        {
            if (arguments is [[not '-', ..] typed, ..] && root.Subcommands.All(verb => verb.Name != typed))
            {
                throw new InputException(
                    Tr(
                        $"{NameLookup.NoSuch([.. root.Subcommands.Select(verb => verb.Name)], typed, Tr("verb"))} "
                            + $"See 'clinimetrics --help'."
                    )
                );
            }

            ParseResult parsed = root.Parse(
                arguments.Length == 0 ? ["--help"] : arguments,
                new ParserConfiguration { ResponseFileTokenReplacer = null }
            );
            if (parsed.Errors.Count > 0)
            {
                string verb = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
                throw new InputException(
                    string.Join(
                        '\n',
                        parsed.Errors.Select(error => error.Message).Append($"See 'clinimetrics {verb}--help'.")
                    )
                );
            }

            using StreamWriter help = new(terminal.Output, leaveOpen: true);
            return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, Output = help });
        }
        catch (InputException refusal)
        {
            terminal.Say(refusal.Message);
            return BadInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Say("Cancelled.");
            return Failure;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            terminal.Say(failure.Message);
            return Failure;
        }
        catch (Exception fault)
        {
            terminal.Say($"This is a fault in clinimetrics, not in your data:\n{fault}");
            return Failure;
        }
    }

    /// <summary>
    /// The verb that is asked for, by its class's name. Setting up all the others would cost a fifth of a short run.
    /// </summary>
    private static Verb? Named(string[] arguments) =>
        arguments is [var name, ..]
        && name.All(c => char.IsAsciiLetterLower(c) || c == '-')
        && typeof(Verb).Assembly.GetType(
            $"{typeof(Verb).Namespace}.{name.Replace("-", "", StringComparison.Ordinal)}Verb",
            throwOnError: false,
            ignoreCase: true
        )
            is { IsAbstract: false } type
        && Activator.CreateInstance(type) is Verb verb
        && verb.Name == name
            ? verb
            : null;

    private static IEnumerable<Verb> Verbs() =>
        typeof(Verb)
            .Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Verb)) && !type.IsAbstract)
            .Select(type => (Verb)Activator.CreateInstance(type)!)
            .OrderBy(verb => verb.Name, StringComparer.Ordinal);
}
