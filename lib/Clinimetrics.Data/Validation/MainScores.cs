namespace Clinimetrics.Data;

/// <summary>Where to start with a study that one does not know.</summary>
public static class MainScores
{
    /// <summary>Of the first scale that is no comparator, the score with the most items, as "scale.score".</summary>
    public static string MainScore(this Study study)
    {
        (StudyScale scale, ScoreDefinition score) = Find(study);
        return $"{scale.Name}.{score.Name}";
    }

    /// <summary>The items of <see cref="MainScore"/> at its first visit, all pointing one way.</summary>
    public static Responses MainItems(this Study study)
    {
        (StudyScale scale, ScoreDefinition score) = Find(study);
        return scale.Responses.Subscale(score.Name);
    }

    /// <summary>The groups that the study file has tested for differential item functioning.</summary>
    public static IReadOnlyList<Grouping> DifGroups(this Study study) =>
        [.. study.Groups.Where(group => group.TestsDif).Select(group => group.Grouping)];

    private static (StudyScale, ScoreDefinition) Find(Study study)
    {
        StudyScale scale = study.Visits.SelectMany(visit => visit.Scales).FirstOrDefault(each => !each.IsComparator)
            ?? throw new InputException(
                Tr("The study has no scale to validate. List one under \"scales\" that is no comparator.")
            );
        return (
            scale,
            scale
                .Instrument.Scores.OrderBy(score => score.Range is null)
                .ThenByDescending(score => score.Items.Count)
                .First()
        );
    }
}
