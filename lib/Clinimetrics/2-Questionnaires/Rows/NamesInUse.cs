namespace Clinimetrics;

/// <summary>The columns that a command or a study file speaks of, before any table has been read.</summary>
internal sealed class NamesInUse(IEnumerable<string> texts)
{
    private static readonly char[] Marks = [.. ",;=~+*()<>@ \n"];

    /// <summary>Few files need this, so nothing is worked out until one does.</summary>
    private readonly Lazy<string[]> given = new(() => [.. texts]);
    private HashSet<string>? words;

    /// <summary>
    /// True for a name that is one of the texts, or a word of one, or that a pattern among them fits.
    /// </summary>
    public bool Has(string column)
    {
        words ??= [.. given.Value.SelectMany(text => text.Split(Marks).Append(text)).Select(Spelling.Joined)];
        return words.Contains(Spelling.Joined(column))
            || given
                .Value.SelectMany(text => text.Split(',', '='))
                .Any(pattern => NamePatterns.MayFit(pattern.Trim(), column));
    }
}
