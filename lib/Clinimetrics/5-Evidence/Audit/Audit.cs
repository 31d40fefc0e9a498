namespace Clinimetrics;

/// <summary>Checks a paper's printed figures against one another, without its data.</summary>
public static class Audit
{
    private static readonly Dictionary<string, Func<RelationInputs, IEnumerable<Claim>>> RulesByName = new()
    {
        ["percent"] = CountRules.Percent,
        ["sum"] = CountRules.Sum,
        ["flow"] = CountRules.Flow,
        ["ratio"] = CountRules.Ratio,
        ["same"] = ValueRules.Same,
        ["range"] = ValueRules.Range,
        ["grid"] = ValueRules.Grid,
        ["order"] = ValueRules.Order,
        ["largest-sd"] = ValueRules.LargestSd,
        ["weighted-mean"] = SummaryRules.WeightedMean,
        ["standard-error"] = SummaryRules.StandardError,
        ["confidence-interval"] = SummaryRules.ConfidenceInterval,
        ["effect-size"] = SummaryRules.EffectSize,
        ["paired-t"] = TestRules.PairedT,
        ["two-sample-t"] = TestRules.TwoSampleT,
        ["chi-square"] = TestRules.ChiSquare,
        ["p-value"] = TestRules.PValue,
        ["rank-sums"] = RankRules.RankSums,
        ["largest-statistic"] = RankRules.LargestStatistic,
        ["rmsea"] = ModelRules.Rmsea,
        ["cfi-tli"] = ModelRules.CfiTli,
        ["eigenvalue"] = ModelRules.Eigenvalue,
        ["variance-share"] = ModelRules.VarianceShare,
        ["communality"] = ModelRules.Communality,
        ["separation"] = ReliabilityRules.Separation,
        ["sem"] = ReliabilityRules.Sem,
        ["icc-interval"] = ReliabilityRules.IccInterval,
        ["limits-of-agreement"] = ReliabilityRules.LimitsOfAgreement,
    };

    internal static IReadOnlyList<string> Rules { get; } = [.. RulesByName.Keys];

    /// <summary>
    /// Applies each relation's rule. A printed figure stands for the interval of the values that round to it, and those
    /// intervals are carried through the arithmetic. What rounding does not explain is a note where an ordinary reading
    /// does, such as digits cut off. The rest is flagged, and gathered by cause into discrepancies.
    /// </summary>
    /// <exception cref="InputException">
    /// A relation names an unknown rule or figure, or its inputs do not suit its rule.
    /// </exception>
    public static AuditResult Of(PublishedFigures published)
    {
        List<Finding> findings = [];
        Trial[] trials = InnocentReadings.Apply(published, [.. Trials(published, findings), .. OwnLimits(published)]);
        if (published.Relations.Count == 0)
        {
            findings.Add(AuditFindings.NoRelations());
        }

        AuditDiscrepancy[] discrepancies = new Discrepancies(published, trials).All();
        IEnumerable<string> idle = published
            .Judgements.Select(judgement => judgement.Id)
            .Except(discrepancies.Select(discrepancy => discrepancy.Id));
        findings.AddRange(idle.Select(AuditFindings.NothingToJudge));

        AuditCheck[] checks = Array.ConvertAll(trials, trial => trial.Check);
        return new(published.Study, published.Title, published.Figures.Count, checks, findings)
        {
            Discrepancies = discrepancies,
        };
    }

    /// <summary>Audits relations typed in, whose figures are all given inline.</summary>
    public static AuditResult Of(params IReadOnlyList<Relation> relations) =>
        Of(new PublishedFigures("figures", [], relations));

    private static IEnumerable<Trial> Trials(PublishedFigures published, List<Finding> findings)
    {
        foreach ((int index, Relation relation) in published.Relations.Index())
        {
            foreach ((int place, Claim claim) in AsPrinted(published, relation, index + 1).Index())
            {
                string label = relation.Label ?? Place(published, claim.Tested!) ?? $"#{index + 1}";
                if (!claim.IsDefined)
                {
                    findings.Add(AuditFindings.NoValue(label, relation.Rule, claim.Derived));
                    continue;
                }

                Claim? Retry(Func<Quantity, Quantity> reading) => Reread(published, relation, place, reading);
                yield return new(index, claim, claim.ToCheck(relation.Rule, label), Retry)
                {
                    Reading = relation.Reading,
                };
            }
        }
    }

    private static IEnumerable<Trial> OwnLimits(PublishedFigures published)
    {
        IEnumerable<Claim> impossible = published.Figures.SelectMany(ValueRules.OwnLimits).Where(claim => !claim.Holds);
        foreach ((int index, Claim claim) in impossible.Index())
        {
            AuditCheck check = claim.ToCheck("range", Place(published, claim.Tested!)!);
            yield return new(published.Relations.Count + index, claim, check, _ => null);
        }
    }

    private static Claim[] AsPrinted(PublishedFigures published, Relation relation, int number)
    {
        try
        {
            return Claims(new(published, relation, printed => printed), relation.Rule);
        }
        catch (InputException fault)
        {
            throw RelationRefusals.At(published.Study, number, relation, fault);
        }
    }

    private static Claim? Reread(
        PublishedFigures published,
        Relation relation,
        int place,
        Func<Quantity, Quantity> reading
    )
    {
        try
        {
            // A rule that tests a second figure only when its first claim fails now gives just that first one.
            Claim[] claims = Claims(new(published, relation, reading), relation.Rule);
            return claims[Math.Min(place, claims.Length - 1)] is { IsDefined: true } claim ? claim : null;
        }
        catch (InputException)
        {
            // The reading makes an input impossible, such as a count below zero, so it explains nothing.
            return null;
        }
    }

    private static Claim[] Claims(RelationInputs inputs, string name)
    {
        string rule = Rules[NameLookup.IndexOf(Rules, name, Tr("rule"))];
        Claim[] claims = [.. RulesByName[rule](inputs).Where(claim => claim.Tested is not null)];
        inputs.RefuseUnused();
        return claims.Length > 0 ? claims : throw RelationRefusals.NothingToTest();
    }

    private static string? Place(PublishedFigures published, Quantity tested)
    {
        if (tested.Figures is not [string id, ..])
        {
            return null;
        }

        PublishedFigure figure = published[id];
        string place = string.Join(
            ", ",
            new[] { figure.Table, figure.Row, figure.Column }.Where(part => !string.IsNullOrEmpty(part))
        );
        return place.Length > 0 ? place : id;
    }
}
