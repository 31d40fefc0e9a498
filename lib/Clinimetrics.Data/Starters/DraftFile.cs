using System.Text;
using System.Text.Json.Nodes;

namespace Clinimetrics.Data;

/// <summary>What every drafted study file shares: where its data is, and how that is read.</summary>
internal sealed class DraftFile(string dataFile, string studyFile)
{
    /// <summary>The settings with which the study reads the same rows as the draft did.</summary>
    public JsonObject Opening(Dataset data, ReadOptions options, IReadOnlyList<string> missingCodes) =>
        new()
        {
            ["version"] = 1,
            ["title"] = Path.GetFileNameWithoutExtension(dataFile),
            ["toCheck"] = null, // Filled last, and placed where the user looks first.
            ["file"] = Relative(dataFile),
            ["sheet"] = data.Layout?.Sheets?.Count > 1 ? data.Layout.Sheet : null,
            ["decimal"] = options.DecimalMark?.ToString(),
            ["separator"] = options.Separator?.ToString(),
            ["encoding"] = options.Encoding,
            ["headerRow"] = options.HeaderRow,
            ["where"] = options.Where is { Count: > 0 } where ? Tests(where) : null,
            ["stacked"] = options.Stacked is var (item, answer)
                ? new JsonObject { ["item"] = item, ["answer"] = answer }
                : null,
            ["missingCodes"] = missingCodes.Count > 0 ? DraftJson.Values(missingCodes) : null,
        };

    /// <summary>A path as the study file names it.</summary>
    public string Relative(string path) =>
        Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(studyFile))!, path).Replace('\\', '/');

    public void Write(JsonObject study)
    {
        byte[] text = Encoding.UTF8.GetBytes($"{DraftJson.LaidOut(study)}\n");
        OutputFile.Write(studyFile, [dataFile], output => output.Write(text));
    }

    // As texts, so that 007 keeps its zeros.
    private static JsonObject Tests(IReadOnlyDictionary<string, IReadOnlyList<string>> where) =>
        new(where.Select(test => KeyValuePair.Create(test.Key, (JsonNode?)DraftJson.Texts(test.Value))));
}
