using System.Text.Json;

namespace Clinimetrics.Cli;

/// <summary>Tells Jupyter and VS Code how to start the kernel.</summary>
internal static class KernelSpec
{
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    /// <summary>
    /// Writes the spec into the user's Jupyter folder, and returns its path. Jupyter itself is not needed.
    /// </summary>
    public static string Install(InteractiveTool tool)
    {
        string folder = Directory.CreateDirectory(Path.Combine(JupyterData(), "kernels", "clinimetrics")).FullName;
        string path = Path.Combine(folder, "kernel.json");

        // Without --http-local-only, the kernel listens on every interface and prints the machine's addresses.
        string[] arguments = ["jupyter", "{connection_file}", "--default-kernel", "csharp", "--http-local-only"];
        object spec = new
        {
            argv = (string[])[InteractiveTool.Dotnet, tool.Program, .. arguments],
            display_name = "Clinimetrics (C#)",
            language = "C#",
            env = InteractiveTool.Environment,
        };
        File.WriteAllText(path, JsonSerializer.Serialize(spec, Indented));
        return path;
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string JupyterData()
    {
        if (Variable("JUPYTER_DATA_DIR") is { } chosen)
        {
            return chosen;
        }

        if (OperatingSystem.IsWindows())
        {
            return Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "jupyter");
        }

        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return OperatingSystem.IsMacOS()
            ? Path.Combine(home, "Library", "Jupyter")
            : Path.Combine(Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "jupyter");
    }
}
