using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Clinimetrics.Data;

/// <summary>
/// Guesses a study's id, visits, scales, groups and design from its data, and declares them in its JSON.
/// </summary>
internal sealed partial class StudyGuesses(JsonObject study, Dataset data, IReadOnlyList<string> missingCodes)
{
    private const int MostGroups = 8;

    private readonly List<string> toCheck = [];

    /// <summary>Returns what the user has to check.</summary>
    /// <param name="wanted">The only instrument to look for, if any.</param>
    /// <param name="definition">The path by which the study refers to it, if it is not built in.</param>
    public string[] Declare(Instrument? wanted, string? definition)
    {
        Column[] usable = [.. data.Columns.Where(column => data.Find(column.Name, out _) == column)];
        Column[] rest = [.. usable.Except(DeclareKeys(usable))];
        HashSet<Column> items = DeclareScales(rest, wanted, definition);
        Column[] others = [.. rest.Except(items).Where(column => Identifiers.KindOf(column) is null)];
        DeclareGroups(others);
        DeclareDesign(others);
        return [.. toCheck.Distinct()];
    }

    /// <summary>
    /// Declares the id, and a long file's visits, if they tell all the rows apart. Returns the columns that are no
    /// data.
    /// </summary>
    private Column[] DeclareKeys(Column[] columns)
    {
        Column[] ids = Array.FindAll(columns, column => IdColumns.NamesPerson(column.Name));
        if (Array.Find(ids, id => TellApart(id)) is { } unique)
        {
            study["id"] = unique.Name;
            return ids;
        }

        Column[] visits = Array.FindAll(columns, column => IdColumns.NamesVisit(column.Name));
        foreach (Column id in ids)
        {
            if (Array.Find(visits, visit => TellApart(id, visit)) is { } found)
            {
                (study["id"], study["visitColumn"], study["visits"]) = (id.Name, found.Name, LongVisits(found));
                return [.. ids, found];
            }
        }

        if (ids.Length > 0)
        {
            toCheck.Add(DraftNotes.IdRepeats(ids[0].Name));
        }

        return ids;
    }

    /// <summary>Every row has all of these keys, and no two rows the same.</summary>
    private bool TellApart(params Column[] keys)
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        bool IsFilled(int row) => keys.All(key => !key.IsEmpty(row));
        bool IsNew(int row) => seen.Add(string.Join('\n', keys.Select(key => key.Text(row))));
        return Enumerable.Range(0, data.RowCount).All(row => IsFilled(row) && IsNew(row));
    }

    private JsonArray LongVisits(Column column)
    {
        static JsonObject Entry(string value) =>
            new() { ["name"] = NotInNames().Replace(value, " ").Trim(), ["value"] = value };
        IEnumerable<string> values = column.HasTexts
            ? Enumerable.Range(0, data.RowCount).Select(row => column.Text(row)!).DistinctBy(Spelling.Fold)
            : data.Grouping(column.Name).Levels;
        return new([.. VisitMarks.InOrder(values).Select(Entry)]);
    }

    /// <summary>
    /// Declares the scales, by visit if the file is a wide one. Returns the columns that are their items.
    /// </summary>
    private HashSet<Column> DeclareScales(Column[] columns, Instrument? wanted, string? definition)
    {
        bool isLongFile = study["visits"] is not null;
        MarkedColumn[] marked = isLongFile ? [.. columns.Select(MarkedColumn.Unmarked)] : VisitMarks.Split(columns);
        ScaleGuesses guesses = new(marked, wanted, missingCodes, toCheck);
        List<(string Name, JsonArray Scales)> visits = [];
        foreach (string visit in VisitMarks.InOrder(marked.Select(each => each.Visit)))
        {
            JsonArray scales = guesses.At(visit);
            if (scales.Count > 0)
            {
                visits.Add((visit == "" ? "first" : visit, scales));
            }
        }

        if (definition is not null)
        {
            foreach (JsonNode? scale in visits.SelectMany(visit => visit.Scales))
            {
                scale!["instrument"] = definition;
            }
        }

        DeclareVisits(visits);
        return guesses.Used;
    }

    private void DeclareVisits(List<(string Name, JsonArray Scales)> visits)
    {
        static JsonObject Entry((string Name, JsonArray Scales) visit) =>
            new() { ["name"] = visit.Name, ["scales"] = visit.Scales };
        switch (visits)
        {
            case []:
                study["scales"] = new JsonArray();
                toCheck.Add(DraftNotes.NoScale);
                break;
            case [var only]:
                study["scales"] = only.Scales;
                break;
            default:
                study["visits"] = new JsonArray([.. visits.Select(Entry)]);
                break;
        }
    }

    private void DeclareGroups(Column[] columns)
    {
        static bool MayBeGroup(string name) => ColumnRoles.NamesGroup(name) && !NotInNames().IsMatch(name);
        IEnumerable<string> names = columns.Select(column => column.Name).Where(MayBeGroup);
        JsonArray groups = new([.. names.Select(Group).OfType<JsonObject>()]);
        study["groups"] = groups;
        toCheck.Add(groups.Count == 0 ? DraftNotes.NoGroups : DraftNotes.Groups);
    }

    /// <summary>Null for a column with one value or too many. Signs such as * are taken for missing codes.</summary>
    private JsonObject? Group(string column)
    {
        string[] signs =
        [
            .. data.Grouping(column, missingCodes).Levels.Where(level => !level.Any(char.IsLetterOrDigit)),
        ];
        string[] codes = [.. missingCodes, .. signs];
        IReadOnlyList<string> levels = data.Grouping(column, codes).Levels;
        if (levels.Count is < 2 or > MostGroups)
        {
            return null;
        }

        return new()
        {
            ["name"] = column,
            ["order"] = DraftJson.Values(levels),
            ["missingCodes"] = signs.Length > 0 ? DraftJson.Values(codes) : null,
        };
    }

    /// <summary>
    /// Whether visits are a retest or span a treatment, and which answers mean "improved", cannot be seen in the data.
    /// </summary>
    private void DeclareDesign(Column[] others)
    {
        if (study["visits"] is JsonArray { Count: > 1 } visits)
        {
            (string first, string second) = ((string)visits[0]!["name"]!, (string)visits[1]!["name"]!);
            string anchor = Array.Find(others, column => ColumnRoles.NamesAnchor(column.Name))?.Name ?? "COLUMN";
            study["changes"] = new JsonArray(new JsonObject { ["before"] = first, ["after"] = second });
            study["retests"] = new JsonArray();
            study["anchors"] = new JsonArray();
            toCheck.Add(DraftNotes.ChangeOrRetest(first, second));
            toCheck.Add(DraftNotes.Anchor(anchor, first, second));
        }

        study["hypotheses"] = new JsonArray();
    }

    [GeneratedRegex(@"[@,()]|\.\.+")]
    private static partial Regex NotInNames();
}
