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

/// <summary>Does a score relate to other measures as its meaning says that it should?</summary>
public static class ConstructValidity
{
    /// <summary>
    /// Counts the hypotheses that the point estimates confirm, as COSMIN asks: it is the direction and size that are
    /// judged, not a p value. Each statistic uses the rows that have both of its variables.
    /// </summary>
    public static HypothesesResult Test(
        Responses variables,
        IReadOnlyList<Hypothesis> hypotheses,
        CorrelationMethod method = CorrelationMethod.Spearman
    )
    {
        CheckMethod(method);
        List<Finding> findings = [.. variables.Findings];
        HypothesisOutcome[] outcomes =
        [
            .. hypotheses.Select(
                (hypothesis, place) =>
                {
                    string name = hypothesis.Name ?? $"H{place + 1}";
                    ObservedStatistic?[] observed =
                    [
                        .. hypothesis.Terms.Select(term =>
                            term.Statistic is null ? null : Observe(variables, term, method, name, findings)
                        ),
                    ];
                    double?[] values = [.. hypothesis.Terms.Zip(observed, (term, seen) => term.Offset
                            + (
                                seen is null ? 0
                                : term.IsAbsolute && seen.Value.Estimate < 0 ? -seen.Value.Estimate
                                : seen.Value.Estimate
                            ))];
                    bool? confirmed = values.Contains(null)
                        ? null
                        : hypothesis
                            .Signs.Index()
                            .All(at => at.Item.Holds(values[at.Index]!.Value, values[at.Index + 1]!.Value));
                    return new HypothesisOutcome(
                        name,
                        hypothesis.Statement,
                        [.. observed.OfType<ObservedStatistic>()],
                        confirmed
                    );
                }
            ),
        ];
        int tested = outcomes.Count(outcome => outcome.Confirmed is not null),
            met = outcomes.Count(outcome => outcome.Confirmed == true);
        if (tested == 0)
        {
            findings.Add(Finding.Undefined(Tr("The share confirmed"), Tr("no hypothesis could be tested")));
        }

        return new(method, outcomes, tested, met, tested == 0 ? null : 100.0 * met / tested, findings);
    }

    /// <summary>
    /// The table of convergent and discriminant validity: every score against every comparison measure. Rows must be
    /// the same patients.
    /// </summary>
    public static ValidityCorrelations Correlations(
        Responses scores,
        Responses measures,
        CorrelationMethod method = CorrelationMethod.Spearman
    )
    {
        CheckMethod(method);
        PairCorrelation[] pairs =
        [
            .. measures.Names.SelectMany(measure =>
                scores.Names.Select(score =>
                    Correlate(scores[score], measures[measure], method) with
                    {
                        First = score,
                        Second = measure,
                        Findings = [],
                    }
                )
            ),
        ];
        return new(
            method,
            scores.Names,
            measures.Names,
            pairs,
            [
                .. scores.Findings.Union(measures.Findings),
                .. pairs
                    .Where(pair => pair.Estimate is null)
                    .Select(pair => Finding.Undefined($"r({pair.First}, {pair.Second})", TooLittle(pair.N))),
            ]
        );
    }

    internal static void CheckMethod(CorrelationMethod method)
    {
        if (method is not (CorrelationMethod.Pearson or CorrelationMethod.Spearman))
        {
            throw new InputException(Tr($"Scores are correlated by Pearson's or Spearman's method, not {method}."));
        }
    }

    private static PairCorrelation Correlate(
        IReadOnlyList<double> x,
        IReadOnlyList<double> y,
        CorrelationMethod method
    ) => method == CorrelationMethod.Pearson ? Correlation.Pearson(x, y) : Correlation.Spearman(x, y);

    private static Phrase TooLittle(int n) =>
        n < 3 ? Tr("too few rows have both values") : Tr("the values do not vary enough");

    private static ObservedStatistic Observe(
        Responses variables,
        Hypothesis.Term term,
        CorrelationMethod method,
        string hypothesis,
        List<Finding> findings
    )
    {
        Responses rows =
            term.Among is { } among && variables[among] is var codes
                ? variables.Where(row => codes[row] == term.Code)
                : variables;
        IReadOnlyList<double> first = rows[term.First],
            second = rows[term.Second];
        ObservedStatistic Seen(int n, IntervalEstimate value) =>
            new(term.Statistic!, term.First, term.Second, n, value)
            {
                Among = term.Among is null ? null : FormattableString.Invariant($"{term.Among} = {term.Code}"),
            };
        ObservedStatistic observed;
        if (term.Statistic == "r")
        {
            PairCorrelation pair = Correlate(first, second, method);
            observed = Seen(pair.N, pair.ToInterval());
        }
        else if (term.Statistic is "ses" or "srm")
        {
            ChangeResult change = Responsiveness.Of(first, second);
            observed = Seen(change.N, term.Statistic == "ses" ? change.Intervals.Ses : change.Intervals.Srm);
        }
        else
        {
            GroupComparison groups = KnownGroups.Compare(first, Grouping.Of(term.Second, second));
            observed =
                term.Statistic == "trend" ? Seen(groups.N, new(groups.Jonckheere?.Z, null, null))
                : groups.Groups.Count <= 2 ? Seen(groups.N, groups.CohensD)
                : throw new InputException(
                    Tr(
                        $"{hypothesis}: d compares two groups, and {term.Second} has {groups.Groups.Count}. "
                            + $"Use trend({term.First}, {term.Second})."
                    )
                );
        }

        if (observed.Value.Estimate is null)
        {
            findings.Add(Finding.Undefined($"{hypothesis}, {observed.Name}", TooLittle(observed.N)));
        }
        else if (term.Statistic == "r" && observed.Value.Lower is null)
        {
            findings.Add(
                Finding.Undefined(
                    Tr($"{hypothesis}, the interval of {observed.Name}"),
                    Tr("it needs four rows with both values")
                )
            );
        }

        return observed;
    }
}
