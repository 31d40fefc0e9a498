namespace Clinimetrics;

/// <summary>Gathers the failed checks by cause, and says which figures each leaves in doubt.</summary>
internal sealed class Discrepancies(PublishedFigures published, IReadOnlyList<Trial> trials)
{
    /// <summary>
    /// Rules whose figures are equals: none is computed from the rest, so any of them may be the wrong one.
    /// </summary>
    private static readonly string[] AmongEquals = ["sum", "flow", "same", "order"];

    private readonly AuditCheck[] exact =
    [
        .. trials.Where(trial => trial.Claim.Holds && trial.Check.Recomputed is not null).Select(trial => trial.Check),
    ];

    /// <summary>Those that change a conclusion come first.</summary>
    public AuditDiscrepancy[] All()
    {
        Trial[] failed = [.. trials.Where(trial => !trial.Check.IsConsistent)];
        ILookup<Judgement?, Trial> byJudgement = failed.ToLookup(JudgementOf);
        List<AuditDiscrepancy> all =
        [
            .. published
                .Judgements.Where(judgement => byJudgement.Contains(judgement) || judgement.Arithmetic is not null)
                .Select(judgement => Judged(judgement, [.. byJudgement[judgement].Select(trial => trial.Check)])),
        ];
        foreach (List<Trial> cause in ByCause(byJudgement[null]))
        {
            AuditDiscrepancy found = Unjudged(cause);
            bool isTaken = all.Exists(other => other.Id == found.Id);
            all.Add(isTaken ? found with { Id = $"{found.Id}-{all.Count + 1}" } : found);
        }

        return [.. all.OrderByDescending(discrepancy => discrepancy.ChangesConclusion == true)];
    }

    private Judgement? JudgementOf(Trial trial)
    {
        Judgement? Naming(string? id) =>
            published.Judgements.FirstOrDefault(judgement => judgement.Figures.Concat(judgement.Among).Contains(id));
        return Naming(trial.Check.Figure) ?? Suspects(trial.Check).Select(Naming).OfType<Judgement>().FirstOrDefault();
    }

    private AuditDiscrepancy Judged(Judgement judgement, AuditCheck[] checks)
    {
        string[] figures = [.. judgement.Figures.Union(judgement.Among).Union(checks.SelectMany(Suspects))];
        Phrase arithmetic = judgement.Arithmetic ?? AuditFindings.Arithmetic(checks);
        return new(judgement.Id, published.Study, judgement.Title, figures, judgement.Figures, arithmetic, checks)
        {
            ChangesConclusion = judgement.ChangesConclusion,
            Consequence = judgement.Consequence,
            JudgedBy = published.JudgedBy ?? AuditFindings.UnnamedReader(),
        };
    }

    private AuditDiscrepancy Unjudged(List<Trial> cause)
    {
        AuditCheck[] checks = [.. cause.Select(trial => trial.Check)];
        string[][] suspects = Array.ConvertAll(checks, Suspects);
        string[] figures = [.. suspects.SelectMany(ids => ids).Distinct()];
        string[] contradicted = [.. suspects.Where(ids => ids.Length == 1).Select(ids => ids[0]).Distinct()];
        string id = figures.FirstOrDefault() ?? $"relation-{cause[0].Relation + 1}";
        return new(
            id,
            published.Study,
            checks[0].Label,
            figures,
            contradicted,
            AuditFindings.Arithmetic(checks),
            checks
        );
    }

    /// <summary>
    /// A statistic answers to the figures from which it is computed. Among equals, a figure is cleared only by another
    /// check that it passes.
    /// </summary>
    private string[] Suspects(AuditCheck check)
    {
        if (!AmongEquals.Contains(check.Rule))
        {
            return check.Figure is null ? [] : [check.Figure];
        }

        string[] uncleared = [.. check.Figures.Where(id => !exact.Any(other => other.Figures.Contains(id)))];
        return uncleared.Length > 0 || check.Figure is null ? uncleared : [.. check.Figures];
    }

    private List<List<Trial>> ByCause(IEnumerable<Trial> failed)
    {
        List<(HashSet<object> Links, List<Trial> Trials)> causes = [];
        foreach (Trial trial in failed)
        {
            HashSet<object> links = [.. Links(trial)];
            List<Trial> joined = [trial];
            foreach (var cause in causes.FindAll(cause => cause.Links.Overlaps(links)))
            {
                links.UnionWith(cause.Links);
                joined.AddRange(cause.Trials);
                causes.Remove(cause);
            }

            causes.Add((links, [.. failed.Intersect<Trial>(joined, ReferenceEqualityComparer.Instance)]));
        }

        return [.. causes.Select(cause => cause.Trials).OrderBy(cause => cause[0].Relation)];
    }

    /// <summary>
    /// Failures have one cause when they share a relation, a figure in doubt or a copy of one, or fail one rule down
    /// one column of a table.
    /// </summary>
    private IEnumerable<object> Links(Trial trial)
    {
        yield return trial.Relation;
        foreach (string id in Suspects(trial.Check))
        {
            yield return id;
            foreach (AuditCheck copy in exact.Where(check => check.Rule == "same" && check.Figure == id))
            {
                yield return copy.Figures[^1];
            }
        }

        if (trial.Check.Figure is { } tested && published[tested] is { Table: { } table, Column: { } column })
        {
            yield return (trial.Check.Rule, table, column);
        }
    }
}
