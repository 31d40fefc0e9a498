namespace Clinimetrics;

/// <summary>Why internal consistency cannot be computed as asked.</summary>
internal static class ReliabilityRefusals
{
    public static InputException SingleItem(string item) =>
        new(Tr($"Internal consistency needs at least two items, and there is only {item}."));
}
