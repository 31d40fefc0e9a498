using System.Text.Json.Nodes;

namespace Clinimetrics.Data;

/// <summary>Writes what was found into a draft's entries, and a note for each guess.</summary>
/// <param name="missingCodes">The study's, which an entry's own replace.</param>
internal sealed class ChapterEntries(IReadOnlyList<string> missingCodes)
{
    private const int FewestInAPattern = 3;

    public List<string> ToCheck { get; } = [];

    public void DeclareScale(JsonObject entry, StudyScale scale, string visit, ItemColumns found)
    {
        (string Item, string Column)[] columns =
        [
            .. scale.Instrument.Items.Select(item =>
                (item.Name, found.Pairs.GetValueOrDefault(item)?.Name ?? StudyMappings.Unknown)
            ),
        ];
        (string Item, string Column)[] map = Shortened(columns);
        if (map.Length > 0)
        {
            entry["map"] = new JsonObject(map.Select(each => KeyValuePair.Create(each.Item, (JsonNode?)each.Column)));
        }

        (string, string)[] guessed = [.. map.Where(each => each.Column != StudyMappings.Unknown)];
        if (guessed.Length > 0)
        {
            ToCheck.Add(ChapterNotes.Items(scale.Name, visit, guessed, found.IsByOrder));
        }

        DeclareMissing(entry, $"{scale.Name} at {visit}", found.MissingCodes());
    }

    public void DeclareColumn(WantedColumn wanted, FileColumn? column)
    {
        JsonObject entry = wanted.Entry;
        entry.Remove("column");
        if (column?.Name != wanted.Name)
        {
            entry.Insert(1, "column", column?.Name ?? StudyMappings.Unknown);
        }

        if (column is null)
        {
            DeclareValues(wanted, Array.Empty<string>().ToLookup(value => value));
        }
        else if (wanted.Levels.Length == 0)
        {
            DeclareNumber(wanted, column);
        }
        else if (wanted.IsCut(column))
        {
            entry.Remove("order");
            entry["cuts"] = DraftJson.Values(wanted.Cuts.Select(Spelling.Of));
            entry["labels"] = DraftJson.Texts(wanted.Levels.Select(level => level.Code));
            ToCheck.Add(ChapterNotes.Cut(wanted, column.Name));
        }
        else
        {
            DeclareLevels(wanted, column);
        }
    }

    /// <summary>
    /// A pattern in place of the entries that it covers. Without one, items under their own names need no entry.
    /// </summary>
    private static (string Item, string Column)[] Shortened((string Item, string Column)[] columns)
    {
        string start = columns[0].Item[..(columns[0].Item.IndexOf('_', StringComparison.Ordinal) + 1)];
        string? PatternOf((string Item, string Column) each)
        {
            string rest = each.Item[start.Length..];
            int at = each.Column.LastIndexOf(rest, StringComparison.Ordinal);
            return at < 0 || each.Column.Contains('*')
                ? null
                : $"{each.Column[..at]}*{each.Column[(at + rest.Length)..]}";
        }

        (string Item, string Column)[] renamed = Array.FindAll(columns, each => each.Item != each.Column);
        if (!columns.All(each => each.Item.StartsWith(start, StringComparison.Ordinal)))
        {
            return renamed;
        }

        (string? pattern, int covered) = renamed
            .Select(PatternOf)
            .OfType<string>()
            .CountBy(each => each)
            .DefaultIfEmpty()
            .MaxBy(each => each.Value);
        bool IsCovered((string Item, string Column) each) =>
            pattern!.Replace("*", each.Item[start.Length..]) == each.Column;
        return covered < FewestInAPattern
            ? renamed
            : [($"{start}*", pattern!), .. columns.Where(each => !IsCovered(each))];
    }

    /// <summary>The values name the groups, in their order.</summary>
    private static void DeclareValues(WantedColumn wanted, ILookup<string, string> meanings)
    {
        JsonNode Listed(string code) =>
            DraftJson.Values(meanings[code].DefaultIfEmpty(StudyMappings.Unknown)) is var all && all is [{ } only]
                ? only.DeepClone()
                : all;
        if (wanted.Levels.Length > 0)
        {
            wanted.Entry.Remove("order");
            wanted.Entry.Remove("labels");
            wanted.Entry["values"] = new JsonObject(
                wanted.Levels.Select(level => KeyValuePair.Create(level.Code, (JsonNode?)Listed(level.Code)))
            );
        }
    }

    private void DeclareNumber(WantedColumn wanted, FileColumn column)
    {
        if (column.Name != wanted.Name)
        {
            ToCheck.Add(ChapterNotes.Column(wanted, column.Name));
        }

        // A 17 or a 9 among ages of 18 and over is a slip to correct, and no code.
        bool IsCode(string value) =>
            FileColumn.MayMeanNoAnswer(value)
            && (Spelling.Number(value) is not { } number || number < 0 || number > wanted.Range?.Maximum);
        DeclareMissing(wanted.Entry, wanted.Name, Array.FindAll(column.Values, IsCode));
    }

    private void DeclareLevels(WantedColumn wanted, FileColumn column)
    {
        bool hasOwnValues =
            column.Values.All(value => wanted.Levels.Any(level => level.Code == value))
            && column.Column.ValueLabels.Count == 0;
        if (hasOwnValues && wanted.Entry["labels"] is null)
        {
            ToCheck.AddRange(column.Name == wanted.Name ? [] : [ChapterNotes.Column(wanted, column.Name)]);
            return;
        }

        ValueGuesses guesses = ValueGuesses.Of(wanted, column);
        DeclareValues(wanted, guesses.Meanings);
        ToCheck.Add(ChapterNotes.Values(wanted, column.Name, guesses));
        DeclareMissing(wanted.Entry, wanted.Name, guesses.MissingCodes);
    }

    private void DeclareMissing(JsonObject entry, string name, string[] codes)
    {
        if (codes.Length > 0)
        {
            entry["missingCodes"] = DraftJson.Values([.. missingCodes, .. codes]);
            ToCheck.Add(DraftNotes.MissingCodes(name, codes));
        }
    }
}
