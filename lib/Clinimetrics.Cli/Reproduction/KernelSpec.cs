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
        string path = Path.Combine(
            Directory.CreateDirectory(Path.Combine(JupyterData(), "kernels", "clinimetrics")).FullName,
            "kernel.json"
        );
        File.WriteAllText(
            path,
            JsonSerializer.Serialize(
                new
                {
                    // Without --http-local-only, the kernel listens on every interface and prints the machine's
                    // addresses.
                    argv = new[]
                    {
                        InteractiveTool.Dotnet,
                        tool.Program,
                        "jupyter",
                        "{connection_file}",
                        "--default-kernel",
                        "csharp",
                        "--http-local-only",
                    },
                    display_name = "Clinimetrics (C#)",
                    language = "C#",
                    env = InteractiveTool.Environment,
                },
                Indented
            )
        );
        return path;
    }

    private static string JupyterData()
    {
        static string? Variable(string name) =>
            Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return Variable("JUPYTER_DATA_DIR")
            ?? (
                OperatingSystem.IsWindows()
                    ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "jupyter")
                : OperatingSystem.IsMacOS() ? Path.Combine(home, "Library", "Jupyter")
                : Path.Combine(Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "jupyter")
            );
    }
}
