namespace Clinimetrics;

/// <summary>What a refusal calls an <see cref="ItemSet"/>.</summary>
internal enum ItemSetKind
{
    Scale,
    Area,
}

internal static class ItemSets
{
    /// <summary>The items of these sets, once it is checked that the sets are distinct and not empty.</summary>
    public static Responses Select(Responses responses, IReadOnlyList<ItemSet> sets, ItemSetKind kind)
    {
        bool repeatsAName = sets.DistinctBy(set => set.Name).Count() < sets.Count;
        if (sets.Count == 0 || sets.Any(set => set.Items.Count == 0) || repeatsAName)
        {
            throw ValidityRefusals.EmptyOrRepeatedSets(kind);
        }

        IEnumerable<IGrouping<string, string>> setsByItem = sets.SelectMany(
                set => set.Items,
                (set, item) => (Set: set.Name, Item: item)
            )
            .GroupBy(member => member.Item, member => member.Set);
        if (setsByItem.FirstOrDefault(homes => homes.Count() > 1) is { } shared)
        {
            throw ValidityRefusals.SharedItem(shared.Key, shared, kind);
        }

        return responses.Select([.. sets.SelectMany(set => set.Items)]);
    }
}
