using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Clinimetrics.Cli;

/// <summary>An .ipynb file. Whatever else it holds is written back as it was read.</summary>
internal sealed class NotebookFile
{
    private static readonly JsonSerializerOptions AsJupyterWrites = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly JsonNode json;

    private NotebookFile(string name, JsonNode json)
    {
        (Name, this.json) = (name, json);
        Cells =
        [
            .. (json["cells"] ?? throw new JsonException("It has no cells."))
                .AsArray()
                .Select(
                    (cell, i) =>
                        new NotebookCell(i + 1, (cell ?? throw new JsonException("A cell is null.")).AsObject())
                ),
        ];
    }

    public string Name { get; }

    public IReadOnlyList<NotebookCell> Cells { get; }

    public string Title =>
        Prose().FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal))?[2..].Trim() ?? Name;

    /// <summary>The paragraph under the title, in Markdown: the chapter's question.</summary>
    public string Summary =>
        string.Join(
            ' ',
            Prose().SkipWhile(line => line.StartsWith('#') || line.Length == 0).TakeWhile(line => line.Length > 0)
        );

    /// <summary>Why it is not run, if so.</summary>
    public string? Skipped { get; set; }

    public NotebookCell? FailedCell => Cells.FirstOrDefault(cell => cell.Error is not null);

    public static NotebookFile Read(string path)
    {
        try
        {
            return new(
                Path.GetFileNameWithoutExtension(path),
                JsonNode.Parse(File.ReadAllText(path)) ?? throw new JsonException("It is empty.")
            );
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw new InputException(Tr($"{path} is not a Jupyter notebook. {fault.Message}"), fault);
        }
    }

    /// <summary>The notebook with this run's outputs, and none from before.</summary>
    public string ToExecutedJson()
    {
        foreach (NotebookCell cell in Cells.Where(cell => cell.IsCode))
        {
            cell.Json["execution_count"] = cell.ExecutionCount;
            cell.Json["outputs"] = new JsonArray([
                .. cell.Outputs.Select(ToJson),
                .. cell.Error is { } error ? [ErrorJson(error)] : Array.Empty<JsonNode>(),
            ]);
        }

        return json.ToJsonString(AsJupyterWrites) + "\n";
    }

    private static JsonNode ToJson(CellOutput output) =>
        output.Stream is { } stream
            ? new JsonObject
            {
                ["output_type"] = "stream",
                ["name"] = stream,
                ["text"] = output.Text,
            }
            : new JsonObject
            {
                ["output_type"] = "display_data",
                ["metadata"] = new JsonObject(),
                ["data"] = new JsonObject(
                    output.Formats.Select(format => KeyValuePair.Create(format.Key, (JsonNode?)format.Value))
                ),
            };

    private static JsonObject ErrorJson(string error) =>
        new()
        {
            ["output_type"] = "error",
            ["ename"] = "Error",
            ["evalue"] = error.Split('\n')[0],
            ["traceback"] = new JsonArray(error),
        };

    private string[] Prose() =>
        Cells.FirstOrDefault(cell => cell.IsMarkdown)?.Source.ReplaceLineEndings("\n").Split('\n') ?? [];
}
