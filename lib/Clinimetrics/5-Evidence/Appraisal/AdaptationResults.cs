namespace Clinimetrics;

public enum AdaptationProtocol
{
    /// <summary>The six stages of the IQOLA project, as the shoulder thesis followed them.</summary>
    Iqola,

    /// <summary>ISPOR's ten stages, as the Argentine Constant–Murley study lists them.</summary>
    Ispor,
}

public enum StageStatus
{
    NotReported,
    Done,

    /// <summary>Carried out as part of other stages.</summary>
    Merged,
    Omitted,
}

/// <summary>What a team did at one stage, numbered from 1.</summary>
/// <param name="People">The translators, reviewers or respondents who took part.</param>
public sealed record AdaptationEntry(int Stage, StageStatus Status, string Note = "", int? People = null);

/// <param name="FewestPeople">How many the protocol asks for, where it says.</param>
public sealed record AdaptationStage(
    int Number,
    Phrase Name,
    int? FewestPeople,
    StageStatus Status,
    int? People,
    string Note
);

/// <summary>
/// The record of a cross-cultural adaptation, stage by stage. Each departure from the protocol is a finding.
/// </summary>
public sealed record AdaptationRecord(
    string Name,
    AdaptationProtocol Protocol,
    IReadOnlyList<AdaptationStage> Stages,
    IReadOnlyList<Finding> Findings
) : IResult;

/// <summary>How many of those asked accepted, or understood, one part of a questionnaire.</summary>
/// <param name="Share">
/// With its exact (Clopper–Pearson) 95% interval, which shows how little a small panel proves.
/// </param>
/// <param name="Median">The median rating, for a panel's ratings.</param>
public sealed record AdaptationItem(string Name, int Count, int N, IntervalEstimate Share, bool Passes, double? Median);

/// <summary>A panel's ratings of a back-translation, item by item.</summary>
public sealed record ConsensusResult(
    double Required,
    IReadOnlyList<AdaptationItem> Items,
    IReadOnlyList<Finding> Findings
) : IResult;

/// <summary>The outcome of cognitive interviews, item by item.</summary>
public sealed record ComprehensionResult(
    double Required,
    IReadOnlyList<AdaptationItem> Items,
    IReadOnlyList<Finding> Findings
) : IResult;
