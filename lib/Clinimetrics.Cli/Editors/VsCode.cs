using System.ComponentModel;
using System.Text.Json;
using Clinimetrics.Notebooks;

namespace Clinimetrics.Cli;

/// <summary>Prepares a workspace for VS Code, and installs our extension there.</summary>
internal static class VsCode
{
    /// <summary>Returns the path of the packed extension.</summary>
    public static string Prepare(Workspace workspace, InteractiveTool tool)
    {
        string package = Path.Combine(workspace.Bin, "clinimetrics.vsix");
        VsixPackage.Write(package);
        File.WriteAllText(Path.Combine(workspace.Bin, "kernel.json"), JsonSerializer.Serialize(Launch(tool)));

        // Settings that are already there are the user's.
        string settings = Path.Combine(workspace.Root, ".vscode", "settings.json");
        if (!File.Exists(settings))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(settings)!);
            File.WriteAllText(settings, Embedded.Text("settings.json"));
        }

        return package;
    }

    /// <summary>Null when it is installed, else why it is not.</summary>
    public static string? Install(string package)
    {
        if (OnThePath(OperatingSystem.IsWindows() ? "code.cmd" : "code") is not { } code)
        {
            return "VS Code's 'code' command is not on the path.";
        }

        try
        {
            FinishedProcess run = FinishedProcess.Run(new(code, ["--install-extension", package, "--force"]));
            return run.ExitCode == 0 ? null : $"'code --install-extension' failed: {(run.Output + run.Errors).Trim()}";
        }
        catch (Win32Exception failure)
        {
            return $"{code} could not be started: {failure.Message}";
        }
    }

    /// <summary>What the extension reads to start the kernel.</summary>
    private static object Launch(InteractiveTool tool) =>
        new
        {
            command = InteractiveTool.Dotnet,
            args = (string[])[tool.Program, "stdio", "--default-kernel", "csharp"],
            env = new Dictionary<string, string>(InteractiveTool.Environment) { [Notebook.RendererVariable] = "1" },
        };

    private static string? OnThePath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);
}
