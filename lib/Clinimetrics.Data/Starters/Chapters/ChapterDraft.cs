using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Clinimetrics.Data;

/// <summary>Writes the study file with which a user's data file takes the place of a chapter's study.</summary>
internal static class ChapterDraft
{
    private static readonly string[] CarriedOver =
    [
        "variables",
        "groups",
        "retests",
        "changes",
        "anchors",
        "hypotheses",
    ];

    /// <summary>
    /// Returns the guesses, which the file lists under "toCheck". What was not found is written as "?".
    /// </summary>
    /// <param name="chapterFile">The chapter's own study file.</param>
    public static IReadOnlyList<string> Write(
        string dataFile,
        string studyFile,
        string chapterFile,
        IReadOnlyList<string> missingCodes,
        ReadOptions options
    )
    {
        OutputFile.CheckNew(studyFile, ".json");
        Dataset data = DataFile.Read(dataFile, options);
        JsonPlace chapter = JsonFile.Load(chapterFile, "study");
        string Relative(string path) =>
            Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(studyFile))!, path).Replace('\\', '/');
        JsonObject study = new()
        {
            ["version"] = 1,
            ["title"] = Path.GetFileNameWithoutExtension(dataFile),
            ["toCheck"] = null,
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
            ["id"] = null,
            ["visitColumn"] = null,
            ["missingCodes"] = missingCodes.Count > 0 ? DraftJson.Values(missingCodes) : null,
            ["visits"] = new JsonArray([
                .. chapter.List("visits").DefaultIfEmpty().Select(visit => Visit(chapter, visit)),
            ]),
        };
        foreach (string key in CarriedOver)
        {
            study[key] = Copy(chapter.Find(key));
        }

        string[] toCheck = new ChapterGuesses(study, Study.Load(chapterFile), data, missingCodes).Declare();
        study["toCheck"] = toCheck.Length > 0 ? DraftJson.Texts(toCheck) : null;

        byte[] text = Encoding.UTF8.GetBytes($"{DraftJson.LaidOut(study)}\n");
        OutputFile.Write(studyFile, [dataFile], output => output.Write(text));
        return toCheck;
    }

    private static JsonObject Tests(IReadOnlyDictionary<string, IReadOnlyList<string>> where) =>
        new(where.Select(test => KeyValuePair.Create(test.Key, (JsonNode?)DraftJson.Values(test.Value))));

    private static JsonNode? Copy(JsonPlace? place) =>
        place is null ? null : JsonSerializer.SerializeToNode(place.Value);

    /// <summary>
    /// Every visit lists its own scales, since their columns differ. Where the chapter has its files is left behind.
    /// </summary>
    private static JsonObject Visit(JsonPlace chapter, JsonPlace? visit)
    {
        IEnumerable<JsonPlace> scales = (visit?.Find("scales") ?? chapter.Find("scales"))?.Elements ?? [];
        return new()
        {
            ["name"] = StudyReader.Name(visit),
            ["label"] = Copy(visit?.Find("label")),
            ["value"] = null,
            ["scales"] = new JsonArray([.. scales.Select(Scale)]),
        };
    }

    private static JsonObject Scale(JsonPlace place)
    {
        JsonObject scale = Copy(place) as JsonObject ?? new() { ["instrument"] = place.Text };
        scale.Remove("map");
        scale.Remove("columns");
        return scale;
    }
}
