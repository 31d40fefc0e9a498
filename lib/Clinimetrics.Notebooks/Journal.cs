using System.Text.Json;

namespace Clinimetrics.Notebooks;

/// <summary>A study's data as a notebook read it.</summary>
/// <param name="Files">Each file's name and its SHA-256.</param>
/// <param name="Seed">The generator's, for a stand-in.</param>
internal sealed record DataProvenance(
    string Study,
    bool IsSupplied,
    bool IsSynthetic,
    long? Seed,
    IReadOnlyDictionary<string, string> Files
);

/// <summary>Something that a cell did, which the ledger must know of.</summary>
internal sealed record JournalNote(LedgerEntry? Entry = null, DataProvenance? Data = null, string? PublishedFile = null)
{
    public string? Notebook { get; init; }

    public int? Cell { get; init; }
}

/// <summary>
/// Carries notes from a kernel to <c>reproduce</c> through a file. In a notebook opened by hand, nothing is written.
/// </summary>
internal static class Journal
{
    public const string PathVariable = "CLINIMETRICS_JOURNAL";

    public static void Add(params IEnumerable<JournalNote> notes)
    {
        if (Environment.GetEnvironmentVariable(PathVariable) is { Length: > 0 } path)
        {
            File.AppendAllLines(path, notes.Select(note => JsonSerializer.Serialize(note)));
        }
    }

    /// <summary>The notes since the last call. A last line that a hung cell left unfinished is passed over.</summary>
    public static JournalNote[] Take(string path)
    {
        string[] lines = File.ReadAllText(path).Split('\n')[..^1];
        File.WriteAllText(path, "");
        return Array.ConvertAll(lines, line => JsonSerializer.Deserialize<JournalNote>(line)!);
    }
}
