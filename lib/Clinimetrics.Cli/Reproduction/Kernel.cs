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
        string token = $"cell{++submitted}";
        JsonObject command = new()
        {
            ["token"] = token,
            ["commandType"] = "SubmitCode",
            ["command"] = new JsonObject { ["code"] = code, ["targetKernelName"] = language },
        };
        await process.StandardInput.WriteLineAsync(command.ToJsonString().AsMemory(), cancellation);
        await process.StandardInput.FlushAsync(cancellation);
        while (true)
        {
            JsonNode envelope = await NextEvent(cancellation);
            string? kind = (string?)envelope["eventType"];
            bool isOurs = (string?)envelope["command"]?["token"] == token;
            switch (kind)
            {
                case "CommandSucceeded" when isOurs:
                    return null;
                case "CommandFailed" when isOurs:
                    return (string?)envelope["event"]?["message"] ?? "The cell failed without a message.";
                case "ReturnValueProduced" or "DisplayedValueProduced" or "DisplayedValueUpdated":
                    show(new(Formats(envelope)) { DisplayId = (string?)envelope["event"]?["valueId"] });
                    break;
                case "StandardOutputValueProduced" or "StandardErrorValueProduced":
                    show(
                        new(Formats(envelope)) { Stream = kind == "StandardOutputValueProduced" ? "stdout" : "stderr" }
                    );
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

    private async Task<JsonNode> NextEvent(CancellationToken cancellation)
    {
        // A read from a pipe does not heed cancellation on every platform, hence WaitAsync.
        while (
            await process.StandardOutput.ReadLineAsync(CancellationToken.None).AsTask().WaitAsync(cancellation)
                is { } line
        )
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
