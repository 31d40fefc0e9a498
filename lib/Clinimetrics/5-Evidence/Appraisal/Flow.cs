namespace Clinimetrics;

/// <summary>A reason for leaving, or a group into which a stage is divided.</summary>
public sealed record FlowPart(Phrase Label, int Count)
{
    public static implicit operator FlowPart((string Label, int Count) part) => new(part.Label, part.Count);
}

/// <summary>Those who left, or joined, between two stages.</summary>
/// <param name="PartsAgree">False when the reasons do not sum to the count.</param>
public sealed record FlowChange(
    Phrase Label,
    int Count,
    bool IsAdded,
    IReadOnlyList<FlowPart> Reasons,
    bool PartsAgree
);

/// <summary>One box on the main line of a flow diagram.</summary>
/// <param name="Expected">The stage before, less those who left and plus those who joined.</param>
/// <param name="Changes">What happened since the stage before.</param>
public sealed record FlowStage(Phrase Label, int Count, int Expected, IReadOnlyList<FlowChange> Changes)
{
    public IReadOnlyList<FlowPart> Groups { get; init; } = [];

    /// <summary>False when the groups do not sum to the count.</summary>
    public bool GroupsAgree { get; init; } = true;
}

/// <summary>
/// The flow of records through a review, or of participants through a study. Counts are drawn as they are given, and
/// each one that does not follow from the others becomes a finding with its arithmetic. Every step returns a new value.
/// </summary>
public sealed record Flow : IResult
{
    private Flow(Phrase title) => Title = title;

    public Phrase Title { get; }

    public IReadOnlyList<FlowStage> Stages { get; private init; } = [];

    /// <summary>Changes that no stage follows yet.</summary>
    public IReadOnlyList<FlowChange> Pending { get; private init; } = [];

    public IReadOnlyList<Finding> Findings { get; private init; } = [];

    public bool IsConsistent => Findings.Count == 0;

    /// <summary>Begins a diagram with its first box.</summary>
    public static Flow Start(Phrase label, int count, Phrase? title = null) =>
        new(title ?? Tr("Flow diagram")) { Stages = [new(label, Checked(label, count), count, [])] };

    /// <summary>Those who leave before the next stage. The reasons, if any, must sum to the count.</summary>
    public Flow Exclude(Phrase label, int count, params IReadOnlyList<FlowPart> reasons) =>
        Change(label, count, added: false, reasons, overlapping: false);

    /// <summary>
    /// As <see cref="Exclude"/>, where one person or record can have several reasons. They must then cover the count,
    /// and none may pass it.
    /// </summary>
    public Flow ExcludeForAny(Phrase label, int count, params IReadOnlyList<FlowPart> reasons) =>
        Change(label, count, added: false, reasons, overlapping: true);

    /// <summary>Those who join before the next stage, such as articles found by hand.</summary>
    public Flow Add(Phrase label, int count, params IReadOnlyList<FlowPart> sources) =>
        Change(label, count, added: true, sources, overlapping: false);

    /// <summary>The next box. A count that is given is checked; without one, it is worked out.</summary>
    /// <exception cref="InputException">No count is given, and more have left than there were.</exception>
    public Flow Then(Phrase label, int? count = null)
    {
        int expected = Stages[^1].Count + Pending.Sum(change => change.IsAdded ? change.Count : -change.Count);
        FlowStage stage = new(label, Checked(label, count ?? expected), expected, Pending);
        Flow next = this with { Stages = [.. Stages, stage], Pending = [] };
        return stage.Count == expected ? next : next.With(FlowFindings.StageDoesNotFollow(stage, Stages[^1].Count));
    }

    /// <summary>Divides the last stage into groups, which must sum to it.</summary>
    public Flow Split(params IReadOnlyList<FlowPart> groups)
    {
        FlowStage last = Stages[^1];
        if (Pending.Count > 0 || last.Groups.Count > 0)
        {
            throw FlowRefusals.MisplacedSplit(last.Label);
        }

        bool agree = groups.Sum(group => Checked(group.Label, group.Count)) == last.Count;
        FlowStage divided = last with { Groups = [.. groups], GroupsAgree = agree };
        Flow next = this with { Stages = [.. Stages.SkipLast(1), divided] };
        return agree ? next : next.With(FlowFindings.PartsDoNotSum(last.Label, last.Count, groups));
    }

    private static int Checked(Phrase label, int count) =>
        count >= 0 ? count : throw FlowRefusals.NegativeCount(label, count);

    private Flow Change(Phrase label, int count, bool added, IReadOnlyList<FlowPart> parts, bool overlapping)
    {
        int sum = parts.Sum(part => Checked(part.Label, part.Count));
        bool sumFits = parts.Count == 0 || (overlapping ? sum >= count : sum == count);
        FlowPart[] tooLarge = [.. parts.Where(part => part.Count > count)];
        FlowChange change = new(label, Checked(label, count), added, [.. parts], sumFits && tooLarge.Length == 0);
        Flow next = this with { Pending = [.. Pending, change] };
        if (!sumFits)
        {
            return next.With(FlowFindings.PartsDoNotSum(label, count, parts));
        }

        return tooLarge is [var first, ..] ? next.With(FlowFindings.PartPassesWhole(label, count, first)) : next;
    }

    private Flow With(Finding mismatch) => this with { Findings = [.. Findings, mismatch] };
}
