using Clinimetrics.Numerics;

namespace Clinimetrics.Data;

/// <summary>A whole validation study in one call.</summary>
public static class Validation
{
    private const int MostGroups = 20;

    /// <summary>
    /// Runs all that the study's data allow for each scale that is no comparator: gaps, floor and ceiling, EFA, CFA,
    /// Rasch, internal consistency, DIF, test–retest, hypotheses, known groups, responsiveness and minimal important
    /// change. It then rates each property of each score.
    /// </summary>
    public static ValidationResult Of(Study study, ValidationOptions? options = null)
    {
        options ??= new();
        string[] names =
        [
            .. study
                .Visits.SelectMany(visit => visit.Scales)
                .Where(scale => !scale.IsComparator)
                .Select(scale => scale.Name)
                .Distinct(),
        ];
        if (names.Length == 0 || study.Ids.Count == 0 || options.Replicates < 1)
        {
            throw new InputException(
                names.Length == 0
                    ? "The study has no scale to validate. List one under \"scales\" that is no comparator."
                : study.Ids.Count == 0 ? "The study has no patients."
                : "The number of replicates must be at least 1."
            );
        }

        List<Finding> findings = [.. study.Findings];
        Attempts attempts = new(findings);
        StudyGroup[] groups = [.. study.Groups.Where(group => IsReportable(group, attempts))];
        ScaleValidation[] scales =
        [
            .. names.Select(name => new ScaleValidator(study, name, names.Length > 1, groups, options, findings).Run()),
        ];
        HypothesesResult? hypotheses =
            study.Hypotheses.Count == 0
                ? null
                : attempts.Run(Tr("The test of hypotheses"), () =>
                    ConstructValidity.Test(
                        study.Measures([.. study.Hypotheses.SelectMany(hypothesis => hypothesis.Variables).Distinct()]),
                        study.Hypotheses,
                        options.Correlation
                    )
                );
        findings.AddRange(hypotheses?.Findings ?? []);
        BaselineResult? sample = Sample(study, groups, attempts);
        HypothesesResult? named = hypotheses is null ? null : WithFullNames(hypotheses, study);
        HashSet<string> known =
        [
            .. groups
                .Where(group =>
                    group.IsFromScore || study.Hypotheses.Any(hypothesis => hypothesis.Variables.Contains(group.Name))
                )
                .Select(group => group.Name),
        ];
        CriteriaRatings ratings = (options.Criteria ?? CriteriaSets.Cosmin2018).Rate([
            .. scales.SelectMany(scale => scale.Scores.Select(score => EvidenceOn(score, scale, named, known))),
        ]);
        return new(
            1,
            study.Title,
            study.IsSynthetic,
            [.. study.Files.Select(file => Path.GetFileName(file))],
            options,
            study.Ids.Count,
            Counts(study, names),
            sample,
            scales,
            hypotheses,
            ratings,
            [.. findings.Distinct()]
        )
        {
            Paths = study.Files,
            Labels = Labels(study),
            Rows = options.PatientRows ? Rows(study, names) : null,
        };
    }

    private static Dictionary<string, Phrase> Labels(Study study) =>
        study
            .Groups.Select(group => (Key: group.Name, Label: (Phrase?)group.Label))
            .Concat(study.Variables.Select(variable => (Key: variable.Name, variable.Label)))
            .Concat(
                study.Variables.SelectMany(variable =>
                    variable.Codes.Select(code =>
                        (
                            Key: $"{variable.Name}={(Spelling.Number(code.Code) is null ? code.Code : code.Meaning.English)}",
                            Label: (Phrase?)code.Meaning
                        )
                    )
                )
            )
            .Where(each => each.Label is not null && each.Label != each.Key)
            .DistinctBy(each => each.Key)
            .ToDictionary(each => each.Key, each => each.Label!);

    private static bool IsReportable(StudyGroup group, Attempts attempts)
    {
        if (group.IsIdentifier || group.Grouping.Levels.Count > MostGroups)
        {
            attempts.Skip(
                Tr(
                    $"{group.Name} was not used for groups: it looks like a direct identifier, or has more "
                        + $"than {MostGroups} values. A number can be cut into groups with \"cuts\"."
                )
            );
        }

        return !group.IsIdentifier && group.Grouping.Levels.Count <= MostGroups;
    }

