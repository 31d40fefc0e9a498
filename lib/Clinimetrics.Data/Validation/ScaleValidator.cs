namespace Clinimetrics.Data;

/// <summary>Runs every analysis of one scale of a study.</summary>
/// <param name="isOneOfSeveral">Its scores' labels must then name it.</param>
internal sealed class ScaleValidator(
    Study study,
    string name,
    bool isOneOfSeveral,
    IReadOnlyList<StudyGroup> groups,
    ValidationOptions options,
    List<Finding> findings
)
{
    private readonly (Visit Visit, StudyScale Scale)[] given =
    [
        .. study.Visits.SelectMany(visit =>
            visit.Scales.Where(scale => scale.Name == name).Select(scale => (visit, scale))
        ),
    ];

    /// <summary>Two scores of the same items share their item analyses.</summary>
    private readonly Dictionary<string, ItemAnalyses> explored = [];

    private StudyScale First => given[0].Scale;

    public ScaleValidation Run()
    {
        VisitScores[] distributions = [.. given.Select(each => Distribution(each.Visit, each.Scale))];
        findings.AddRange(First.Scores.Definitions.SelectMany(score => score.Caveats));
        ScoreValidation[] scores = [.. First.Scores.Definitions.Select(score => Validate(score, distributions))];
        CfaResult? subscales = Subscales();
        return new(name, First.Label, First.Instrument.Citation, given[0].Visit.Name, distributions, subscales, scores);
    }

    private static VisitScores Distribution(Visit visit, StudyScale scale) =>
        new(visit.Name, visit.Label, Descriptives.Of(scale.Scores.AsResponses()));

    private ScoreValidation Validate(ScoreDefinition score, VisitScores[] distributions)
    {
        string fullName = $"{name}.{score.Name}";
        Phrase label = isOneOfSeveral ? Phrase.Of($"{name}: {score.Label}") : score.Label;
        options.Cancellation.ThrowIfCancellationRequested();
        options.Progress?.Report(fullName);

        List<Finding> own = [];
        Attempts attempts = new(own);
        (ItemAnalyses? items, bool isFirstOfItsItems) = Explore(score, attempts);
        if (items is null)
        {
            own.Add(ValidationFindings.NoItemAnalyses());
        }

        ScoreOverTime overTime = new(score, given, options, attempts);
        VisitPair<AgreementResult>[] retests = overTime.Retests(study);
        GroupComparison[] comparisons = CompareGroups(score, attempts);
        double? sem = retests.Select(retest => retest.Result.SemAgreement).FirstOrDefault(value => value > 0);
        VisitPair<ChangeResult>[] changes = overTime.Changes(study, sem);

        ScoreValidation result = new(
            fullName,
            score.Name,
            label,
            score.HigherIsBetter,
            items?.Exploration,
            items?.Efa,
            retests,
            comparisons,
            changes
        );
        own.AddRange(Highlights.Of(result, distributions, isFirstOfItsItems, study.Findings));
        findings.AddRange(own.Select(finding => Attempts.About(label, finding) with { Item = fullName }));
        return result;
    }

    /// <summary>No analyses for a score of one item, or for one without a fixed range.</summary>
    private (ItemAnalyses? Analyses, bool IsFirstOfItsItems) Explore(ScoreDefinition score, Attempts attempts)
    {
        if (score.Items.Count < 2 || score.Range is null)
        {
            return (null, false);
        }

        string items = string.Join('\n', First.Instrument.SetOf(score.Name));
        if (explored.TryGetValue(items, out ItemAnalyses? earlier))
        {
            return (earlier, false);
        }

        explored[items] = ItemAnalyses.Of(First.Responses.Subscale(score.Name), groups, options, attempts);
        return (explored[items], true);
    }

    private GroupComparison[] CompareGroups(ScoreDefinition score, Attempts attempts)
    {
        GroupComparison? Compare(StudyGroup group) =>
            attempts.Run(Tr($"The comparison by {group.Name}"), () =>
                KnownGroups.Compare(First.Scores.AsResponses(score.Name), group.Grouping).Scores[0]
            );
        return [.. groups.Select(Compare).OfType<GroupComparison>()];
    }

    /// <summary>The subscales that make up the whole score, if they share no item and each has at least two.</summary>
    private CfaResult? Subscales()
    {
        Instrument instrument = First.Instrument;
        ScoreDefinition? whole = instrument.Scores.FirstOrDefault(score => score.Name == instrument.WholeScale)
            ?? instrument.Scores.FirstOrDefault(score => score.Parts.Count > 1);
        (string Name, IReadOnlyList<string> Items)[] parts =
        [
            .. whole?.Parts.Select(part => (part, instrument[part].Items)) ?? [],
        ];
        if (
            parts.Length < 2
            || parts.Any(part => part.Items.Count < 2)
            || parts.Sum(part => part.Items.Count) != whole!.Items.Count
        )
        {
            return null;
        }

        options.Progress?.Report($"{name}: the subscales together");
        Responses items = First.Responses.Subscale(whole.Name);
        return new Attempts(findings).Run(Tr($"The CFA of {name}'s subscales"), () =>
            Cfa.Factors(items, parts, ItemExplorer.CfaOptionsFor(items, options.Models))
        );
    }
}
