using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class SetupVerb()
    : Verb(
        "setup",
        "Prepare the notebooks for VS Code or Jupyter: install the library beside them, and a kernel that "
            + "listens on this machine only."
    )
{
    private readonly Option<string?> workspace = Flags.Text(
        "--workspace",
        "DIR",
        "The folder that holds notebooks/. Default: the one above the current folder."
    );

    protected override IEnumerable<Symbol> Symbols => [workspace];

    protected override int Run(ParseResult parsed, Terminal terminal)
    {
        Workspace here = parsed.GetValue(workspace) is { } folder
            ? Workspace.At(folder)
            : Workspace.Find()
                ?? throw new InputException(
                    Tr("There is no workspace here. Go to one, or make one with 'clinimetrics new DIR'.")
                );
        NotebookLibrary.Install(here);
        string spec = KernelSpec.Install(InteractiveTool.Restore(here, terminal));
        terminal.Say(
            $"The kernel spec is {spec}.\nOpen a notebook in {here.Notebooks} and choose the kernel 'Clinimetrics (C#)'."
        );
        return Application.Success;
    }
}