    private static BaselineResult? Sample(Study study, StudyGroup[] groups, Attempts attempts)
    {
        (StudyVariable Variable, StudyColumn Column)[] plain =
        [
            .. study
                .Variables.DistinctBy(variable => variable.Name)
                .Where(variable =>
                    (variable.Range is not null || variable.Codes.Count is > 0 and <= MostGroups)
                    && !(variable.Codes.Count > 0 && groups.Any(group => group.Name == variable.Name))
                )
                .Select(variable => (Variable: variable, Column: study.Columns.Locate(variable.Name)))
                .Where(each => Identifiers.KindOf(each.Column.Column) is null),
        ];
        return plain.Length + groups.Length == 0
            ? null
            : attempts.Run(Tr("The description of the sample"), () =>
                Baseline.Table(
                    [
                        .. plain.Select(each =>
                            each.Variable.Range is null
                                ? Characteristic.Counts(each.Column.Grouping())
                                : Characteristic.Mean(each.Variable.Name, each.Column.Numbers())
                        ),
                        .. groups.Select(group => Characteristic.Counts(group.Grouping)),
                    ],
                    about: [.. study.Findings.Where(finding => finding.Code == FindingCodes.Synthetic)]
                )
            );
    }

    private static VisitCount[] Counts(Study study, string[] names) =>
        [
            .. from name in names
            from visit in study.Visits
            from scale in visit.Scales
            where scale.Name == name
            let counts = scale.Responses.AnswerCounts()
            select new VisitCount(
                name,
                visit.Name,
                visit.Label,
                counts.Count(count => count > 0),
                counts.Count(count => count == scale.Responses.ItemCount)
            ),
        ];

    /// <summary>
    /// A hypothesis may call a score "total", or by its scale alone. Under its full name it counts for that score and
    /// no other.
    /// </summary>
    private static HypothesesResult WithFullNames(HypothesesResult result, Study study)
    {
        string Full(string variable) =>
            variable.Split('@', 2) is var parts
            && study.Columns.Score(parts[0], parts.Length == 1 ? null : study.Visit(parts[1].Split("..")[0]))
                is { } found
                ? string.Join('@', parts.Skip(1).Prepend($"{found.Scale.Name}.{found.Score}"))
                : $"({variable})";
        return result with
        {
            Hypotheses =
            [
                .. result.Hypotheses.Select(outcome =>
                    outcome with
                    {
                        Observed =
                        [
                            .. outcome.Observed.Select(seen =>
                                seen with
                                {
                                    First = Full(seen.First),
                                    Second = Full(seen.Second),
                                }
                            ),
                        ],
                    }
                ),
            ],
        };
    }

    /// <param name="known">
    /// The groupings that were expected to differ. The rest, such as sex, are no test of validity.
    /// </param>
    private static Evidence EvidenceOn(
        ScoreValidation score,
        ScaleValidation scale,
        HypothesesResult? hypotheses,
        HashSet<string> known
    )
    {
        ItemDescriptives? spread = scale.Distributions[0].Scores.Items.FirstOrDefault(item => item.Name == score.Score);
        Evidence evidence = Evidence.Of(
            score.Name,
            [
                score.Items?.Descriptives,
                score.Items?.Reliability,
                score.Items?.Cfa,
                score.Items?.Rasch,
                score.Efa,
                hypotheses,
                .. score.Items?.Dif ?? [],
                .. score.Retests.Select(pair => pair.Result),
                .. score.Groups.Where(groups => known.Contains(groups.GroupedBy)),
                .. score.Changes.Select(pair => pair.Result),
            ]
        );
        return spread?.Range is null
            ? evidence
            : evidence.With(Indicator.Floor, spread.FloorPercent).With(Indicator.Ceiling, spread.CeilingPercent);
    }

    private static PatientScores[] Rows(Study study, string[] names)
    {
        (string Name, IReadOnlyList<double> Values)[] columns =
        [
            .. study.Visits.SelectMany(visit =>
                visit
                    .Scales.Where(scale => names.Contains(scale.Name))
                    .SelectMany(scale =>
                        scale.Scores.Names.Select(score =>
                            ($"{scale.Name}.{score}@{visit.Name}", (IReadOnlyList<double>)scale.Scores[score])
                        )
                    )
            ),
        ];
        return
        [
            .. study.Ids.Select(
                (id, row) =>
                    new PatientScores(
                        study.IdsIdentify ? Spelling.Of(row + 1) : id,
                        columns.ToDictionary(column => column.Name, column => column.Values[row].Defined())
                    )
            ),
        ];
    }
}
