namespace Clinimetrics.Data;

/// <summary>Reads one of a study's "groups": the values of a column, the bands of a score, or cuts of either.</summary>
internal sealed class GroupReader(JsonPlace entry, StudyColumns columns)
{
    /// <summary>More cells than this outside the groups are another coding, and no slips to list one by one.</summary>
    private const int MostSlips = 5;

    private readonly string name = entry["name"].Text;
    private readonly JsonPlace? score = entry.Find("score"),
        cuts = entry.Find("cuts"),
        order = entry.Find("order");

    /// <summary>The groups are a column's values as they stand.</summary>
    private bool IsPlainColumn => StudyMappings.IsPlain(entry);

    public StudyGroup Read()
    {
        if (!IsPlainColumn && entry.Find("values") is { } values)
        {
            throw values.Mistake(
                Tr("groups from \"cuts\" or a \"score\" have no \"values\". Name them with \"labels\".")
            );
        }

        Phrase label = StudyReferences.LabelOf(entry);
        Grouping groups = entry.Blame(() => Labelled(Ordered(Groups())));
        return new(name, label, groups, TestsDif: entry.Find("dif")?.IsTrue ?? score is null)
        {
            IsFromScore = score is not null,
            IsIdentifier = IsPlainColumn && Identifiers.KindOf(columns.ColumnOf(entry).Column) is not null,
        };
    }

    private Grouping Groups()
    {
        if (score is null)
        {
            StudyColumn column = columns.ColumnOf(entry);
            return cuts is null
                ? OfValues(column)
                : Grouping.Cut(name, column.Numbers(), cuts.Numbers).With(name, column.Doubts());
        }

        if (columns.Score(score.Text, columns.VisitOf(entry.Find("visit"))) is not { } found)
        {
            throw score.Mistake(NameLookup.NoSuch([.. columns.ScoreNames.Distinct()], score.Text, Tr("score")));
        }

        Scores scores = found.Scale.Scores;
        return cuts is null ? scores.Bands(found.Score) : Grouping.Cut(name, scores[found.Score], cuts.Numbers);
    }

    private Grouping OfValues(StudyColumn column)
    {
        string[]? levels = order?.Texts ?? entry.Find("values")?.Members.Select(member => member.Key).ToArray();
        if (levels is null)
        {
            return column.Grouping();
        }

        string?[] keys = ColumnGroups.Keys(column.Column, new(column.MissingCodes));
        int[] outside = Recoding.RowsOutside(keys, levels.Select(level => ColumnGroups.Key(column.Column, level)));
        return outside.Length <= MostSlips
            ? column.Grouping(levels)
            : throw StudyRefusals.UnlistedValues(entry, column.Data, column.Column, outside, levels);
    }

    /// <summary>A plain column's groups were made in their order already.</summary>
    private Grouping Ordered(Grouping groups)
    {
        if (order is null || IsPlainColumn)
        {
            return groups;
        }

        int[] listed = [.. order.Elements.Select(level => level.IndexIn(groups.Levels, Tr("group"))).Distinct()];
        if (listed.Length != groups.Levels.Count)
        {
            throw order.Mistake(Tr($"this must list each of {string.Join(", ", groups.Levels)}."));
        }

        string[] levels = [.. listed.Select(code => groups.Levels[code])];
        return new(name, levels, groups.Codes.Select(code => Array.IndexOf(listed, code))) { Notes = groups.Notes };
    }

    private Grouping Labelled(Grouping groups)
    {
        if (entry.Find("labels") is not { } labels)
        {
            return groups.With(name, []);
        }

        string[] texts = labels.Texts;
        return texts.Length == groups.Levels.Count && texts.Distinct().Count() == texts.Length
            ? new(name, texts, groups.Codes) { Notes = groups.Notes, IsDeclared = true }
            : throw StudyRefusals.WrongLabels(labels, groups);
    }
}
