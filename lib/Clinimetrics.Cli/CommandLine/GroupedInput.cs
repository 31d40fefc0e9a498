using System.CommandLine;

namespace Clinimetrics.Cli;

internal static class GroupedInput
{
    /// <summary>The items and, when a column is named, its groups. That column is then no item by default.</summary>
    public static (Responses Responses, Grouping? Groups) Grouped(this DataInput input, ParseResult parsed, string? column)
    {
        Dataset data = input.Read(parsed);
        Grouping? groups = column is null ? null : data.Grouping(column, input.MissingCodes(parsed));
        Responses responses = input.Responses(parsed, data, groups is null ? null : [.. data.Names.Where(name => name != groups.Name)]);
        return groups is not null && responses.Names.Contains(groups.Name) ? throw new InputException($"{groups.Name} cannot be both an item and the group.") : (responses, groups);
    }
}
