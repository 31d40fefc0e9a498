namespace Clinimetrics.Data;

/// <summary>
/// Gives the columns of variables, groups and anchors the study's names and values, so that whatever asks for one by
/// name finds it.
/// </summary>
/// <param name="visits">Their names. Tables come in this order, and then the patients' file, if there is one.</param>
internal sealed class StudyMappings(JsonPlace root, string[] visits, string[] missingCodes, StudyFaults faults)
{
    /// <summary>What a draft writes where it found no column or value.</summary>
    public const string Unknown = "?";

    /// <summary>The names that stand for a column only because a group or an anchor has them.</summary>
    private readonly HashSet<string> lent = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The name under which a group's or an anchor's column is found once it is mapped.</summary>
    public static string ColumnOf(JsonPlace entry) =>
        entry.Find("values") is { Members: not [] } && entry.Find("name") is { } name ? name.Text : SourceOf(entry);

    /// <summary>A group of a column's own values, and not of cuts or of a score.</summary>
    public static bool IsPlain(JsonPlace entry) => entry.Find("cuts") is null && entry.Find("score") is null;

    public VisitRows[] MapVariables(VisitRows[] tables)
    {
        foreach (JsonPlace variable in root.List("variables").Where(IsMapped))
        {
            tables = TryMap(variable, tables, table => table.FindInFile(SourceOf(variable)));
        }

        return tables;
    }

    /// <summary>
    /// Their "column" may be a mapped variable. Without "values", they take no name that a column has already.
    /// </summary>
    public VisitRows[] MapGroupsAndAnchors(VisitRows[] tables)
    {
        foreach (JsonPlace entry in root.List("groups").Concat(root.List("anchors")).Where(IsMapped))
        {
            (string name, string source) = (entry["name"].Text, SourceOf(entry));
            bool IsThere(string column) => tables.Any(table => table.Find(column) is not null);
            bool isAsked = source == Unknown || entry.Find("values") is not null;
            if (!faults.IsListed(source) && IsPlain(entry) && (isAsked || (IsThere(source) && !IsThere(name))))
            {
                tables = TryMap(entry, tables, table => table.Find(source));
                lent.Add(name);
            }
        }

        return tables;
    }

    /// <summary>
    /// An instrument's extra, such as sex, as the group of that name declares it. Null for a group in place of a
    /// number: bands of age are no ages.
    /// </summary>
    public Column? AsExtra(Column column, Item extra, AnswerLabels? known)
    {
        if (lent.Contains(extra.Name))
        {
            return extra.IsContinuous ? null : column;
        }

        JsonPlace? group = root.List("groups")
            .FirstOrDefault(each => IsPlain(each) && NameLookup.Find([each["name"].Text], extra.Name) == 0);
        if (group is null)
        {
            return column;
        }

        bool labelsAreAnswers = known is not null && group.Find("labels")?.Texts.All(known.Knows) == true;
        return labelsAreAnswers ? AsLabelled(group, column) : Recoding.WithoutMissing(column, CodesOf(group));
    }

    private static bool IsMapped(JsonPlace entry) =>
        entry.Find("column") is not null || entry.Find("values") is not null;

    private static string SourceOf(JsonPlace entry) => (entry.Find("column") ?? entry["name"]).Text;

    private MissingCodes CodesOf(JsonPlace entry) => new(entry.Find("missingCodes")?.Texts ?? missingCodes);

    private VisitRows[] TryMap(JsonPlace entry, VisitRows[] tables, Func<VisitRows, Column?> find) =>
        faults.Try(() => Map(entry, tables, find), entry["name"].Text) ?? tables;

    private VisitRows[] Map(JsonPlace entry, VisitRows[] tables, Func<VisitRows, Column?> find)
    {
        int? only = entry.Find("visit")?.IndexIn(visits, Tr("visit"));
        bool IsSearched(int table) => only is null || table == only || table == visits.Length;
        Column?[] found = [.. tables.Select((table, t) => IsSearched(t) ? find(table) : null)];
        if (found.All(column => column is null))
        {
            throw StudyRefusals.NoColumn(entry, SourceOf(entry), tables.Where((_, t) => IsSearched(t)));
        }

        // Visits that share a column go on sharing it.
        Dictionary<Column, Column> made = [];
        Column Declared(Dataset data, Column column) =>
            made.GetValueOrDefault(column) ?? (made[column] = AsDeclared(entry, data, column));
        return
        [
            .. tables.Zip(found, (table, column) =>
                column is null ? table : table.With(entry["name"].Text, Declared(table.Data, column))
            ),
        ];
    }

    private Column AsDeclared(JsonPlace entry, Dataset data, Column column)
    {
        if (entry.Find("values") is { } values)
        {
            return Recoding.ByValues(data, column, values, CodesOf(entry));
        }

        // A variable's missing codes are taken out when it is checked.
        bool isVariable = root.List("variables").Any(variable => variable.Path == entry.Path);
        return isVariable ? column : AsLabelled(entry, column);
    }

    private Column AsLabelled(JsonPlace group, Column column)
    {
        Column given = Recoding.WithoutMissing(column, CodesOf(group));
        return group.Find("labels") is { } labels
            ? Recoding.ByLabels(given, group.Find("order")?.Texts, labels.Texts)
            : given;
    }
}
