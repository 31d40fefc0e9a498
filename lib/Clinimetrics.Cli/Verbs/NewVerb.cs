using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class NewVerb()
    : Verb("new", "Copy the notebooks, their synthetic stand-ins, the schemas and the manual into a new workspace.")
{
    private readonly Argument<string> folder = new("DIR") { Description = "A folder that is new or empty." };

    protected override IEnumerable<Symbol> Symbols => [folder];

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        Workspace workspace = Workspace.Create(parsed.GetRequiredValue(folder));
        terminal.Say(
            $"The workspace is {workspace.Root}. In it, 'clinimetrics reproduce' writes the book, and 'clinimetrics setup' prepares VS Code and Jupyter."
        );
        return Application.Success;
    }
}
