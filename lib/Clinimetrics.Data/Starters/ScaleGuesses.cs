using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Clinimetrics.Data;

/// <summary>
/// Guesses which of one visit's columns are the items of a scale, and notes each guess for the user to check.
/// </summary>
/// <param name="everyVisit">
/// All the columns, each with its name without the visit's mark. A range is the one seen over all the visits.
/// </param>
internal sealed partial class ScaleGuesses(
    (Column Column, string Stem)[] everyVisit,
    Instrument? wanted,
    IReadOnlyList<string> missingCodes,
    List<string> toCheck
)
{
    private const int FewestItems = 3,
        HighestAnswer = 10;

    private static readonly double[] UsualCodes = [-99, -9, 9, 88, 98, 99, 999];

    private readonly MissingCodes missing = new(missingCodes);

    /// <summary>The columns that have been taken for items.</summary>
    public HashSet<Column> Used { get; } = [];

    /// <param name="columns">Each with its name without the visit's mark.</param>
    public JsonArray In((Column Column, string Stem)[] columns)
    {
        JsonArray scales = [];
        Dictionary<string, Column> byName = columns
            .DistinctBy(each => Spelling.Joined(each.Stem))
            .ToDictionary(each => Spelling.Joined(each.Stem), each => each.Column);
        Column[]? ColumnsOf(Instrument instrument) =>
            instrument
                .Items.Select(item => byName.GetValueOrDefault(Spelling.Joined(item.Name)))
                .OfType<Column>()
                .Except(Used)
                .ToArray()
                is var found
            && found.Length == instrument.Items.Count
                ? found
                : null;
        IEnumerable<Instrument> known = wanted is not null
            ? [wanted]
            : Instruments
                .All.Where(each => each.Items.Count > 0)
                .OrderByDescending(each => each.Items.Count)
                .ThenBy(each => each.Id.Length);
        foreach (Instrument instrument in known)
        {
            if (ColumnsOf(instrument) is { } found)
            {
                string[] rivals =
                [
                    .. known
                        .Where(other => other != instrument && ColumnsOf(other)?.SequenceEqual(found) == true)
                        .Select(other => other.Id),
                ];
                toCheck.AddRange(
                    rivals.Length == 0
                        ? []
                        :
                        [
                            $"The columns of {instrument.Id} are also those of {string.Join(", ", rivals)}. Name the right one.",
                        ]
                );
                scales.Add(Declared(instrument, found));
            }
        }

        Family[] families =
        [
            .. columns
                .Where(each => !Used.Contains(each.Column) && IsAnswers(each.Column))
                .GroupBy(each => FamilyOf(each.Stem), each => each.Column, StringComparer.OrdinalIgnoreCase)
                .Where(family => family.Count() >= FewestItems)
                .Select(family => new Family(family.Key, [.. family], Seen(AtEveryVisit(family), null))),
        ];
        if (wanted is not null && scales.Count == 0)
        {
            Column[][] runs =
            [
                .. families.Select(family => family.Columns),
                [.. families.SelectMany(family => family.Columns)],
            ];
            if (Array.Find(runs, run => run.Length == wanted.Items.Count) is { } run)
            {
                toCheck.Add(
                    $"The items of {wanted.Id} were taken to be {run[0].Name} … {run[^1].Name}, in the file's order. "
                        + $"'clinimetrics instruments {wanted.Id}' shows the instrument's order."
                );
                scales.Add(Declared(wanted, run));
            }
        }

        foreach (
            IGrouping<ValueRange, Family> alike in families
                .Where(_ => wanted is null)
                .GroupBy(family => family.Seen.Range)
        )
        {
            scales.Add(Summed([.. alike], alike.Key));
        }

        return scales;
    }

    public static JsonArray Values(IEnumerable<string> values) =>
        [.. values.Select(value => Spelling.Number(value) is { } number ? JsonValue.Create(number) : (JsonNode)value)];

    /// <summary>
    /// P1 and P2 are of the family P, and ohs_pain and ohs_stairs of ohs. Plain words are of the family "".
    /// </summary>
    private static string FamilyOf(string name) =>
        Stem().Match(name) is { Success: true } match ? match.Groups["stem"].Value : "";

    private static JsonArray Names(IEnumerable<Column> columns) => [.. columns.Select(column => (JsonNode)column.Name)];

    /// <summary>
    /// Few small whole numbers, or yes and no. Sex and the like look the same, and are told by their names.
    /// </summary>
    private bool IsAnswers(Column column) =>
        !StudyDraft.NamesGroup(column.Name)
        && !StudyDraft.NamesAnchor(column.Name)
        && (
            column
                .Values.Distinct()
                .Where(value => !double.IsNaN(value) && !missing.Has(value) && !UsualCodes.Contains(value))
                .ToArray()
                is { Length: > 0 } values
                ? values.All(value => double.IsInteger(value) && Math.Abs(value) <= HighestAnswer)
                : Words([column]) is { Length: > 0 } words
                    && words.All(word => AnswerLabels.YesNo.ValueOf(word, []) is not null)
        );

    private Column[] AtEveryVisit(IEnumerable<Column> columns)
    {
        HashSet<string> stems = new(
            everyVisit.IntersectBy(columns, each => each.Column).Select(each => each.Stem),
            StringComparer.OrdinalIgnoreCase
        );
        return
        [
            .. everyVisit
                .Where(each => stems.Contains(each.Stem) && IsAnswers(each.Column))
                .Select(each => each.Column),
        ];
    }

    private string[] Words(Column[] columns) =>
        [
            .. columns
                .SelectMany(column => Enumerable.Range(0, column.Count).Select(column.Word))
                .OfType<string>()
                .Distinct()
                .Where(word => !missing.Has(word)),
        ];

    /// <summary>The range of the answers, and the customary codes and signs that lie outside it.</summary>
    private (ValueRange Range, string[] Codes) Seen(Column[] columns, ValueRange? legal)
    {
        double[] values =
        [
            .. columns
                .SelectMany(column => column.Values)
                .Distinct()
                .Where(value => !double.IsNaN(value) && !missing.Has(value)),
        ];
        double[] answers =
        [
            .. values.Where(value =>
                !UsualCodes.Contains(value)
                || values.Any(other => Math.Abs(other - value) <= 2 && !UsualCodes.Contains(other))
            ),
        ];
        ValueRange range = legal
            ?? (answers.Length < 2 ? new(0, Math.Max(1, answers.FirstOrDefault())) : new(answers.Min(), answers.Max()));
        return (
            range,
            [
                .. values
                    .Where(value => UsualCodes.Contains(value) && !range.Contains(value))
                    .Order()
                    .Select(Spelling.Of),
                .. Words(columns).Where(word => !word.Any(char.IsLetterOrDigit)),
            ]
        );
    }

    private JsonObject Declared(Instrument instrument, Column[] columns)
    {
        JsonObject scale = new() { ["instrument"] = instrument.Id };
        if (
            !columns
                .Select(column => Spelling.Joined(column.Name))
                .SequenceEqual(instrument.Items.Select(item => Spelling.Joined(item.Name)))
        )
        {
            scale["columns"] = Names(columns);
        }

        return WithCodes(
            scale,
            columns,
            [.. columns.SelectMany((column, j) => Seen([column], instrument.Items[j].Range).Codes).Distinct()],
            instrument.Id
        );
    }

    private JsonObject Summed(Family[] families, ValueRange range)
    {
        string name = families is [{ Name: not "" } only]
            ? only.Name
            : $"scale-{Spelling.Of(range.Minimum)}-{Spelling.Of(range.Maximum)}";
        JsonObject scale = new()
        {
            ["name"] = name,
            ["range"] = new JsonArray(range.Minimum, range.Maximum),
            ["higherIsBetter"] = true,
            ["reverse"] = new JsonArray(),
        };
        scale[families.Length == 1 ? "items" : "subscales"] =
            families.Length == 1
                ? Names(families[0].Columns)
                : new JsonObject(
                    families.Select(family =>
                        KeyValuePair.Create(family.Name == "" ? "other" : family.Name, (JsonNode?)Names(family.Columns))
                    )
                );
        toCheck.Add(
            $"{name}: its items were grouped by their names, and its range, {range}, is the one seen. "
                + "Give the form's range, the items to \"reverse\", and whether \"higherIsBetter\"."
        );
        return WithCodes(
            scale,
            [.. families.SelectMany(family => family.Columns)],
            [.. families.SelectMany(family => family.Seen.Codes).Distinct()],
            name
        );
    }

    private JsonObject WithCodes(JsonObject scale, Column[] columns, string[] codes, string name)
    {
        Used.UnionWith(columns);
        if (codes.Length > 0)
        {
            scale["missingCodes"] = Values([.. missingCodes, .. codes]);
            toCheck.Add($"{name}: {string.Join(", ", codes)} was taken to mean 'no answer'.");
        }

        return scale;
    }

    [GeneratedRegex(@"^(?<stem>\p{L}+)(\d|_)")]
    private static partial Regex Stem();

    private sealed record Family(string Name, Column[] Columns, (ValueRange Range, string[] Codes) Seen);
}
