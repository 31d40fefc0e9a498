namespace Clinimetrics;

public static class GroupContrasts
{
    /// <summary>Two groups: this one, and then all the others pooled as "not …". Unknown groups stay unknown.</summary>
    public static Grouping AgainstTheRest(this Grouping groups, string level)
    {
        string kept = groups.Levels[NameLookup.IndexOf(groups.Levels, level, Tr($"{groups.Name} group"))];
        return groups.Merge($"not {kept}", [.. groups.Levels.Where(other => other != kept)]);
    }
}
