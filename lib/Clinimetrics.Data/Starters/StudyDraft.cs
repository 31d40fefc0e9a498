using System.Text;
using System.Text.Json.Nodes;

namespace Clinimetrics.Data;

/// <summary>
/// Writes a first study file from a data file. It guesses, and so it lists every guess under "toCheck".
/// </summary>
public static class StudyDraft
{
    /// <summary>
    /// Finds the id, the visits (wide or long), the scales and the groups, and returns what the user has to check.
    /// </summary>
    /// <param name="instrument">The id or file of the instrument to look for. By default, every built-in one, and then
    /// sets of columns that look like items.</param>
    /// <exception cref="InputException">The study file exists already; it may hold the user's own work.</exception>
    public static IReadOnlyList<string> Write(
        string dataFile,
        string studyFile,
        string? instrument = null,
        IReadOnlyList<string>? missingCodes = null,
        ReadOptions? options = null
    )
    {
        OutputFile.CheckNew(studyFile, ".json");
        Dataset data = DataFile.Read(dataFile, options ??= new());
        string Relative(string path) =>
            Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(studyFile))!, path).Replace('\\', '/');
        JsonObject study = new()
        {
            ["version"] = 1,
            ["title"] = Path.GetFileNameWithoutExtension(dataFile),
            ["toCheck"] = new JsonArray(), // Filled last, and placed where the user looks first.
            ["file"] = Relative(dataFile),
            ["sheet"] = data.Layout?.Sheets?.Count > 1 ? data.Layout.Sheet : null,
            ["decimal"] = options.DecimalMark?.ToString(),
            ["separator"] = options.Separator?.ToString(),
            ["encoding"] = options.Encoding,
            ["headerRow"] = options.HeaderRow,
            ["missingCodes"] = missingCodes?.Count > 0 ? DraftJson.Values(missingCodes) : null,
        };
        Instrument? wanted = instrument is null ? null : Instruments.Get(instrument);
        string? definition = File.Exists(instrument) ? Relative(instrument) : null;
        string[] toCheck = new StudyGuesses(study, data, missingCodes ?? []).Declare(wanted, definition);
        study["toCheck"] = DraftJson.Texts(toCheck);

        byte[] text = Encoding.UTF8.GetBytes($"{DraftJson.LaidOut(study)}\n");
        OutputFile.Write(studyFile, [dataFile], output => output.Write(text));
        return toCheck;
    }
}
