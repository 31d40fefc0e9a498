using System.Text.Json.Nodes;

namespace Clinimetrics.Data;

/// <summary>
/// Finds a chapter's id, visits, items, variables and groups in a data file, and declares them in the draft.
/// </summary>
/// <param name="study">The draft, which has the chapter's declarations in the chapter's order.</param>
internal sealed class ChapterGuesses(JsonObject study, Study chapter, Dataset data, IReadOnlyList<string> missingCodes)
{
    private readonly VisitGuesses visits = new([.. chapter.Visits.Select(visit => visit.Name)]);
    private readonly ChapterEntries entries = new(missingCodes);

    /// <summary>The columns that have not been taken for anything.</summary>
    private readonly List<FileColumn> free = [];

    private bool IsLongFile => study["visitColumn"] is not null;

    /// <summary>Returns what the user has to check.</summary>
    public string[] Declare()
    {
        Column[] usable = [.. data.Columns.Where(column => data.Find(column.Name, out _) == column)];
        Column[] keys = DeclareKeys(usable);
        free.AddRange(Marked([.. usable.Except(keys)]));
        FileColumn[] all = [.. free];

        // What only its shape can tell is sought last, among the columns that remain.
        Slot[] slots = [.. Slots()];
        Array.ForEach(slots, slot => Take(slot, slot.Guesses.ByName(Candidates(slot, slots, all))));
        Dictionary<WantedColumn, FileColumn?> plain = FindPlainColumns();
        foreach (Slot slot in slots.Where(slot => slot.Found.Pairs.Count == 0))
        {
            Take(slot, slot.Guesses.ByShape(Candidates(slot, slots, all)) ?? slot.Found);
        }

        Array.ForEach(slots, slot =>
            entries.DeclareScale(slot.Entry, slot.Scale, chapter.Visits[slot.Visit].Name, slot.Found)
        );
        foreach ((WantedColumn wanted, FileColumn? column) in plain)
        {
            entries.DeclareColumn(wanted, column);
        }

        string[] unused = [.. free.Select(column => column.Name)];
        return unused.Length == 0 ? [.. entries.ToCheck] : [.. entries.ToCheck, ChapterNotes.Unused(unused)];
    }

    /// <summary>
    /// Declares the id and a long file's visit column, if they tell the rows apart, and returns them.
    /// </summary>
    private Column[] DeclareKeys(Column[] columns)
    {
        bool TellApart(params Column[] keys) =>
            keys.All(key => !Enumerable.Range(0, key.Count).Any(key.IsEmpty))
            && IdColumns.Keys(keys).Distinct().Count() == data.RowCount;
        bool NamesPatient(Column column) =>
            IdColumns.NamesPerson(column.Name)
            || Glossary.Words(column.Name).Any(word => word is "paciente" or "nhc" or "historia");
        Column[] ids = Array.FindAll(columns, NamesPatient);
        Column[] occasions = Array.FindAll(columns, column =>
            IdColumns.NamesVisit(column.Name) && !ColumnRoles.NamesGroup(column.Name)
        );
        IEnumerable<Column[]> candidates =
        [
            .. ids.Select(id => (Column[])[id]),
            .. ids.SelectMany(id => occasions.Select(visit => (Column[])[id, visit])),
        ];
        Column[] found = candidates.FirstOrDefault(TellApart) ?? [];
        study["id"] = found.FirstOrDefault()?.Name;
        if (found is [_, var visitColumn])
        {
            DeclareLongVisits(visitColumn);
        }

        if (found is not [{ Name: "id" }, ..])
        {
            entries.ToCheck.Insert(0, found.Length == 0 ? ChapterNotes.NoId : ChapterNotes.Id(found[0].Name));
        }

        return found;
    }

    private void DeclareLongVisits(Column column)
    {
        study["visitColumn"] = column.Name;
        string?[] values = visits.Assign(data.Grouping(column.Name).Levels, firstIsMarked: true);
        foreach ((int visit, string? value) in values.Index())
        {
            study["visits"]![visit]!["value"] = value ?? StudyMappings.Unknown;
        }

        entries.ToCheck.Add(ChapterNotes.LongVisits(column.Name, chapter.Visits, values));
    }

