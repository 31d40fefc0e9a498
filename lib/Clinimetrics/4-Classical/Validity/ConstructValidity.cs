namespace Clinimetrics;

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
        HypothesisOutcome Outcome(Hypothesis hypothesis, int place) =>
            Judge(variables, hypothesis, hypothesis.Name ?? $"H{place + 1}", method, findings);
        HypothesisOutcome[] outcomes = [.. hypotheses.Select(Outcome)];
        int tested = outcomes.Count(outcome => outcome.Confirmed is not null),
            met = outcomes.Count(outcome => outcome.Confirmed == true);
        if (tested == 0)
        {
            findings.Add(ValidityFindings.NothingTested());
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
        PairCorrelation Pair(string score, string measure)
        {
            PairCorrelation pair = Correlate(scores[score], measures[measure], method);
            return pair with { First = score, Second = measure, Findings = [] };
        }

        PairCorrelation[] pairs =
        [
            .. measures.Names.SelectMany(measure => scores.Names.Select(score => Pair(score, measure))),
        ];
        Finding[] findings =
        [
            .. scores.Findings.Union(measures.Findings),
            .. pairs.Where(pair => pair.Estimate is null).Select(ValidityFindings.NoCorrelation),
        ];
        return new(method, scores.Names, measures.Names, pairs, findings);
    }

    internal static void CheckMethod(CorrelationMethod method)
    {
        if (method is not (CorrelationMethod.Pearson or CorrelationMethod.Spearman))
        {
            throw ValidityRefusals.UnsuitableMethod(method);
        }
    }

    private static PairCorrelation Correlate(
        IReadOnlyList<double> x,
        IReadOnlyList<double> y,
        CorrelationMethod method
    ) => method == CorrelationMethod.Pearson ? Correlation.Pearson(x, y) : Correlation.Spearman(x, y);

    private static HypothesisOutcome Judge(
        Responses variables,
        Hypothesis hypothesis,
        string name,
        CorrelationMethod method,
        List<Finding> findings
    )
    {
        List<ObservedStatistic> observed = [];
        List<double?> values = [];
        foreach (Hypothesis.Term term in hypothesis.Terms)
        {
            if (term.Statistic is null)
            {
                values.Add(term.Offset);
                continue;
            }

            ObservedStatistic seen = Observe(variables, term, method, name);
            observed.Add(seen);
            values.Add(term.ValueAt(seen.Value.Estimate));
            findings.AddRange(WhyUndefined(seen, name));
        }

        return new(name, hypothesis.Statement, [.. observed], hypothesis.HoldsAt(values));
    }

    private static ObservedStatistic Observe(
        Responses variables,
        Hypothesis.Term term,
        CorrelationMethod method,
        string hypothesis
    )
    {
        Responses rows = RowsFor(term, variables);
        IReadOnlyList<double> first = rows[term.First],
            second = rows[term.Second];
        ObservedStatistic Seen(int n, IntervalEstimate value) =>
            new(term.Statistic!, term.First, term.Second, n, value)
            {
                Among = term.Among is null ? null : FormattableString.Invariant($"{term.Among} = {term.Code}"),
            };

        if (term.Statistic == "r")
        {
            PairCorrelation pair = Correlate(first, second, method);
            return Seen(pair.N, pair.ToInterval());
        }

        if (term.Statistic is "ses" or "srm")
        {
            ChangeResult change = Responsiveness.Of(first, second);
            return Seen(change.N, term.Statistic == "ses" ? change.Intervals.Ses : change.Intervals.Srm);
        }

        GroupComparison groups = KnownGroups.Compare(first, Grouping.Of(term.Second, second));
        if (term.Statistic == "trend")
        {
            return Seen(groups.N, new(groups.Jonckheere?.Z, null, null));
        }

        return groups.Groups.Count <= 2
            ? Seen(groups.N, groups.CohensD)
            : throw ValidityRefusals.TooManyGroupsForD(hypothesis, term, groups.Groups.Count);
    }

    private static Responses RowsFor(Hypothesis.Term term, Responses variables)
    {
        if (term.Among is null)
        {
            return variables;
        }

        IReadOnlyList<double> codes = variables[term.Among];
        return variables.Where(row => codes[row] == term.Code);
    }

    private static IEnumerable<Finding> WhyUndefined(ObservedStatistic observed, string hypothesis)
    {
        if (observed.Value.Estimate is null)
        {
            yield return ValidityFindings.NoStatistic(hypothesis, observed);
        }
        else if (observed.Statistic == "r" && observed.Value.Lower is null)
        {
            yield return ValidityFindings.NoInterval(hypothesis, observed);
        }
    }
}
