using System.CommandLine;

namespace Clinimetrics.Cli;

/// <summary>A repeatable option that names a set of items: <c>--scale pain=p1,p2 --scale function=f1,f2</c>.</summary>
internal sealed class ItemSetsOption : Option<string[]>
{
    public ItemSetsOption(string name, string description)
        : base(name) => (Description, HelpName) = (description, "name=a,b,c");

    /// <summary>Null when the option is absent.</summary>
    /// <param name="data">Its columns are put in place of patterns such as q*. Null leaves those as they are.</param>
    public ItemSet[]? Sets(ParseResult parsed, Dataset? data = null) =>
        parsed.GetValue(this) is { Length: > 0 } given ? Array.ConvertAll(given, text => Set(text, data)) : null;

    public IReadOnlyList<string>? Items(ParseResult parsed, Dataset data) =>
        Sets(parsed, data)?.SelectMany(set => set.Items).Distinct().ToArray();

    private ItemSet Set(string text, Dataset? data)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var listed])
        {
            throw new InputException(Tr($"{Name} takes a name and its items, such as pain=p1,p2,p3, not '{text}'."));
        }

        string[] items = CommaList.Split(listed);
        return new(name, data is null ? items : NamePatterns.Expand(items, data.Names));
    }
}
