namespace Clinimetrics;

/// <summary>Versions of a scale, or models of it, side by side.</summary>
public sealed record FitComparison(IReadOnlyList<FitSummary> Fits, IReadOnlyList<Finding> Findings) : IResult
{
    public FitSummary this[string name] => Fits[NameLookup.IndexOf([.. Fits.Select(fit => fit.Name)], name, Tr("fit"))];

    /// <summary>
    /// Sets results of reliability, CFA, Rasch, DIF or the item explorer beside one another, each under its name:
    /// <c>FitComparison.Of(("all", Cfa.OneFactor(answers)), ("without D3", Cfa.OneFactor(answers.Drop("D3"))))</c>.
    /// It describes and does not test: scaled χ² values cannot be subtracted.
    /// </summary>
    public static FitComparison Of(params IReadOnlyList<(string Name, IResult Fit)> fits)
    {
        if (fits.Count < 2 || fits.DistinctBy(fit => fit.Name).Count() < fits.Count)
        {
            throw new InputException(Tr("A comparison needs two or more results, each with a name of its own."));
        }

        FitSummary[] summaries =
        [
            .. fits.Select(each =>
                each.Fit switch
                {
                    ItemExploration explored => explored.Summary with { Name = each.Name },
                    ReliabilityResult or CfaResult or RaschResult or DifResult => FitSummary.Of(each.Name, [each.Fit]),
                    _ => throw new InputException(
                        Tr(
                            $"'{each.Name}' is a {each.Fit.GetType().Name}. "
                                + $"Results of reliability, CFA, Rasch, DIF and the item explorer can be compared."
                        )
                    ),
                }
            ),
        ];
        Finding[] shared =
        [
            .. fits.Select(each => (IEnumerable<Finding>)each.Fit.Findings).Aggregate((a, b) => a.Intersect(b)),
        ];
        List<Finding> findings =
        [
            .. shared,
            .. fits.SelectMany(each =>
                each.Fit.Findings.Except(shared).Select(finding => Attempts.About(each.Name, finding))
            ),
        ];
        if (summaries.DistinctBy(fit => fit.N).Count() > 1)
        {
            findings.Add(
                new(
                    "different-people",
                    Tr(
                        "These fits rest on different numbers of people, so part of any difference may come "
                            + "from who is in them."
                    )
                )
            );
        }

        return new(summaries, findings);
    }
}
