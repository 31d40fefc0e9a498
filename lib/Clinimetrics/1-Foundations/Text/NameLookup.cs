namespace Clinimetrics;

/// <summary>Finds names as people type them, and suggests the nearest when there is none.</summary>
public static class NameLookup
{
    private const int MostNamesListed = 12;

    /// <summary>The exact match, else the only one apart from letter case and surrounding spaces, else −1.</summary>
    public static int Find(IReadOnlyList<string> names, string name)
    {
        int loose = -1,
            looseMatches = 0;
        for (int i = 0; i < names.Count; i++)
        {
            if (names[i] == name)
            {
                return i;
            }

            if (names[i].AsSpan().Trim().Equals(name.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase))
            {
                (loose, looseMatches) = (i, looseMatches + 1);
            }
        }

        return looseMatches == 1 ? loose : -1;
    }

    /// <summary>
    /// As <see cref="Find"/>, but refuses an absent name. <paramref name="kind"/> is "item", "column" and so on.
    /// </summary>
    public static int IndexOf(IReadOnlyList<string> names, string name, string kind) =>
        IndexOf(names, name, (Phrase)kind);

    /// <summary>Says that a name is absent, with the nearest one or else the choices.</summary>
    public static string Absent(IReadOnlyList<string> names, string name, string kind) =>
        NoSuch(names, name, kind).English;

    /// <summary>
    /// The name with the fewest edits from <paramref name="name"/>, unless over half of it would change.
    /// </summary>
    public static string? Nearest(IEnumerable<string> names, string name) =>
        names
            .Select(candidate => (Name: candidate, Edits: Edits(candidate.ToUpperInvariant(), name.ToUpperInvariant())))
            .Where(match => match.Edits <= Math.Max(1, name.Length / 2))
            .OrderBy(match => match.Edits)
            .Select(match => match.Name)
            .FirstOrDefault();

    internal static int IndexOf(IReadOnlyList<string> names, string name, Phrase kind)
    {
        int index = Find(names, name);
        return index >= 0 ? index : throw new InputException(NoSuch(names, name, kind));
    }

    /// <summary><see cref="Absent"/> in each language.</summary>
    internal static Phrase NoSuch(IReadOnlyList<string> names, string name, Phrase kind)
    {
        Phrase absent = Tr($"There is no {kind} '{name}'.");
        if (Nearest(names, name) is { } nearest)
        {
            return Tr($"{absent} The nearest name is '{nearest}'.");
        }

        string choices = string.Join(", ", names.Take(MostNamesListed)) + (names.Count > MostNamesListed ? ", …" : ".");
        return names.Count == 0 ? absent : Tr($"{absent} There are: {choices}");
    }

    private static int Edits(string a, string b)
    {
        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (
                    row[j],
                    Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (a[i - 1] == b[j - 1] ? 0 : 1))
                );
            }
        }

        return row[b.Length];
    }
}
