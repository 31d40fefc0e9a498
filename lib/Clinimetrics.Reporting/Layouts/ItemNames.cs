namespace Clinimetrics.Reporting;

internal static class ItemNames
{
    /// <summary>"ases_3 Washing the back": the name that code uses, then the label if it says more.</summary>
    public static Phrase WithLabel(string name, Phrase? label) =>
        label is null ? name
        : label.English.Equals(name, StringComparison.OrdinalIgnoreCase) ? label
        : Phrase.Of($"{name}: {label}");

    /// <summary>
    /// What a chart calls each item: its label, if all have one that is short and its own, and else its name.
    /// </summary>
    public static Func<string, Phrase> InChart(IEnumerable<(string Name, Phrase? Label)> items)
    {
        const int longest = 40;
        Dictionary<string, Phrase?> labels = items.DistinctBy(item => item.Name).ToDictionary();
        bool serve =
            labels.Values.All(label => label?.English.Length is > 0 and <= longest)
            && labels.Values.DistinctBy(label => label!.English).Count() == labels.Count;
        return name => (serve ? labels.GetValueOrDefault(name) : null) ?? name;
    }

    public static Func<string, Phrase> InChart(IEnumerable<Item> items) =>
        InChart(items.Select(item => (item.Name, item.Label)));

    /// <summary>An axis with a row an item.</summary>
    public static Axis Rows(IEnumerable<(string Name, Phrase? Label)> items) =>
        Axis.TopDown(Tr("Item"), items.Select(item => item.Name).Select(InChart(items)));
}
