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
    private const int ParallelReplicates = 100;

    /// <summary>
    /// In people × items. Beyond it the simulated ranges of Rasch fit are so narrow that every item falls outside them,
    /// and they take minutes.
    /// </summary>
    private const int MostAnswersSimulated = 25_000;

    private readonly (Visit Visit, StudyScale Scale)[] given =
    [
        .. study.Visits.SelectMany(visit =>
            visit.Scales.Where(scale => scale.Name == name).Select(scale => (visit, scale))
        ),
    ];

    /// <summary>Two scores of the same items share their item analyses.</summary>
    private readonly Dictionary<string, (ItemExploration?, EfaResult?)> explored = [];

    private StudyScale First => given[0].Scale;

    public ScaleValidation Run()
    {
        VisitScores[] distributions =
        [
            .. given.Select(each => new VisitScores(
                each.Visit.Name,
                each.Visit.Label,
                Descriptives.Of(each.Scale.Scores.AsResponses())
            )),
        ];
        findings.AddRange(First.Scores.Definitions.SelectMany(score => score.Caveats));
        ScoreValidation[] scores = [.. First.Scores.Definitions.Select(score => Validate(score, distributions))];
        return new(
            name,
            First.Label,
            First.Instrument.Citation,
            given[0].Visit.Name,
            distributions,
            Subscales(),
            scores
        );
    }

    private Replication Replication(int count) => new(count, options.Seed) { Cancellation = options.Cancellation };

    private ScoreValidation Validate(ScoreDefinition score, VisitScores[] distributions)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        options.Progress?.Report($"{name}.{score.Name}");
        List<Finding> own = [];
        Attempts attempts = new(own);
        string items = string.Join('\n', First.Instrument.SetOf(score.Name));
        bool isFirstOfItsItems = score is { Items.Count: > 1, Range: not null } && !explored.ContainsKey(items);
        (ItemExploration? exploration, EfaResult? efa) =
            isFirstOfItsItems ? explored[items] = Explore(score, attempts)
            : score.Range is null ? default
            : explored.GetValueOrDefault(items);
        if (score.Items.Count < 2 || score.Range is null)
        {
            own.Add(
                new(
                    "no-item-analyses",
                    Tr(
                        "It is a single item, or is set against a norm, so structure, internal consistency "
                            + "and DIF do not apply to it. Their ratings stay indeterminate."
                    )
                )
            );
        }

        VisitPair<AgreementResult>[] retests =
        [
            .. study.Retests.Select(retest => Retest(score, retest, attempts)).OfType<VisitPair<AgreementResult>>(),
        ];
        double? sem = retests.Select(retest => retest.Result.SemAgreement).FirstOrDefault(value => value > 0);
        ScoreValidation result = new(
            $"{name}.{score.Name}",
            score.Name,
            isOneOfSeveral ? Phrase.Of($"{name}: {score.Label}") : score.Label,
            score.HigherIsBetter,
            exploration,
            efa,
            retests,
            [
                .. groups
                    .Select(group =>
                        attempts.Run(Tr($"The comparison by {group.Name}"), () =>
                            KnownGroups.Compare(First.Scores.AsResponses(score.Name), group.Grouping).Scores[0]
                        )
                    )
                    .OfType<GroupComparison>(),
            ],
            [.. study.Changes.SelectMany(change => Changes(score, change, sem, attempts))]
        );
        findings.AddRange(
            own.Concat(Highlights.Of(result, distributions, isFirstOfItsItems, study.Findings))
                .Select(finding => Attempts.About(result.Label, finding) with { Item = result.Name })
        );
        return result;
    }

    private (ItemExploration?, EfaResult?) Explore(ScoreDefinition score, Attempts attempts)
    {
        Responses items = First.Responses.Subscale(score.Name);
        ItemExploration? exploration = attempts.Run(Tr("The analysis of the items"), () =>
            ItemExplorer.Of(
                items,
                options.Models,
                [.. groups.Where(group => group.TestsDif).Select(group => group.Grouping)]
            )
        );
        if (
            exploration?.Rasch is { Convergence.Converged: true } rasch
            && items.ItemCount > 2
            && (long)rasch.N * items.ItemCount <= MostAnswersSimulated
        )
        {
            exploration = exploration with
            {
                Rasch = attempts.Run(Tr("The simulation of Rasch fit"), () =>
                    rasch.WithCutOffs(Replication(options.Replicates))
                ) ?? rasch,
            };
        }

        bool isOrdinal = ItemExplorer.CfaOptionsFor(items, new()).Estimator == CfaEstimator.Wlsmv;
        EfaOptions exploratory = new()
        {
            Extraction = Extraction.PrincipalAxes,
            Rotation = Rotation.Oblimin,
            Retention = Retention.Parallel,
            Correlation = isOrdinal ? CorrelationMethod.Polychoric : CorrelationMethod.Pearson,
            Continuous = isOrdinal ? ItemExplorer.ManyValued(items) : [],
        };
        return (
            exploration,
            items.ItemCount < 3
                ? null
                : attempts.Run(Tr("The EFA"), () => Efa.Fit(items, exploratory, Replication(ParallelReplicates)))
        );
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

    /// <summary>Null when the scale was not given at that visit, or this score cannot be computed there.</summary>
    private Responses? At(string visit, ScoreDefinition score) =>
        Array.Find(given, each => each.Visit.Name == visit).Scale?.Scores is { } scores
        && scores.Names.Contains(score.Name)
            ? scores.AsResponses(score.Name)
            : null;

    private VisitPair<AgreementResult>? Retest(ScoreDefinition score, StudyRetest retest, Attempts attempts)
    {
        Responses? Stable(string visit) =>
            retest.StableRows is { } rows ? At(visit, score)?.Rows(rows) : At(visit, score);
        return
            (Stable(retest.First), Stable(retest.Second)) is ({ } first, { } second)
            && attempts.Run(Tr("The retest"), () => Agreement.Retest(first, second).Items[0].Agreement) is { } agreement
            ? new(
                retest.First,
                retest.Second,
                agreement with
                {
                    Measurements = [retest.First, retest.Second],
                    Findings = [.. first.Findings, .. agreement.Findings],
                }
            )
            : null;
    }

    /// <summary>One result for each anchor of this pair of visits, or one without any.</summary>
    private IEnumerable<VisitPair<ChangeResult>> Changes(
        ScoreDefinition score,
        StudyChange change,
        double? sem,
        Attempts attempts
    )
    {
        if ((At(change.Before, score), At(change.After, score)) is not ({ } before, { } after))
        {
            return [];
        }

        ChangeOptions settings = new()
        {
            LowerIsBetter = score.HigherIsBetter == false,
            Sem = sem,
            Bootstrap = Replication(options.Replicates),
        };
        return study
            .Anchors.Where(anchor => (anchor.Before, anchor.After) == (change.Before, change.After))
            .Select(Anchor? (anchor) => anchor.Anchor)
            .DefaultIfEmpty()
            .Select(anchor =>
                attempts.Run(Tr("The analysis of change"), () =>
                    Responsiveness.Of(before, after, settings with { Anchor = anchor }).Scores[0]
                )
            )
            .OfType<ChangeResult>()
            .Select(result => new VisitPair<ChangeResult>(change.Before, change.After, result));
    }
}
