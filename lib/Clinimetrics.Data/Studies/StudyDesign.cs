namespace Clinimetrics.Data;

/// <summary>
/// Reads what a study compares: groups, retests, changes, anchors and hypotheses. Each is tried at once, so that a slip
/// is refused on loading.
/// </summary>
internal sealed class StudyDesign
{
    private readonly JsonPlace root;
    private readonly StudyColumns columns;

    public StudyDesign(JsonPlace root, StudyColumns columns)
    {
        (this.root, this.columns) = (root, columns);
        Groups =
        [
            .. StudyReader
                .Distinct(root.List("groups"))
                .Select(place => new StudyGroup(
                    place["name"].Text,
                    Label(place),
                    place.Blame(() => Group(place)),
                    place.Find("dif")?.IsTrue ?? place.Find("score") is null
                )
                {
                    IsFromScore = place.Find("score") is not null,
                    IsIdentifier =
                        place.Find("score") is null
                        && place.Find("cuts") is null
                        && Identifiers.KindOf(Column(place).Column) is not null,
                }),
        ];
    }

    public IReadOnlyList<StudyGroup> Groups { get; }

    public StudyRetest[] Retests() =>
        [
            .. root.List("retests")
                .Select(place =>
                {
                    (string first, string second) = Pair(place, "first", "second");
                    return new StudyRetest(
                        first,
                        second,
                        place.Find("stable") is { } stable ? stable.Blame(() => Stable(stable, second)) : null
                    );
                }),
        ];

    public StudyChange[] Changes() =>
        [
            .. root.List("changes")
                .Concat(root.List("anchors"))
                .Select(place => Pair(place, "before", "after"))
                .Distinct()
                .Select(pair => new StudyChange(pair.Item1, pair.Item2)),
        ];

    public StudyAnchor[] Anchors() =>
        [
            .. StudyReader
                .Distinct(root.List("anchors"))
                .Select(place =>
                    place.Blame(() =>
                    {
                        (string before, string after) = Pair(place, "before", "after");
                        StudyColumn column = Column(place, after);
                        Grouping answers = column.Grouping();
                        string[]? Levels(string key) =>
                            place.Find(key)?.Texts.Select(value => Level(answers, column.Column, value)).ToArray();
                        string[] improved = Levels("improved")!;
                        return improved.Intersect(answers.Levels).Any()
                            ? new StudyAnchor(
                                place["name"].Text,
                                Label(place),
                                before,
                                after,
                                improved,
                                Levels("notImproved"),
                                Anchor.Of(answers, improved, Levels("notImproved"), Levels("minimallyImproved"))
                            )
                            : throw place["improved"]
                                .Mistake(
                                    Tr(
                                        $"nobody gave these answers. {column.Column.Name} has: "
                                            + $"{Spelling.Some(answers.Levels)}."
                                    )
                                );
                    })
                ),
        ];

    public Hypothesis[] Hypotheses() =>
        [
            .. root.List("hypotheses")
                .Select(place =>
                    place.Blame(() =>
                    {
                        Hypothesis hypothesis = Hypothesis.Parse(place.Text);
                        _ = columns.Measures(hypothesis.Variables, Groups);
                        foreach (
                            StudyGroup group in Groups.Where(group =>
                                hypothesis.Terms.Any(term =>
                                    group.Name.Equals(term.Among, StringComparison.OrdinalIgnoreCase)
                                )
                            )
                        )
                        {
                            // A declared group counts 1, 2, 3 in its order, and the user may be thinking of the
                            // column's own codes.
                            double[] codes = columns.Has(group.Name)
                                ? [.. columns.Locate(group.Name).Column.Numbers]
                                : [];
                            if (
                                codes
                                    .Zip(group.Grouping.Codes)
                                    .Any(row =>
                                        row.Second >= 0 && !double.IsNaN(row.First) && row.First != row.Second + 1
                                    )
                            )
                            {
                                throw place.Mistake(
                                    Tr(
                                        $"'{group.Name}' is a group, numbered from 1 in its order, and a "
                                            + $"column with other codes. Write {group.Name}@{columns.Visits[0].Name} "
                                            + $"for the column."
                                    )
                                );
                            }
                        }

                        return hypothesis;
                    })
                ),
        ];

