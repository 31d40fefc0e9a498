using System.CommandLine;

namespace Clinimetrics.Cli;

internal sealed class SetupVerb()
    : Verb(
        "setup",
        "Prepare the notebooks for VS Code or Jupyter: install the library beside them, our VS Code "
            + "extension, and a kernel that listens on this machine only."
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
        InteractiveTool tool = InteractiveTool.Restore(here, terminal);
        string package = VsCode.Prepare(here, tool);
        terminal.Say(
            VsCode.Install(package) is { } obstacle
                ? HowToInstall(obstacle, package)
                : "The VS Code extension is installed."
        );
        terminal.Say($"In VS Code, open the folder {here.Root}, trust it, open a notebook and press Run All.");
        terminal.Say($"In Jupyter, the kernel is 'Clinimetrics (C#)'. Its spec is {KernelSpec.Install(tool)}.");
        return Application.Success;
    }

    private static string HowToInstall(string obstacle, string package) =>
        $"{obstacle}\nTo install the extension, press F1 in VS Code, choose 'Extensions: Install from VSIX…' and pick\n{package}";
}
