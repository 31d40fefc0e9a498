using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;

namespace Clinimetrics.Cli;

/// <summary>
/// The pinned .NET Interactive. It is started from its own file, so that the kernel is one process and works from any
/// folder.
/// </summary>
internal sealed record InteractiveTool(string Program, string Version)
{
    private const string Package = "microsoft.dotnet-interactive";

    /// <summary>These are patient data, so the kernel reports nothing to anyone.</summary>
    public static IReadOnlyDictionary<string, string> Environment { get; } =
        new Dictionary<string, string>
        {
            ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
            ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",
            ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1",
            ["POWERSHELL_TELEMETRY_OPTOUT"] = "1",
        };

    /// <summary>
    /// The host of the runtime that this program runs on: shared/Microsoft.NETCore.App/VERSION lies below it.
    /// </summary>
    public static string Dotnet { get; } =
        Path.GetFullPath(
            Path.Combine(
                System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(),
                "..",
                "..",
                "..",
                OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"
            )
        );

    /// <summary>Finds the tool among the restored packages, and restores it first if need be.</summary>
    public static InteractiveTool Restore(Workspace workspace, Terminal terminal)
    {
        using Stream pinned = typeof(InteractiveTool).Assembly.GetManifestResourceStream("dotnet-tools.json")!;
        JsonNode manifest = JsonNode.Parse(pinned)!;
        string version = (string)manifest["tools"]![Package]!["version"]!;
        if (FindIn(UsualPackages(), version) is { } found)
        {
            return found;
        }

        terminal.Say($"Restoring .NET Interactive {version}…");
        Run(workspace, "tool", "restore", "--tool-manifest", SaveForKernelAlone(manifest, workspace));
        string packages = ConfiguredPackages(workspace);
        return FindIn(packages, version)
            ?? throw new IOException($".NET Interactive {version} was restored, but is not in {packages}.");
    }

    public static ProcessStartInfo StartInfo(string folder, params IEnumerable<string> arguments)
    {
        UTF8Encoding utf8 = new(encoderShouldEmitUTF8Identifier: false);
        ProcessStartInfo start = new(Dotnet, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            StandardErrorEncoding = utf8,
        };
        foreach ((string name, string value) in Environment)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    private static string UsualPackages()
    {
        string home = System.Environment.GetFolderPath(System.Environment.SpecialFolder.UserProfile);
        return System.Environment.GetEnvironmentVariable("NUGET_PACKAGES") ?? Path.Combine(home, ".nuget", "packages");
    }

    private static string ConfiguredPackages(Workspace workspace)
    {
        string answer = Run(workspace, "nuget", "locals", "global-packages", "--list", "--force-english-output");
        return answer.Split("global-packages:")[^1].Trim();
    }

    /// <summary>Saves the manifest without its other tools, which are for developers, and returns its path.</summary>
    private static string SaveForKernelAlone(JsonNode manifest, Workspace workspace)
    {
        string path = Path.Combine(Directory.CreateDirectory(workspace.Bin).FullName, "dotnet-tools.json");
        manifest["tools"] = new JsonObject { [Package] = manifest["tools"]![Package]!.DeepClone() };
        File.WriteAllText(path, manifest.ToJsonString());
        return path;
    }

    private static InteractiveTool? FindIn(string packages, string version)
    {
        const string fileName = "Microsoft.DotNet.Interactive.App.dll";
        string tools = Path.Combine(packages, Package, version, "tools");
        string? program = Directory.Exists(tools)
            ? Directory.EnumerateFiles(tools, fileName, SearchOption.AllDirectories).FirstOrDefault()
            : null;
        return program is null ? null : new(program, version);
    }

    private static string Run(Workspace workspace, params string[] arguments)
    {
        FinishedProcess run = FinishedProcess.Run(StartInfo(workspace.Root, arguments));
        return run.ExitCode == 0
            ? run.Output
            : throw new IOException($"'dotnet {string.Join(' ', arguments)}' failed:\n{run.Output}{run.Errors}");
    }
}
