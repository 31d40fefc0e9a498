using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Clinimetrics.Data;

/// <summary>
/// Writes a first study file from a data file. It guesses, and so it lists every guess under "toCheck".
/// </summary>
public static partial class StudyDraft
{
    private const int MostGroups = 8;

    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>
    /// Finds the id, the visits (wide or long), the scales and the groups, and returns what the user has to check.
    /// </summary>
    /// <param name="instrument">The id or file of the instrument to look for. By default, every built-in one, and then
    /// sets of columns that look like items.</param>
    /// <exception cref="InputException">The study file exists already; it may hold the user's own work.</exception>
    public static IReadOnlyList<string> Write(
        string dataFile,
        string studyFile,
        string? instrument = null,
        IReadOnlyList<string>? missingCodes = null,
        ReadOptions? options = null
    )
    {
        OutputFile.CheckNew(studyFile, ".json");
        Dataset data = DataFile.Read(dataFile, options ??= new());
        string Relative(string path) =>
            Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(studyFile))!, path).Replace('\\', '/');
        List<string> toCheck = [];
        JsonObject study = new()
        {
            ["version"] = 1,
            ["title"] = Path.GetFileNameWithoutExtension(dataFile),
            ["toCheck"] = new JsonArray(),
            ["file"] = Relative(dataFile),
            ["sheet"] = data.Layout?.Sheets?.Count > 1 ? data.Layout.Sheet : null,
            ["decimal"] = options.DecimalMark?.ToString(),
            ["separator"] = options.Separator?.ToString(),
            ["encoding"] = options.Encoding,
            ["headerRow"] = options.HeaderRow,
            ["missingCodes"] = missingCodes?.Count > 0 ? ScaleGuesses.Values(missingCodes) : null,
        };
        Column[] columns = [.. data.Columns.Where(column => data.Find(column.Name, out _) == column)],
            keys = Keys(study, data, columns, toCheck);
        (Column Column, string Visit, string Stem)[] rest = study["visits"] is null
            ? VisitMarks.Split(columns.Except(keys))
            : [.. columns.Except(keys).Select(column => (column, "", column.Name))];
        ScaleGuesses scales = new(
            [.. rest.Select(each => (each.Column, each.Stem))],
            instrument is null ? null : Instruments.Get(instrument),
            missingCodes ?? [],
            toCheck
        );
        (string Visit, JsonArray Scales)[] visits =
        [
            .. VisitMarks
                .InOrder(rest.Select(each => each.Visit))
                .Select(visit =>
                    (
                        visit,
                        Scales: scales.In([
                            .. rest.Where(each => each.Visit == visit).Select(each => (each.Column, each.Stem)),
                        ])
                    )
                )
                .Where(visit => visit.Scales.Count > 0),
        ];
        foreach (JsonNode? scale in visits.SelectMany(visit => visit.Scales).Where(_ => File.Exists(instrument)))
        {
            scale!["instrument"] = Relative(instrument!);
        }

        if (visits.Length > 1)
        {
            study["visits"] = new JsonArray([
                .. visits.Select(visit => new JsonObject
                {
                    ["name"] = visit.Visit == "" ? "first" : visit.Visit,
                    ["scales"] = visit.Scales,
                }),
            ]);
        }
        else
        {
            study["scales"] = visits.Length == 1 ? visits[0].Scales : [];
            toCheck.AddRange(
                visits.Length == 1
                    ? []
                    :
                    [
                        "No columns looked like the items of a scale. List them under \"scales\", as "
                            + "docs/studies.md shows.",
                    ]
            );
        }

        Column[] others =
        [
            .. rest.Select(each => each.Column).Except(scales.Used).Where(column => Identifiers.KindOf(column) is null),
        ];
        study["groups"] = Groups(data, others, missingCodes ?? [], toCheck);
        Design(study, others, toCheck);
        study["toCheck"] = new JsonArray([.. toCheck.Distinct().Select(note => (JsonNode)note)]);
        OutputFile.Write(studyFile, [dataFile], output => output.Write(Encoding.UTF8.GetBytes($"{Laid(study, "")}\n")));
        return [.. toCheck.Distinct()];
    }

    internal static bool NamesGroup(string column) => Group().IsMatch(IdColumns.Words(column));

    internal static bool NamesAnchor(string column) => AnchorName().IsMatch(IdColumns.Words(column));

    /// <summary>
    /// Declares the id, and a long file's visits, if they tell all the rows apart. Returns the columns that are no
    /// data.
    /// </summary>
    private static Column[] Keys(JsonObject study, Dataset data, Column[] columns, List<string> toCheck)
    {
        Column[] ids = [.. columns.Where(column => IdColumns.NamesPerson(column.Name))];
        bool TellApart(params Column[] keys) =>
            Enumerable.Range(0, data.RowCount).All(row => keys.All(key => !key.IsEmpty(row)))
            && Enumerable
                .Range(0, data.RowCount)
                .DistinctBy(
                    row => string.Join('\n', keys.Select(key => key.Text(row))),
                    StringComparer.OrdinalIgnoreCase
                )
                .Count() == data.RowCount;
        if (Array.Find(ids, id => TellApart(id)) is { } unique)
        {
            study["id"] = unique.Name;
        }
        else if (
            ids.SelectMany(id =>
                    columns
                        .Where(visit => IdColumns.NamesVisit(visit.Name) && TellApart(id, visit))
                        .Select(visit => (id, visit))
                )
                .FirstOrDefault() is
            ({ } id, { } visit)
        )
        {
            (study["id"], study["visitColumn"]) = (id.Name, visit.Name);
            IEnumerable<string> values = visit.HasTexts
                ? Enumerable.Range(0, data.RowCount).Select(row => visit.Text(row)!).DistinctBy(Spelling.Fold)
                : data.Grouping(visit.Name).Levels;
            study["visits"] = new JsonArray([
                .. VisitMarks
                    .InOrder(values)
                    .Select(value => new JsonObject
                    {
                        ["name"] = NotInNames().Replace(value, " ").Trim(),
                        ["value"] = value,
                    }),
            ]);
            return [.. ids, visit];
        }
        else if (ids.Length > 0)
        {
            toCheck.Add(
                $"{ids[0].Name} does not tell the rows apart, so each row counts as a patient. "
                    + "If rows are visits, declare \"id\", \"visitColumn\" and \"visits\"."
            );
        }

        return ids;
    }

    private static JsonArray Groups(
        Dataset data,
        Column[] columns,
        IReadOnlyList<string> missingCodes,
        List<string> toCheck
    )
    {
        JsonArray groups = [];
        foreach (
            Column column in columns.Where(column => NamesGroup(column.Name) && !NotInNames().IsMatch(column.Name))
        )
        {
            string[] signs =
            [
                .. data.Grouping(column.Name, missingCodes).Levels.Where(level => !level.Any(char.IsLetterOrDigit)),
            ];
            if (
                data.Grouping(column.Name, [.. missingCodes, .. signs]).Levels is
                { Count: > 1 and <= MostGroups } levels
            )
            {
                groups.Add(
                    new JsonObject
                    {
                        ["name"] = column.Name,
                        ["order"] = ScaleGuesses.Values(levels),
                        ["missingCodes"] = signs.Length > 0 ? ScaleGuesses.Values([.. missingCodes, .. signs]) : null,
                    }
                );
            }
        }

        toCheck.Add(
            groups.Count == 0
                ? "No column was taken for groups. Add sex, age or language under \"groups\" to test DIF, "
                    + "and groups that should differ."
                : "Each of the \"groups\" is compared and tested for DIF. Check their order and missing "
                    + "codes; \"dif\": false leaves one out of the test."
        );
        return groups;
    }

    /// <summary>
    /// Whether visits are a retest or span a treatment, and which answers mean "improved", cannot be seen in the data.
    /// </summary>
    private static void Design(JsonObject study, Column[] others, List<string> toCheck)
    {
        if (study["visits"] is JsonArray { Count: > 1 } visits)
        {
            (string first, string second) = ((string)visits[0]!["name"]!, (string)visits[1]!["name"]!);
            string anchor = Array.Find(others, column => NamesAnchor(column.Name))?.Name ?? "COLUMN";
            (study["changes"], study["retests"], study["anchors"]) = (
                new JsonArray(new JsonObject { ["before"] = first, ["after"] = second }),
                new JsonArray(),
                new JsonArray()
            );
            toCheck.Add(
                $"Change is expected from {first} to {second}. "
                    + $"If they are test and retest, empty \"changes\", and add to \"retests\": {{ \"first\": \"{first}\", \"second\": \"{second}\" }}"
            );
            toCheck.Add(
                $"For the minimal important change, add to \"anchors\", "
                    + $"with the answers that mean improved: {{ \"name\": \"{anchor}\", \"before\": \"{first}\", \"after\": \"{second}\", \"improved\": [1, 2] }}"
            );
        }

        study["hypotheses"] = new JsonArray();
    }

    /// <summary>
    /// JSON as a person would lay it out: what is short stays on one line, and null members are left out.
    /// </summary>
    private static string Laid(JsonNode? node, string indent)
    {
        string inner = $"{indent}  ";
        (string open, string[] parts, string close) = node switch
        {
            JsonObject members => (
                "{ ",
                members
                    .Where(member => member.Value is not null)
                    .Select(member => $"{JsonSerializer.Serialize(member.Key, Readable)}: {Laid(member.Value, inner)}")
                    .ToArray(),
                " }"
            ),
            JsonArray elements => ("[", [.. elements.Select(element => Laid(element, inner))], "]"),
            _ => ("", [node!.ToJsonString(Readable)], ""),
        };
        string line = open + string.Join(", ", parts) + close;
        int perLine = node is JsonArray && parts.All(part => part.Length < 30 && part[0] != '{') ? 4 : 1;
        return
            node is JsonValue
            || (indent != "" && line.Length + indent.Length < 110 && !line.Contains('\n', StringComparison.Ordinal))
            ? line
            : $"{open[0]}\n{string.Join(",\n", parts.Chunk(perLine).Select(few => inner + string.Join(", ", few)))}\n{indent}{close[^1]}";
    }

    [GeneratedRegex(
        @"^(age|edad)$|\b(sex|gender|male|female|sexo|genero|(age|edad) ?(band|group|grp|cat|class)\w*|over \d+|group|grupo|arm|treatment|tratamiento|language|idioma|country|pais|site|centre|center|centro|education|diagnosis|diagnostico|side|lado)\b"
    )]
    private static partial Regex Group();

    [GeneratedRegex(@"\b(anchor|ancla|success|gro?c|pgic|gpe|transition|improved|improvement|mejoria|global change)\b")]
    private static partial Regex AnchorName();

    [GeneratedRegex(@"[@,()]|\.\.+")]
    private static partial Regex NotInNames();
}
