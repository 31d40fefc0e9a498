namespace Clinimetrics.Data;

/// <summary>
/// Finds all that keeps a supplied study from taking the place of the one that the notebooks were written for.
/// </summary>
internal sealed class ChapterFit(Study supplied, Study chapter)
{
    /// <summary>Every fault of loading, every declaration that is absent, and whatever the data do not have.</summary>
    /// <param name="supplied">A study file.</param>
    /// <param name="chapter">The chapter's study file.</param>
    public static IReadOnlyList<Phrase> Faults(string supplied, string chapter)
    {
        StudyFaults faults = new();
        if (faults.Try(() => JsonFile.Load(supplied, "study")) is not { } root)
        {
            return faults.All;
        }

        Study? study = faults.Try(() => StudyReader.ReadWhatIsSound(root, supplied, faults));
        IEnumerable<Phrase> undeclared = ChapterDeclarations.Absent(root, JsonFile.Load(chapter, "study"));
        IEnumerable<Phrase> unmet = study is null ? [] : new ChapterFit(study, Study.Load(chapter)).Unmet(faults);
        Phrase[] lacking = [.. undeclared, .. unmet];
        return lacking.Length == 0 ? faults.All : [.. faults.All, ChapterRefusals.Lacks(supplied, lacking)];
    }

    private static IEnumerable<(T Own, T Wanted)> Paired<T>(
        IEnumerable<T> own,
        IEnumerable<T> wanted,
        Func<T, string> name
    ) => wanted.Join(own, name, name, (theirs, ours) => (ours, theirs));

    private static bool HasAny(IEnumerable<double> values) => values.Any(double.IsFinite);

    private static IEnumerable<Phrase> OfScale(StudyScale own, StudyScale wanted, string visit)
    {
        bool isAlike =
            own.Instrument.Id == wanted.Instrument.Id
            && own.Responses.Names.SequenceEqual(wanted.Responses.Names)
            && wanted.Instrument.Subscales.All(own.Instrument.Subscales.Contains)
            && wanted.Scores.Names.All(own.Instrument.Scores.Select(score => score.Name).Contains);
        if (!isAlike)
        {
            yield return ChapterRefusals.OtherInstrument(wanted, visit);
            yield break;
        }

        string[] unanswered =
        [
            .. own.Columns.Where((_, j) => HasAny(wanted.Responses[j]) && !HasAny(own.Responses[j])),
        ];
        bool IsScored(StudyScale scale, string score) =>
            scale.Scores.Names.Contains(score) && HasAny(scale.Scores[score]);
        string[] unscored = [.. wanted.Scores.Names.Where(score => IsScored(wanted, score) && !IsScored(own, score))];
        if (unanswered.Length > 0)
        {
            yield return ChapterRefusals.NoAnswers(own, visit, unanswered);
        }
        else if (unscored.Length > 0)
        {
            yield return ChapterRefusals.NoScores(own, visit, unscored);
        }
    }

    private static IEnumerable<Phrase> OfGroup(StudyGroup own, StudyGroup wanted)
    {
        (Grouping ours, Grouping theirs) = (own.Grouping, wanted.Grouping);
        if (!ours.Levels.SequenceEqual(theirs.Levels))
        {
            return [ChapterRefusals.OtherLevels(wanted, own)];
        }

        string[] empty =
        [
            .. theirs.Levels.Where(level => theirs.RowsOf(level).Length > 0 && ours.RowsOf(level).Length == 0),
        ];
        return empty.Length == 0 ? [] : [ChapterRefusals.EmptyLevels(own, empty)];
    }

    /// <summary>Only what was loaded is looked at: the rest is listed as a fault or as undeclared.</summary>
    private IEnumerable<Phrase> Unmet(StudyFaults faults)
    {
        (Visit Own, Visit Wanted)[] visits = [.. Paired(supplied.Visits, chapter.Visits, visit => visit.Name)];
        IEnumerable<Phrase> ofScales =
            from visit in visits
            from scale in Paired(visit.Own.Scales, visit.Wanted.Scales, scale => scale.Name)
            from lack in OfScale(scale.Own, scale.Wanted, visit.Own.Name)
            select lack;
        IEnumerable<Phrase> ofVariables = Paired(supplied.Variables, chapter.Variables, variable => variable.Name)
            .Where(variable => !faults.IsListed(variable.Own.Name))
            .SelectMany(variable => OfVariable(variable.Wanted, visits));
        IEnumerable<Phrase> ofGroups = Paired(supplied.Groups, chapter.Groups, group => group.Name)
            .SelectMany(group => OfGroup(group.Own, group.Wanted));
        return [.. ofScales, .. SharedColumns(visits), .. ofVariables, .. ofGroups];
    }

    /// <summary>In a wide file, a visit without a map of its own would repeat another's answers.</summary>
    private static IEnumerable<Phrase> SharedColumns((Visit Own, Visit Wanted)[] visits) =>
        from visit in visits
        from scale in Paired(visit.Own.Scales, visit.Wanted.Scales, scale => scale.Name)
        from column in scale.Own.Columns
        group Tr($"{scale.Own.Name} at {visit.Own.Name}") by (visit.Own.Rows.Data, column) into readers
        where readers.Count() > 1
        group readers.Key.column by Phrase.Join(Tr(" and "), readers) into shared
        select ChapterRefusals.SharedColumns(shared.Key, [.. shared]);

    private IEnumerable<Phrase> OfVariable(StudyVariable wanted, (Visit Own, Visit Wanted)[] visits)
    {
        IEnumerable<Visit> asked = visits
            .Where(visit => StudyColumn.IsFilled(visit.Wanted.Rows.Find(wanted.Name)))
            .Select(visit => visit.Own);
        foreach (Visit visit in asked)
        {
            StudyFaults faults = new();
            StudyColumn? column = faults.Try(() => supplied.Columns.Locate(wanted.Name, visit));
            if (column is null || !StudyColumn.IsFilled(column.Column))
            {
                yield return ChapterRefusals.NoValues(wanted, visit.Name);
            }
            else if (!HasLegalValues(column, wanted))
            {
                yield return ChapterRefusals.OtherValues(wanted, column.Column);
            }
        }
    }

    /// <summary>
    /// A range may be wider than the chapter's. Codes must be its own, since notebooks count by them.
    /// </summary>
    private static bool HasLegalValues(StudyColumn column, StudyVariable wanted)
    {
        string[] given = [.. ColumnGroups.Keys(column.Column, new(column.MissingCodes)).OfType<string>().Distinct()];
        return wanted.Codes.Count > 0
            ? given.All(wanted.Codes.Select(code => ColumnGroups.Key(column.Column, code.Code)).Contains)
            : wanted.Range is null || given.All(value => Spelling.Number(value) is not null);
    }
}