    private IEnumerable<FileColumn> Marked(Column[] columns)
    {
        (string Mark, string Stem)[] split = IsLongFile
            ? [.. columns.Select(column => ("", column.Name))]
            : visits.Split(columns);
        string[] marks = [.. split.Select(each => each.Mark).Where(mark => mark != "").Distinct()];
        ILookup<string, string> marksOfStem = split.ToLookup(
            each => each.Stem,
            each => each.Mark,
            StringComparer.OrdinalIgnoreCase
        );
        bool hasUnmarkedVisit = marksOfStem.Any(same => same.Count() > 1 && same.Contains(""));
        string?[] assigned = visits.Assign(marks, firstIsMarked: !hasUnmarkedVisit && marks.Length > 1);
        if (marks.Length > 0)
        {
            entries.ToCheck.Add(ChapterNotes.WideVisits(chapter.Visits, assigned));
        }

        int? VisitOf(string mark) => mark == "" ? null : Array.IndexOf(assigned, mark);
        return columns.Zip(split, (column, name) =>
            new FileColumn(column, VisitOf(name.Mark), name.Stem, new(missingCodes))
        );
    }

    private IEnumerable<Slot> Slots() =>
        from visit in chapter.Visits.Index()
        from scale in visit.Item.Scales.Index()
        select new Slot(visit.Index, scale.Item, study["visits"]![visit.Index]!["scales"]![scale.Index]!.AsObject());

    /// <summary>
    /// In a wide file, a column without a mark is of the first visit. In a long one, a scale keeps its columns at every
    /// visit.
    /// </summary>
    private FileColumn[] Candidates(Slot slot, Slot[] slots, FileColumn[] all)
    {
        string[] foreign =
        [
            .. slots
                .Where(other => other.Scale.Instrument.Id == slot.Scale.Instrument.Id)
                .SelectMany(other => other.Guesses.Qualifiers)
                .Except(slot.Guesses.Qualifiers),
        ];
        FileColumn[] own =
        [
            .. slots
                .Where(other => IsLongFile && other.Scale.Name == slot.Scale.Name)
                .SelectMany(other => other.Found.Pairs.Values),
        ];
        bool IsOpen(FileColumn column) => free.Contains(column) && (IsLongFile || (column.Visit ?? 0) == slot.Visit);
        return
        [
            .. all.Where(column =>
                (own.Contains(column) || IsOpen(column)) && !foreign.Any(word => ItemGuesses.Mentions(column, word))
            ),
        ];
    }

    private void Take(Slot slot, ItemColumns found)
    {
        slot.Found = found;
        free.RemoveAll(found.Pairs.ContainsValue);
    }

    private Dictionary<WantedColumn, FileColumn?> FindPlainColumns()
    {
        WantedColumn[] wanted = [.. Variables(), .. Groups()];
        Dictionary<WantedColumn, FileColumn> found = Pairing.Likest(wanted, free, (each, column) =>
            each.Likeness(column)
        );
        free.RemoveAll(found.ContainsValue);
        return wanted.ToDictionary(each => each, each => found.GetValueOrDefault(each));
    }

    private JsonObject Entry(string list, int place) => study[list]![place]!.AsObject();

    private int VisitOf(string column) =>
        chapter.Visits.Index().FirstOrDefault(visit => StudyColumn.IsFilled(visit.Item.Rows.Find(column))).Index;

    private IEnumerable<WantedColumn> Variables() =>
        from each in chapter.Variables.Index()
        let variable = each.Item
        let levels = variable.Codes.Select(code => (code.Code, code.Meaning.English)).ToArray()
        select new WantedColumn(Entry("variables", each.Index), variable.Label, VisitOf(variable.Name), levels)
        {
            Range = variable.Range,
        };

    /// <summary>A group made from a score or from a variable needs no column of its own.</summary>
    private IEnumerable<WantedColumn> Groups() =>
        from each in chapter.Groups.Index()
        let entry = Entry("groups", each.Index)
        let source = (string?)entry["column"] ?? each.Item.Name
        where !each.Item.IsFromScore && chapter.Variables.All(variable => variable.Name != source)
        let levels = entry["cuts"] is null ? each.Item.Grouping.Levels.Select(level => (level, level)).ToArray() : []
        select new WantedColumn(entry, each.Item.Label, VisitOf(source), levels);

    /// <summary>One scale at one visit.</summary>
    private sealed class Slot(int visit, StudyScale scale, JsonObject entry)
    {
        public int Visit => visit;

        public StudyScale Scale => scale;

        public JsonObject Entry => entry;

        public ItemGuesses Guesses { get; } = new(scale);

        public ItemColumns Found { get; set; } = new([], IsByOrder: false);
    }
}
