using System.IO.Enumeration;

namespace Clinimetrics;

/// <summary>
/// Why a stand-in meets or misses one held-out table. It serves the ledger, and the audit ignores it.
/// </summary>
/// <param name="Figures">Ids, in which * stands for any text.</param>
public sealed record HeldOutNote(Phrase Title, IReadOnlyList<string> Figures, Phrase Text)
{
    internal bool Covers(string id) =>
        Figures.Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, id, ignoreCase: false));
}
