namespace Clinimetrics;

/// <summary>Something that a reader must know before trusting a result.</summary>
/// <param name="Code">
/// A stable key in kebab case; <see cref="FindingCodes"/> has those that several analyses share.
/// </param>
/// <param name="Message">What happened, naming the item, and what follows from it.</param>
/// <param name="Item">The item or column concerned, when there is exactly one.</param>
public sealed record Finding(string Code, Phrase Message, string? Item = null)
{
    /// <summary>Says why a statistic has no value.</summary>
    public static Finding Undefined(Phrase statistic, Phrase reason, string? item = null) =>
        new(FindingCodes.Undefined, Tr($"{statistic}: undefined, because {reason}."), item);

    public static Finding ConstantItem(string item) =>
        new(
            FindingCodes.ConstantItem,
            Tr($"Everyone in the analysis gave the same answer to {item}, so it has no variance and no correlations."),
            item
        );

    public static Finding RowsDropped(int dropped, int total) =>
        new(FindingCodes.RowsDropped, Tr($"{dropped} of {total} rows were left out because of missing values."));
}

/// <summary>The codes of findings that several analyses share.</summary>
public static class FindingCodes
{
    public const string RowsDropped = "rows-dropped";
    public const string NegativeItem = "negative-item";
    public const string ConstantItem = "constant-item";
    public const string UnusedCategory = "unused-category";
    public const string Undefined = "undefined";
    public const string Heywood = "heywood";
    public const string NotPositiveDefinite = "not-positive-definite";
    public const string NotConverged = "not-converged";
    public const string Synthetic = "synthetic";
}
