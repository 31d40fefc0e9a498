using System.CommandLine;

namespace Clinimetrics.Cli;

/// <summary>A repeatable option that chooses rows: <c>--where visit=1,2 --where sex=female</c>.</summary>
internal sealed class WhereOption : Option<string[]>
{
    public WhereOption()
        : base("--where") =>
        (Description, HelpName) = (
            "Use only the rows with one of these values or labels. Repeat it for more columns.",
            "column=a,b"
        );

    /// <summary>Null when the option is absent.</summary>
    public Dictionary<string, IReadOnlyList<string>>? Wanted(ParseResult parsed)
    {
        Dictionary<string, IReadOnlyList<string>> wanted = new(StringComparer.OrdinalIgnoreCase);
        foreach (string text in parsed.GetValue(this) ?? [])
        {
            if (
                text.Split('=', 2, StringSplitOptions.TrimEntries)
                    is not [[.., not ('!' or '<' or '>')] column, var listed]
                || CommaList.Split(listed) is not [_, ..] values
            )
            {
                throw new InputException(
                    Tr($"--where takes a column and the values to keep, such as visit=1,2, not '{text}'.")
                );
            }

            string name = column.Trim('"');
            wanted[name] = [.. wanted.GetValueOrDefault(name, []), .. values];
        }

        return wanted.Count > 0 ? wanted : null;
    }
}
