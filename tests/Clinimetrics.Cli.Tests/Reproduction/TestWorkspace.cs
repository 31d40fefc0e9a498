using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Clinimetrics.Cli.Tests;

/// <summary>A copy of the workspace, to which a test adds notebooks and data.</summary>
internal sealed class TestWorkspace : IDisposable
{
    private readonly Scratch scratch = new();

    public TestWorkspace() => Assert.Equal(0, Run.Of("new", Root).ExitCode);

    public string Root => scratch.PathOf("taller");

    public string Book => scratch.PathOf("libro");

    public string PathOf(string name) => scratch.PathOf(name);

    /// <summary>A cell that leaves its kernel's process id in a file.</summary>
    public static string SayProcess(string name) =>
        $"""System.IO.File.WriteAllText("{name}.part", Environment.ProcessId.ToString()); """
        + $"""System.IO.File.Move("{name}.part", "{name}.pid");""";

    public static string SetUpCell() =>
        NotebookFile
            .Read(Checkout.PathOf("notebooks", "00-start-here.ipynb"))
            .Cells.Single(cell => cell.HasTag("setup"))
            .Source;

    public void Add(string name, params string[] code)
    {
        var title = new { cell_type = "markdown", source = $"# {name}" };
        var cells = code.Select(source => new { cell_type = "code", source }).Prepend(title);
        File.WriteAllText(
            Path.Combine(Root, "notebooks", name + ".ipynb"),
            JsonSerializer.Serialize(new { nbformat = 4, cells })
        );
    }

    public string ProcessFile(string name) => Path.Combine(Root, "notebooks", name + ".pid");

    public bool IsRunning(string name) =>
        Process
            .GetProcesses()
            .Any(process => process.Id == int.Parse(File.ReadAllText(ProcessFile(name)), CultureInfo.InvariantCulture));

    /// <summary>
    /// Copies a stand-in into a folder for --data, as a user who starts from it would, and returns the copy's folder.
    /// </summary>
    public string Supply(string study)
    {
        var folder = Directory.CreateDirectory(PathOf(Path.Combine("datos", study))).FullName;
        foreach (var file in Directory.GetFiles(Path.Combine(Root, "notebooks", "data", study)))
        {
            File.WriteAllText(
                Path.Combine(folder, Path.GetFileName(file)),
                File.ReadAllText(file).Replace("\"synthetic\": true,", "", StringComparison.Ordinal)
            );
        }

        return folder;
    }

    public Run Reproduce(params string[] arguments) => Reproduce(CancellationToken.None, arguments);

    public Run Reproduce(CancellationToken cancellation, params string[] arguments) =>
        Run.Until(cancellation, ["reproduce", .. arguments, "--workspace", Root, "--out", Book]);

    public string Page(string name) => File.ReadAllText(Path.Combine(Book, name));

    public JsonNode Figure(string id) =>
        JsonNode.Parse(Page("ledger.json"))!["figures"]!.AsArray().Single(figure => (string?)figure!["id"] == id)!;

    public void Dispose() => scratch.Dispose();
}
