namespace Clinimetrics.Data;

/// <summary>
/// Reads the "targets" of a stand-in's design. It is the gate that keeps held-out and inconsistent figures from the
/// generator.
/// </summary>
internal sealed class DesignTargets(
    PublishedFigures published,
    Func<JsonPlace, IReadOnlyDictionary<string, string>, Expression> formula
)
{
    private readonly FigureJudge judge = new(published);

    public List<Target> Targets { get; } = [];

    /// <summary>The figures that the design names and the audit flags.</summary>
    public List<string> Inconsistent { get; } = [];

    public void Add(JsonPlace group)
    {
        Dictionary<string, (string Key, string Value)>[] rounds = Rounds(group.Find("for"));
        foreach ((string pattern, JsonPlace statistic) in group.Find("figures")?.Members ?? [])
        {
            (string Id, Dictionary<string, (string Key, string Value)> Round)[] named =
            [
                .. rounds
                    .Select(round =>
                        (
                            Id: round.Aggregate(pattern, (id, word) =>
                                id.Replace($"{{{word.Key}}}", word.Value.Key, StringComparison.Ordinal)
                            ),
                            Round: round
                        )
                    )
                    .DistinctBy(each => each.Id),
            ];

            // A table may have empty cells, but a pattern that matches no figure at all is a mistake.
            if (named.All(each => published.Find(each.Id) is null))
            {
                throw statistic.Mistake(published.Absent(named[0].Id));
            }

            foreach (
                (string id, Dictionary<string, (string Key, string Value)> round) in named.Where(each =>
                    published.Find(each.Id) is not null
                )
            )
            {
                if (published[id].HeldOut)
                {
                    throw statistic.Mistake(Tr($"{id} is held out, so the generator must never see it."));
                }

                if (judge.Flag(id) is null)
                {
                    Targets.Add(new(published[id], formula(statistic, Values(round))));
                }
                else
                {
                    Inconsistent.Add(id);
                }
            }
        }

        foreach (JsonPlace rule in group.List("holds"))
        {
            foreach (
                Expression condition in rounds
                    .Select(round => formula(rule, Values(round)))
                    .DistinctBy(condition => condition.Key)
            )
            {
                Targets.Add(
                    new(
                        new($"holds: {condition.Key}", "0", FigureKind.Count),
                        new("sum", [new("=", [condition, new("0", [])])])
                    )
                );
            }
        }
    }

    private static Dictionary<string, string> Values(Dictionary<string, (string Key, string Value)> round) =>
        round.ToDictionary(word => word.Key, word => word.Value.Value);

    /// <summary>
    /// Every combination of the words' choices. A choice has a key for ids and a value for formulas, which may be the
    /// same.
    /// </summary>
    private static Dictionary<string, (string Key, string Value)>[] Rounds(JsonPlace? words) =>
        (words?.Members ?? []).Aggregate(new Dictionary<string, (string, string)>[] { [] }, (rounds, word) =>
            [
                .. from round in rounds
                from choice in word
                    .Value.Texts.Select(text => (text, text))
                    .Concat(word.Value.Members.Select(member => (member.Key, member.Value.Text)))
                select new Dictionary<string, (string, string)>(round) { [word.Key] = choice },
            ]
        );
}
