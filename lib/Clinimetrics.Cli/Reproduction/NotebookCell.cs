using System.Text.Json.Nodes;

namespace Clinimetrics.Cli;

/// <summary>Something that a cell showed, by media type; or text that it wrote to a stream.</summary>
internal sealed record CellOutput(IReadOnlyDictionary<string, string> Formats)
{
    public string? Stream { get; init; }

    /// <summary>A later output with the same id replaces this one.</summary>
    public string? DisplayId { get; init; }

    public string Text => Formats.GetValueOrDefault("text/plain") ?? Formats.Values.FirstOrDefault() ?? "";
}

/// <summary>One cell of a notebook, and what running it gave.</summary>
/// <param name="Number">Its place among all the notebook's cells, from 1, as editors count.</param>
internal sealed record NotebookCell(int Number, JsonObject Json)
{
    private readonly List<CellOutput> outputs = [];

    public string Source { get; } =
        Json["source"] is JsonArray lines
            ? string.Concat(lines.Select(line => (string?)line))
            : (string?)Json["source"] ?? "";

    public bool IsCode => (string?)Json["cell_type"] == "code";

    public bool IsMarkdown => (string?)Json["cell_type"] == "markdown";

    public string Language =>
        (string?)Json["metadata"]?["vscode"]?["languageId"]
        ?? (string?)Json["metadata"]?["polyglot_notebook"]?["kernelName"]
        ?? (string?)Json["metadata"]?["dotnet_interactive"]?["language"]
        ?? "csharp";

    public IReadOnlyList<CellOutput> Outputs => outputs;

    /// <summary>Null until it has been run.</summary>
    public int? ExecutionCount { get; set; }

    public string? Error { get; set; }

    public bool HasTag(string tag) =>
        Json["metadata"]?["tags"] is JsonArray tags && tags.Any(each => (string?)each == tag);

    public void Show(CellOutput output)
    {
        int earlier = output.DisplayId is null ? -1 : outputs.FindIndex(shown => shown.DisplayId == output.DisplayId);
        if (earlier >= 0)
        {
            outputs[earlier] = output;
        }
        else if (output.Stream is not null && outputs is [.., { } last] && last.Stream == output.Stream)
        {
            outputs[^1] = last with
            {
                Formats = new Dictionary<string, string> { ["text/plain"] = last.Text + output.Text },
            };
        }
        else
        {
            outputs.Add(output);
        }
    }
}
