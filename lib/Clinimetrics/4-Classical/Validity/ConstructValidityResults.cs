namespace Clinimetrics;

/// <summary>Hypotheses stated in advance, each confirmed or not.</summary>
/// <param name="Tested">
/// The hypotheses whose statistics are all defined; the base of <paramref name="ConfirmedPercent"/>.
/// </param>
public sealed record HypothesesResult(
    CorrelationMethod Method,
    IReadOnlyList<HypothesisOutcome> Hypotheses,
    int Tested,
    int Confirmed,
    double? ConfirmedPercent,
    IReadOnlyList<Finding> Findings
) : IResult;

/// <param name="Name">The hypothesis's own name, or H1, H2 … by its place.</param>
/// <param name="Confirmed">Null when a statistic is undefined.</param>
public sealed record HypothesisOutcome(
    string Name,
    string Statement,
    IReadOnlyList<ObservedStatistic> Observed,
    bool? Confirmed
);

/// <summary>A statistic that a hypothesis speaks of, with its sign, on the rows that have both variables.</summary>
public sealed record ObservedStatistic(string Statistic, string First, string Second, int N, IntervalEstimate Value)
{
    /// <summary>The rows that it is limited to, such as "surgery = 1".</summary>
    public string? Among { get; init; }

    public string Name => $"{Statistic}({First}, {Second}{(Among is null ? "" : $", {Among}")})";
}

/// <summary>The correlation of each score with each comparison measure, on the rows that have both.</summary>
public sealed record ValidityCorrelations(
    CorrelationMethod Method,
    IReadOnlyList<string> Scores,
    IReadOnlyList<string> Measures,
    IReadOnlyList<PairCorrelation> Pairs,
    IReadOnlyList<Finding> Findings
) : IResult
{
    public PairCorrelation this[string score, string measure] =>
        Pairs[
            (NameLookup.IndexOf(Measures, measure, Tr("measure")) * Scores.Count)
                + NameLookup.IndexOf(Scores, score, Tr("score"))
        ];
}
