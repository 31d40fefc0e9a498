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
        DraftFile draft = new(dataFile, studyFile);
        JsonObject study = draft.Opening(data, options, missingCodes ?? []);
        Instrument? wanted = instrument is null ? null : Instruments.Get(instrument);
        string? definition = File.Exists(instrument) ? draft.Relative(instrument) : null;
        string[] toCheck = new StudyGuesses(study, data, missingCodes ?? []).Declare(wanted, definition);
        study["toCheck"] = DraftJson.Texts(toCheck);
        draft.Write(study);
        return toCheck;
    }
}
