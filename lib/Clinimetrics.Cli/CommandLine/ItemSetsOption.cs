using System.CommandLine;

namespace Clinimetrics.Cli;

/// <summary>A repeatable option that names a set of items: <c>--scale pain=p1,p2 --scale function=f1,f2</c>.</summary>
internal sealed class ItemSetsOption : Option<string[]>
{
    public ItemSetsOption(string name, string description)
        : base(name) => (Description, HelpName) = (description, "name=a,b,c");

    /// <summary>Null when the option is absent.</summary>
    public ItemSet[]? Sets(ParseResult parsed) =>
        parsed.GetValue(this) is { Length: > 0 } given
            ? Array.ConvertAll(given, text =>
                text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var items]
                    ? new ItemSet(
                        name,
                        items.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    )
                    : throw new InputException(
                        Tr($"{Name} takes a name and its items, such as pain=p1,p2,p3, not '{text}'.")
                    )
            )
            : null;

    public IReadOnlyList<string>? Items(ParseResult parsed) =>
        Sets(parsed)?.SelectMany(set => set.Items).Distinct().ToArray();
}
