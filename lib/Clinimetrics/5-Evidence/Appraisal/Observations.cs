namespace Clinimetrics;

/// <summary>Where each kind of result keeps the indicators that criteria speak of.</summary>
internal static class Observations
{
    private const string Total = "total";

    public static IEnumerable<Observation> In(IResult result, string score) =>
        result switch
        {
            DescriptivesResult described => Distribution(described, score),
            ReliabilityResult reliability =>
            [
                new(Indicator.Alpha, reliability.Alpha.Estimate),
                .. reliability.Items.Select(item => new Observation(Indicator.ItemRest, item.RestSpearman, item.Name)),
            ],
            AgreementResult agreement => Retest(agreement),
            RetestResult retest => retest
                .Items.Where(item => item.Name == score)
                .SelectMany(item => Retest(item.Agreement)),
            MultitraitResult scaling => scaling
                .Items.Where(item => item.Scale == score || score == Total)
                .Select(item => new Observation(Indicator.ItemScale, item.WithScale, item.Name)),
            CorrelationMatrix matrix => matrix
                .Pairs.Where(pair =>
                    (pair.First == Total || pair.Second == Total) && (pair.First == score || pair.Second == score)
                )
                .Select(pair => new Observation(
                    Indicator.ScaleTotal,
                    pair.Estimate,
                    pair.First == Total ? pair.Second : pair.First
                )),
            HypothesesResult hypotheses => Hypotheses(hypotheses, score),
            GroupComparison groups => [new(Indicator.KnownGroupsP, groups.KruskalWallis?.P, groups.GroupedBy)],
            GroupComparisons groups => groups
                .Scores.Where(each => each.Name == score)
                .SelectMany(each => In(each, score)),
            ChangeResult change => Change(change),
            ChangeResults changes => changes.Scores.Where(each => each.Name == score).SelectMany(Change),
            CfaResult cfa => Structure(cfa),
            EfaResult efa => efa.Items.Select(item => new Observation(
                Indicator.FirstComponent,
                item.Unrotated[0],
                item.Name
            )),
            RaschResult rasch => rasch.Convergence.Converged ? Calibration(rasch) : [],
            DifResult dif => dif.Items.Select(item => new Observation(
                Indicator.Dif,
                item.McFaddenChange,
                $"{item.Name}, {dif.Group}"
            )),
            _ => throw new InputException(
                Tr($"No criterion reads a {result.GetType().Name}. Add its figures with With(indicator, value).")
            ),
        };

    /// <summary>A table of scores gives floor and ceiling; a table of items gives their gaps.</summary>
    private static IEnumerable<Observation> Distribution(DescriptivesResult described, string score) =>
        described.Items.FirstOrDefault(item => item.Name == score) is { } own
            ? own.Range is null
                ? []
                : [new(Indicator.Floor, own.FloorPercent), new(Indicator.Ceiling, own.CeilingPercent)]
            : described.Items.All(item => item.Categories.Count == 0)
                ? []
                : described.Items.Select(item => new Observation(Indicator.Missing, item.MissingPercent, item.Name));

    /// <summary>
    /// A saturated model fits whatever the answers are, and an improper one is no support for a structure.
    /// </summary>
    private static IEnumerable<Observation> Structure(CfaResult cfa) =>
        !cfa.Convergence.Converged
        || cfa.Fit.Df <= 0
        || cfa.Findings.Any(finding => finding.Code == FindingCodes.Heywood)
            ? []
            :
            [
                new(Indicator.Cfi, cfa.Fit.Cfi),
                new(Indicator.Tli, cfa.Fit.Tli),
                new(Indicator.Rmsea, cfa.Fit.Rmsea.Estimate),
                new(Indicator.Srmr, cfa.Fit.Srmr),
                .. cfa
                    .Parameters.Where(each => each.Kind == CfaParameterKind.Loading)
                    .Select(each => new Observation(Indicator.Loading, each.Standardized, each.Right)),
            ];

    private static IEnumerable<Observation> Calibration(RaschResult rasch)
    {
        RaschItem[] items = [.. rasch.Items.Where(item => !item.IsExtreme)];
        NamedMatrix residuals = rasch.Q3.Correlations;
        return
        [
            .. items.SelectMany(
                item => new[] { item.Infit, item.Outfit },
                (item, fit) => new Observation(Indicator.MeanSquare, fit, item.Name)
            ),
            .. residuals.Names.SelectMany(
                (first, a) =>
                    residuals
                        .Names.Skip(a + 1)
                        .Select(second => new Observation(
                            Indicator.ResidualCorrelation,
                            residuals[first, second],
                            $"{first}, {second}"
                        ))
            ),
            new(Indicator.PersonReliability, rasch.PersonSeparation.Real.Reliability),
            new(Indicator.PersonSeparation, rasch.PersonSeparation.Real.Separation),
            new(Indicator.ItemReliability, rasch.ItemSeparation.Real.Reliability),
            new(Indicator.ItemSeparation, rasch.ItemSeparation.Real.Separation),
            new(Indicator.FirstContrast, rasch.ResidualContrasts is [var largest, ..] ? largest.Eigenvalue : null),
        ];
    }

    private static IEnumerable<Observation> Retest(AgreementResult agreement)
    {
        yield return new(Indicator.Icc, agreement.Icc.AgreementSingle.Estimate);
        yield return new(Indicator.Sdc, agreement.SmallestDetectableChange);
        if (agreement.Kappa is { } kappa)
        {
            yield return new(Indicator.WeightedKappa, kappa.Quadratic.Estimate);
        }
    }

    private static IEnumerable<Observation> Hypotheses(HypothesesResult result, string score)
    {
        // A study's names are "scale.score@visit". "total" is the score of "r(ases-p.total, x)", but not of "r(x,
        // barthel.total)".
        static bool Qualifies(string longer, string shorter) =>
            longer.EndsWith($".{shorter}", StringComparison.Ordinal);
        bool IsScore(string variable, bool isFirst) =>
            variable.Split('@')[0] is var name
            && (name == score || Qualifies(score, name) || (isFirst && Qualifies(name, score)));
        static bool IsOfChange(ObservedStatistic seen) =>
            seen.Statistic is "ses" or "srm" || seen.Name.Contains("..", StringComparison.Ordinal);
        return result
            .Hypotheses.Where(outcome =>
                outcome.Observed.Any(seen => IsScore(seen.First, true) || IsScore(seen.Second, false))
            )
            .GroupBy(outcome =>
                outcome.Observed.Any(IsOfChange) ? Indicator.ChangeHypothesesConfirmed : Indicator.HypothesesConfirmed
            )
            .Select(kind =>
                (
                    kind.Key,
                    Met: kind.Count(outcome => outcome.Confirmed == true),
                    Tested: kind.Count(outcome => outcome.Confirmed is not null)
                )
            )
            .Select(kind => new Observation(
                kind.Key,
                kind.Tested == 0 ? null : 100.0 * kind.Met / kind.Tested,
                $"{kind.Met}/{kind.Tested}"
            ));
    }

    private static IEnumerable<Observation> Change(ChangeResult change)
    {
        static double? Size(double? value) => value < 0 ? -value : value;
        yield return new(Indicator.Ses, Size(change.Ses));
        yield return new(Indicator.Srm, Size(change.Srm));
        yield return new(Indicator.ChangeP, change.Wilcoxon?.P);
        if (change.Anchor is { } anchor)
        {
            yield return new(Indicator.Auc, anchor.Auc.Estimate, anchor.Name);
            yield return new(Indicator.Mic, Size(anchor.MicAdjusted.Estimate ?? anchor.MicRoc.Estimate));
        }
    }
}