    private static Phrase Label(JsonPlace place) => place.Find("label")?.Phrase ?? place["name"].Text;

    /// <summary>The name that a value has among the groups, or the value itself when nobody has it.</summary>
    private static string Level(Grouping groups, Column column, string value) =>
        groups.Levels.FirstOrDefault(
            level => ColumnGroups.Key(column, level) == ColumnGroups.Key(column, value),
            value
        );

    private Visit? VisitOf(JsonPlace? name) => name?.Blame(() => columns.Visit(name.Text));

    private (string, string) Pair(JsonPlace place, string first, string second) =>
        (VisitOf(place[first])!.Name, VisitOf(place[second])!.Name) is var pair && pair.Item1 != pair.Item2
            ? pair
            : throw place[second].Mistake(Tr("this must be another visit."));

    private StudyColumn Column(JsonPlace place, string? usualVisit = null)
    {
        StudyColumn column = columns.Locate(
            (place.Find("column") ?? place["name"]).Text,
            VisitOf(place.Find("visit")) ?? (usualVisit is null ? null : columns.Visit(usualVisit))
        );
        return column with { MissingCodes = place.Find("missingCodes")?.Texts ?? column.MissingCodes };
    }

    private int[] Stable(JsonPlace place, string second)
    {
        StudyColumn column = Column(place, second);
        Grouping answers = column.Grouping();
        int[] rows =
        [
            .. place["values"]
                .Texts.Select(value => Level(answers, column.Column, value))
                .Intersect(answers.Levels)
                .SelectMany(answers.RowsOf)
                .Order(),
        ];
        return rows.Length > 0
            ? rows
            : throw place["values"]
                .Mistake(Tr($"nobody gave these answers. {column.Column.Name} has: {Spelling.Some(answers.Levels)}."));
    }

    private Grouping Group(JsonPlace place)
    {
        string name = place["name"].Text;
        (StudyScale Scale, string Score)? scored = place.Find("score") is not { } score
            ? null
            : columns.Score(score.Text, VisitOf(place.Find("visit")))
                ?? throw score.Mistake(
                    NameLookup.NoSuch(
                        [
                            .. columns
                                .Visits.SelectMany(visit => visit.Scales)
                                .SelectMany(scale =>
                                    scale.Instrument.Scores.Select(each => $"{scale.Name}.{each.Name}")
                                )
                                .Distinct(),
                        ],
                        score.Text,
                        Tr("score")
                    )
                );
        Grouping groups = (scored, place.Find("cuts")) switch
        {
            ({ } found, { } cuts) => Grouping.Cut(name, found.Scale.Scores[found.Score], cuts.Numbers),
            ({ } found, null) => found.Scale.Scores.Bands(found.Score),
            (null, { } cuts) => Grouping.Cut(name, Column(place).Numbers(), cuts.Numbers),
            _ => Column(place).Grouping(place.Find("order")?.Texts),
        };
        if (place.Find("order") is { } order && (scored is not null || place.Find("cuts") is not null))
        {
            int[] listed = [.. order.Elements.Select(level => level.IndexIn(groups.Levels, Tr("group"))).Distinct()];
            groups =
                listed.Length == groups.Levels.Count
                    ? new(
                        name,
                        [.. listed.Select(code => groups.Levels[code])],
                        groups.Codes.Select(code => Array.IndexOf(listed, code))
                    )
                    : throw order.Mistake(Tr($"this must list each of {string.Join(", ", groups.Levels)}."));
        }

        return place.Find("labels") is not { } labels ? new(name, groups.Levels, groups.Codes)
            : labels.Texts.Distinct().Count() == groups.Levels.Count && labels.Texts.Length == groups.Levels.Count
                ? new(name, labels.Texts, groups.Codes)
            : throw labels.Mistake(
                Tr(
                    $"there are {groups.Levels.Count} groups ({Spelling.Some(groups.Levels)}), so there must "
                        + $"be as many different labels."
                )
            );
    }
}
