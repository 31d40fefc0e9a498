using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Clinimetrics.Cli;

/// <summary>
/// One .NET Interactive process, spoken to in lines of JSON over its standard streams. It opens no port.
/// </summary>
internal sealed class Kernel : IDisposable
{
    private readonly Process process;
    private readonly Task<string> complaints;
    private int submitted;

    public Kernel(InteractiveTool tool, string folder, IReadOnlyDictionary<string, string?> variables)
    {
        ProcessStartInfo start = InteractiveTool.StartInfo(
            folder,
            tool.Program,
            "stdio",
            "--default-kernel",
            "csharp",
            "--working-dir",
            folder
        );
        foreach ((string name, string? value) in variables)
        {
            start.Environment[name] = value;
        }

        // A notebook's code runs once, so profiling it for a better second compilation is wasted.
        start.Environment["DOTNET_TieredPGO"] = "0";
        process = Process.Start(start)!;
        complaints = process.StandardError.ReadToEndAsync();
    }

    public async Task WaitUntilReady(CancellationToken cancellation)
    {
        while ((string?)(await NextEvent(cancellation))["eventType"] != "KernelReady") { }
    }

    /// <summary>Runs a cell and hands over each output as it comes. Returns the error, or null on success.</summary>
    public async Task<string?> Run(
        string code,
        string language,
        Action<CellOutput> show,
        CancellationToken cancellation
    )
    {
        string token = await Submit(code, language, cancellation);
        while (true)
        {
            JsonNode envelope = await NextEvent(cancellation);
            bool isOurs = (string?)envelope["command"]?["token"] == token;
            switch ((string?)envelope["eventType"])
            {
                case "CommandSucceeded" when isOurs:
                    return null;
                case "CommandFailed" when isOurs:
                    return (string?)envelope["event"]?["message"] ?? "The cell failed without a message.";
                case "ReturnValueProduced" or "DisplayedValueProduced" or "DisplayedValueUpdated":
                    show(new(Formats(envelope)) { DisplayId = (string?)envelope["event"]?["valueId"] });
                    break;
                case "StandardOutputValueProduced":
                    show(new(Formats(envelope)) { Stream = "stdout" });
                    break;
                case "StandardErrorValueProduced":
                    show(new(Formats(envelope)) { Stream = "stderr" });
                    break;
            }
        }
    }

    /// <summary>The kernel does not exit when its input closes, so it is ended, with whatever a cell started.</summary>
    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private static Dictionary<string, string> Formats(JsonNode envelope) =>
        (envelope["event"]?["formattedValues"]?.AsArray() ?? [])
            .DistinctBy(value => (string)value!["mimeType"]!)
            .ToDictionary(value => (string)value!["mimeType"]!, value => (string?)value!["value"] ?? "");

    /// <summary>Returns the token by which the kernel's events name this cell.</summary>
    private async Task<string> Submit(string code, string language, CancellationToken cancellation)
    {
        string token = $"cell{++submitted}";
        JsonObject command = new()
        {
            ["token"] = token,
            ["commandType"] = "SubmitCode",
            ["command"] = new JsonObject { ["code"] = code, ["targetKernelName"] = language },
        };
        await process.StandardInput.WriteLineAsync(command.ToJsonString().AsMemory(), cancellation);
        await process.StandardInput.FlushAsync(cancellation);
        return token;
    }

    /// <summary>A read from a pipe does not heed cancellation on every platform, hence WaitAsync.</summary>
    private Task<string?> NextLine(CancellationToken cancellation) =>
        process.StandardOutput.ReadLineAsync(CancellationToken.None).AsTask().WaitAsync(cancellation);

    private async Task<JsonNode> NextEvent(CancellationToken cancellation)
    {
        while (await NextLine(cancellation) is { } line)
        {
            try
            {
                if (JsonNode.Parse(line) is JsonObject envelope)
                {
                    return envelope;
                }
            }
            catch (JsonException)
            {
                // Not an event: a library wrote straight to the process's output.
            }
        }

        throw new IOException($"The kernel stopped. {(await complaints.WaitAsync(cancellation)).Trim()}");
    }
}
