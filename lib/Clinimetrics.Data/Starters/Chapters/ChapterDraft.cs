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
        DraftFile draft = new(dataFile, studyFile);
        JsonObject study = draft.Opening(data, options, missingCodes);
        study["id"] = null;
        study["visitColumn"] = null;
        study["visits"] = new JsonArray([
            .. chapter.List("visits").DefaultIfEmpty().Select(visit => Visit(chapter, visit)),
        ]);
        foreach (string key in CarriedOver)
        {
            study[key] = Copy(chapter.Find(key));
        }

        string[] toCheck = new ChapterGuesses(study, Study.Load(chapterFile), data, missingCodes).Declare();
        study["toCheck"] = toCheck.Length > 0 ? DraftJson.Texts(toCheck) : null;
        draft.Write(study);
        return toCheck;
    }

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
