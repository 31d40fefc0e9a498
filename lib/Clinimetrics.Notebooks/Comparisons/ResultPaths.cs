using System.Text.Json;
using System.Text.RegularExpressions;
using Clinimetrics.Reporting;

namespace Clinimetrics.Notebooks;

/// <summary>
/// Finds a statistic by its path in the JSON of a result: <c>items/ases_1/infit</c>. With several results, a path
/// starts with the result's number, from 1.
/// </summary>
internal sealed partial class ResultPaths(IReadOnlyList<IResult> results)
{
    private readonly JsonElement[] roots = [.. results.Select(result => JsonElement.Parse(ResultJson.Of(result)))];

    /// <summary>Null when the statistic is undefined, or the data have no such item or group.</summary>
    /// <param name="formula">
    /// A path, or <c>min(…)</c> or <c>max(…)</c> of several; either may follow <c>100 *</c>.
    /// </param>
    public double? Value(string formula)
    {
        Match parts = Formula().Match(formula);
        string paths = parts.Groups["paths"].Value;
        double?[] values = parts.Groups["over"].Success
            ? [.. paths.Split(',', StringSplitOptions.TrimEntries).SelectMany(Numbers)]
            : [.. Numbers(paths)];
        double? value = parts.Groups["over"].Value switch
        {
            "min" => values.Min(),
            "max" => values.Max(),
            _ => values.Length <= 1
                ? values.FirstOrDefault()
                : throw new InputException(Tr($"'{formula}' leads to several numbers. Take their min(…) or max(…).")),
        };
        return value * (Spelling.Number(parts.Groups["factor"].Value) ?? 1);
    }

    private IEnumerable<double?> Numbers(string path)
    {
        string[] steps = path.Split('/');
        IEnumerable<JsonElement> places = roots;
        if (roots.Length > 1)
        {
            places =
                int.TryParse(steps[0], out int number) && number >= 1 && number <= roots.Length
                    ? [roots[number - 1]]
                    : throw new InputException(
                        Tr($"'{path}' must start with the number of one of the {roots.Length} results.")
                    );
        }

        foreach (string step in steps.Skip(roots.Length > 1 ? 1 : 0))
        {
            places = places.SelectMany(place => Step(place, step));
        }

        return places.Select(place =>
            place.ValueKind switch
            {
                JsonValueKind.Number => place.GetDouble(),
                JsonValueKind.Null => (double?)null,
                _ => throw new InputException(Tr($"'{path}' does not lead to a number.")),
            }
        );
    }

    /// <summary>In a list, a step is an element's place from 0, its name or id, or * for all of them.</summary>
    private static IEnumerable<JsonElement> Step(JsonElement place, string step)
    {
        if (place.ValueKind == JsonValueKind.Array)
        {
            JsonElement[] named = [.. place.EnumerateArray().Where(element => step == "*" || IsNamed(element, step))];
            return named.Length == 0 && int.TryParse(step, out int index)
                ? place.EnumerateArray().Skip(index).Take(1)
                : named;
        }

        if (place.ValueKind != JsonValueKind.Object)
        {
            return [];
        }

        return place.TryGetProperty(step, out JsonElement member)
            ? [member]
            : throw new InputException(
                NameLookup.NoSuch([.. place.EnumerateObject().Select(each => each.Name)], step, Tr("statistic"))
            );
    }

    private static bool IsNamed(JsonElement element, string name) =>
        element.ValueKind == JsonValueKind.Object
        && (element.TryGetProperty("name", out JsonElement own) || element.TryGetProperty("id", out own))
        && own.ValueKind == JsonValueKind.String
        && !int.TryParse(name, out _)
        && own.ValueEquals(name);

    [GeneratedRegex(@"^(?:(?<factor>-?[0-9.]+) \* )?(?:(?<over>min|max)\((?<paths>.*)\)|(?<paths>.*))$")]
    private static partial Regex Formula();
}
