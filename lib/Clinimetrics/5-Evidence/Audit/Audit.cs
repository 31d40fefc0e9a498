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
    /// intervals are carried through the arithmetic, so a figure is flagged only when no rounding explains it. A flag
    /// says that figures disagree, not which of them is wrong.
    /// </summary>
    /// <exception cref="InputException">
    /// A relation names an unknown rule or figure, or its inputs do not suit its rule.
    /// </exception>
    public static AuditResult Of(PublishedFigures published)
    {
        List<AuditCheck> checks = [];
        List<Finding> findings = [];
        foreach ((int index, Relation relation) in published.Relations.Index())
        {
            foreach (Claim claim in Claims(published, relation, index + 1))
            {
                string label = relation.Label ?? Place(published, claim.Tested!) ?? $"#{index + 1}";
                if (claim.IsDefined)
                {
                    checks.Add(claim.ToCheck(relation.Rule, label));
                }
                else
                {
                    findings.Add(AuditFindings.NoValue(label, relation.Rule, claim.Derived));
                }
            }
        }

        IEnumerable<Claim> impossible = published.Figures.SelectMany(ValueRules.OwnLimits).Where(claim => !claim.Holds);
        checks.AddRange(impossible.Select(claim => claim.ToCheck("range", Place(published, claim.Tested!)!)));
        if (published.Relations.Count == 0)
        {
            findings.Add(AuditFindings.NoRelations());
        }

        return new(published.Study, published.Title, published.Figures.Count, checks, findings);
    }

    /// <summary>Audits relations typed in, whose figures are all given inline.</summary>
    public static AuditResult Of(params IReadOnlyList<Relation> relations) =>
        Of(new PublishedFigures("figures", [], relations));

    private static Claim[] Claims(PublishedFigures published, Relation relation, int number)
    {
        try
        {
            RelationInputs inputs = new(published, relation);
            string rule = Rules[NameLookup.IndexOf(Rules, relation.Rule, Tr("rule"))];
            Claim[] claims = [.. RulesByName[rule](inputs).Where(claim => claim.Tested is not null)];
            inputs.RefuseUnused();
            return claims.Length > 0 ? claims : throw RelationRefusals.NothingToTest();
        }
        catch (InputException fault)
        {
            throw RelationRefusals.At(published.Study, number, relation, fault);
        }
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
