using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Clinimetrics.Notebooks;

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

    private NotebookFile(string name, JsonNode json, IReadOnlyList<NotebookCell> cells) =>
        (Name, this.json, Cells) = (name, json, cells);

    public string Name { get; }

    public IReadOnlyList<NotebookCell> Cells { get; private set; }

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

    /// <summary>The studies that its run opened.</summary>
    public IReadOnlyList<DataProvenance> Data { get; set; } = [];

    public NotebookCell? FailedCell => Cells.FirstOrDefault(cell => cell.Error is not null);

    public static NotebookFile Read(string path)
    {
        InputException Refusal(Phrase reason, Exception? inner = null) =>
            new(Tr($"{path} is not a Jupyter notebook. {reason}"), inner);
        NotebookCell Cell(JsonNode? cell, int place) =>
            new(place + 1, cell?.AsObject() ?? throw Refusal(Tr("A cell is null.")));
        try
        {
            JsonNode json = JsonNode.Parse(File.ReadAllText(path)) ?? throw Refusal(Tr("It is empty."));
            JsonArray cells = json["cells"]?.AsArray() ?? throw Refusal(Tr("It has no cells."));
            return new(
                Path.GetFileNameWithoutExtension(path),
                json,
                [.. cells.Select(Cell).SelectMany(FoldedAnswer.Parts)]
            );
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw Refusal(fault.Message, fault);
        }
    }

    /// <summary>The other cells keep their numbers, which are those of the notebook that was read.</summary>
    public void LeaveOutProse(string tag)
    {
        NotebookCell[] unwanted = [.. Cells.Where(cell => cell.IsMarkdown && cell.HasTag(tag))];
        Array.ForEach(unwanted, cell => json["cells"]!.AsArray().Remove(cell.Json));
        Cells = [.. Cells.Except(unwanted)];
    }

    /// <summary>The notebook with this run's outputs, and none from before.</summary>
    public string ToExecutedJson()
    {
        foreach (NotebookCell cell in Cells.Where(cell => cell.IsCode))
        {
            JsonNode[] error = cell.Error is null ? [] : [ErrorJson(cell.Error)];
            cell.Json["execution_count"] = cell.ExecutionCount;
            cell.Json["outputs"] = new JsonArray([.. cell.Outputs.Select(ToJson), .. error]);
        }

        return json.ToJsonString(AsJupyterWrites) + "\n";
    }

    private static JsonObject ToJson(CellOutput output) =>
        output.Stream is null ? DisplayJson(output) : StreamJson(output);

    private static JsonObject StreamJson(CellOutput output) =>
        new()
        {
            ["output_type"] = "stream",
            ["name"] = output.Stream,
            ["text"] = output.Text,
        };

    private static JsonObject DisplayJson(CellOutput output) =>
        new()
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
