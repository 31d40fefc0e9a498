namespace Clinimetrics;

/// <summary>Which columns of a <see cref="Dataset"/> are items, and how to read them.</summary>
public sealed record ItemSelection
{
    /// <summary>The items; null means every column.</summary>
    public IReadOnlyList<string>? Items { get; init; }

    /// <summary>The legal answers. Without it, the range is the one seen over all the items.</summary>
    public ValueRange? Range { get; init; }

    public IReadOnlyList<string> Reverse { get; init; } = [];

    /// <summary>Values that mean "no answer" in every column used.</summary>
    public IReadOnlyList<string> MissingCodes { get; init; } = [];
}
