using System.CommandLine;
using Clinimetrics.Data;

namespace Clinimetrics.Cli;

/// <summary>The data file of a verb, and the options that say how to read it.</summary>
internal sealed class DataInput
{
    private readonly Argument<string> file = new("FILE") { Description = "The data: a row a person, a column an item." };
    private readonly Option<IReadOnlyList<string>?> items = Flags.List("--items", "a,b,c", "The columns to analyse. Default: the instrument's items, else every column.");
    private readonly Option<ValueRange?> range = Flags.Range("--range", "The legal answers. Default: the instrument's, else those seen.");
    private readonly Option<IReadOnlyList<string>?> reverse = Flags.List("--reverse", "a,b", "Items to turn around within their range.");
    private readonly Option<IReadOnlyList<string>?> missingCodes = Flags.List("--missing-codes", "9,99", "Values that mean 'no answer'.");

    /// <summary>For a verb that names its own columns.</summary>
    public IEnumerable<Symbol> FileSymbols => [file, missingCodes];

    /// <summary>For a verb that analyses items.</summary>
    public IEnumerable<Symbol> ItemSymbols => [.. FileSymbols, items, range, reverse];

    public Dataset Read(ParseResult parsed) => DataFile.Read(parsed.GetRequiredValue(file));

    public IReadOnlyList<string> MissingCodes(ParseResult parsed) => parsed.GetValue(missingCodes) ?? [];

    public Responses Responses(ParseResult parsed) => Responses(parsed, Read(parsed));

    /// <param name="defaultItems">The items when <c>--items</c> is absent: those of a model, or all but a group's column.</param>
    public Responses Responses(ParseResult parsed, Dataset data, IReadOnlyList<string>? defaultItems = null) => data.Responses(new ItemSelection
    {
        Items = parsed.GetValue(items) ?? defaultItems,
        Range = parsed.GetValue(range),
        Reverse = parsed.GetValue(reverse) ?? [],
        MissingCodes = MissingCodes(parsed),
    });
}
