namespace Clinimetrics.Data;

/// <summary>What a supplied study lacks. Each is a line of the list that <see cref="Lacks"/> opens.</summary>
internal static class ChapterRefusals
{
    public static Phrase Lacks(string studyFile, Phrase[] lacking) =>
        Tr($"{studyFile} lacks what the notebooks use:\n  {Phrase.Join("\n  ", lacking)}");

    public static Phrase OtherInstrument(StudyScale wanted, string visit) =>
        Tr($"the scale {wanted.Name} at {visit}, with the items and scores of {wanted.Instrument.Id}");

    public static Phrase NoAnswers(StudyScale scale, string visit, string[] columns) =>
        Tr($"answers to {scale.Name} at {visit}: nobody has one in {Spelling.Some(columns)}");

    public static Phrase NoScores(StudyScale scale, string visit, string[] scores)
    {
        Instrument instrument = scale.Instrument;
        string[] extras =
        [
            .. instrument
                .Extras.Where(extra => instrument.ScoresUsing(extra).Intersect(scores).Any())
                .Select(extra => extra.Name),
        ];
        Phrase lack = Tr($"scores of {scale.Name} at {visit}: nobody has {Spelling.Some(scores)}");
        return extras.Length == 0 ? lack : Tr($"{lack}. Besides the items, scoring needs {string.Join(", ", extras)}");
    }

    public static Phrase SharedColumns(Phrase scales, string[] columns) =>
        Tr($"separate columns for {scales}, which share {Spelling.Some(columns, 3)}. Give each its own \"map\"");

    public static Phrase OtherLevels(StudyGroup wanted, StudyGroup own) =>
        Tr(
            $"the groups {wanted.Name} as {string.Join(", ", wanted.Grouping.Levels)}, in that order. Yours "
                + $"are {Spelling.Some(own.Grouping.Levels)}: say which is which under \"values\""
        );

    public static Phrase EmptyLevels(StudyGroup group, string[] levels) =>
        group.IsFromScore
            ? Tr($"patients in the groups {group.Name}: nobody is in {string.Join(", ", levels)}")
            : Tr(
                $"patients in the groups {group.Name}: nobody is in {string.Join(", ", levels)}. Check its \"values\""
            );

    public static Phrase NoValues(StudyVariable variable, string visit) =>
        Tr($"values of {variable.Name} at {visit}: nobody has one");

    public static Phrase OtherValues(StudyVariable wanted, Column column) =>
        Tr(
            $"the variable {wanted.Name} with the values {Codebook.Legal(wanted)}. The column {column.Name} "
                + $"has others: say what they mean under \"values\""
        );
}
