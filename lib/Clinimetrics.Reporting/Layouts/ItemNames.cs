namespace Clinimetrics.Reporting;

internal static class ItemNames
{
    /// <summary>"ases_3 Washing the back": the name that code uses, then the label if it says more.</summary>
    public static Phrase WithLabel(string name, Phrase? label) =>
        label is null ? name
        : label.English.Equals(name, StringComparison.OrdinalIgnoreCase) ? label
        : Phrase.Of($"{name}: {label}");
}
