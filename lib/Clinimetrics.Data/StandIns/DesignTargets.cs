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

    /// <summary>The figures that the design names and that are no targets.</summary>
    public List<string> Inconsistent { get; } = [];

    public void Add(JsonPlace group)
    {
        Choice[][] rounds = Rounds(group.Find("for"));
        foreach ((string pattern, JsonPlace statistic) in group.Find("figures")?.Members ?? [])
        {
            AddFigures(pattern, statistic, rounds);
        }

        foreach (JsonPlace rule in group.List("holds"))
        {
            IEnumerable<Expression> conditions = rounds.Select(round => formula(rule, Values(round)));
            Targets.AddRange(conditions.DistinctBy(condition => condition.Key).Select(NobodyBreaks));
        }
    }

    /// <summary>A condition as a target: the count of those who do not meet it is 0.</summary>
    private static Target NobodyBreaks(Expression condition)
    {
        Expression breaks = new("=", [condition, new("0", [])]);
        return new(new($"holds: {condition.Key}", "0", FigureKind.Count), new("sum", [breaks]));
    }

    /// <summary>Every combination of the words' choices.</summary>
    private static Choice[][] Rounds(JsonPlace? words)
    {
        Choice[][] rounds =
        [
            [],
        ];
        foreach ((string word, JsonPlace listed) in words?.Members ?? [])
        {
            Choice[] choices =
            [
                .. listed.Texts.Select(text => new Choice(word, text, text)),
                .. listed.Members.Select(member => new Choice(word, member.Key, member.Value.Text)),
            ];
            rounds = [.. rounds.SelectMany(round => choices.Select(choice => round.Append(choice).ToArray()))];
        }

        return rounds;
    }

    private static string IdOf(string pattern, Choice[] round) =>
        round.Aggregate(pattern, (id, choice) =>
            id.Replace($"{{{choice.Word}}}", choice.Key, StringComparison.Ordinal)
        );

    private static Dictionary<string, string> Values(Choice[] round) =>
        round.ToDictionary(choice => choice.Word, choice => choice.Value);

    private void AddFigures(string pattern, JsonPlace statistic, Choice[][] rounds)
    {
        (string Id, Choice[] Round)[] named =
        [
            .. rounds.Select(round => (Id: IdOf(pattern, round), round)).DistinctBy(each => each.Id),
        ];
        (string Id, Choice[] Round)[] printed = Array.FindAll(named, each => published.Find(each.Id) is not null);

        // A table may have empty cells, but a pattern that matches no figure at all is a mistake.
        if (printed.Length == 0)
        {
            throw statistic.Mistake(published.Absent(named[0].Id));
        }

        foreach ((string id, Choice[] round) in printed)
        {
            if (published[id].HeldOut)
            {
                throw statistic.Mistake(Tr($"{id} is held out, so the generator must never see it."));
            }

            if (judge.IsTarget(id))
            {
                Targets.Add(new(published[id], formula(statistic, Values(round))));
            }
            else
            {
                Inconsistent.Add(id);
            }
        }
    }

    /// <summary>
    /// What a word stands for in one round: a key in ids and a value in formulas, which may be the same.
    /// </summary>
    private sealed record Choice(string Word, string Key, string Value);
}
