using System.IO.Enumeration;

namespace Clinimetrics.Data;

/// <summary>Reads the "columns" of a stand-in's design, in which a whole form is one entry.</summary>
internal sealed class DesignColumns(int people, Func<JsonPlace, Expression> formula)
{
    public List<DesignColumn> Columns { get; } = [];

    public List<DesignForm> Forms { get; } = [];

    /// <summary>The words that a column's values are written as.</summary>
    public Dictionary<string, string[]> Labels { get; } = [];

    public static Dictionary<string, double> Weights(JsonPlace? traits) =>
        (traits?.Members ?? []).ToDictionary(trait => trait.Key, trait => trait.Value.Number);

    public void Add(string name, JsonPlace entry)
    {
        Expression? when = Present(name, entry, null);
        if (entry.Find("instrument") is not { } id)
        {
            Columns.Add(Column(name, [entry], null, 1) with { When = when, Repeats = entry.Find("repeats")?.Text });
            return;
        }

        Instrument instrument = id.Blame(() => Instruments.Get(id.Text));
        IReadOnlyList<(string Key, JsonPlace Value)> patterns = entry.Find("items")?.Members ?? [];
        if (
            patterns.FirstOrDefault(pattern => !instrument.Items.Any(item => Matches(pattern.Key, item))).Value is
            { } unused
        )
        {
            throw unused.Mistake(Tr($"no item of {instrument.Id} is named like this."));
        }

        Forms.Add(new(name, instrument));
        foreach ((int place, Item item) in instrument.Items.Index())
        {
            JsonPlace[] own =
            [
                .. patterns.Where(pattern => Matches(pattern.Key, item)).Select(pattern => pattern.Value).Reverse(),
            ];
            Columns.Add(
                Column($"{name}.{item.Name}", [.. own, entry], item, Direction(instrument, place)) with
                {
                    When = own.Index()
                        .Aggregate(when, (condition, each) =>
                            Present($"{name}.{item.Name}.{each.Index}", each.Item, condition)
                        ),
                    Repeats = entry.Find("repeats") is { } earlier ? $"{earlier.Text}.{item.Name}" : null,
                    Form = name,
                }
            );
        }
    }

    private static bool Matches(string patterns, Item item) =>
        patterns
            .Split(',', StringSplitOptions.TrimEntries)
            .Any(pattern => FileSystemName.MatchesSimpleExpression(pattern, item.Name));

    /// <summary>
    /// Whether the item raises or lowers the first score that it moves, when every other answer is in the middle.
    /// </summary>
    private static int Direction(Instrument instrument, int item)
    {
        double[] ScoresWith(double answer)
        {
            double[] answers =
            [
                .. instrument.Items.Select(each =>
                    each.Values?[each.Values.Count / 2] ?? Math.Ceiling((each.Range.Minimum + each.Range.Maximum) / 2)
                ),
            ];
            double[] scores = new double[instrument.Scores.Count];
            answers[item] = answer;
            instrument.Scorer.Score(answers, scores);
            return scores;
        }

        ValueRange range = instrument.Items[item].Range;
        return
            ScoresWith(range.Maximum)
                .Zip(ScoresWith(range.Minimum), (high, low) => high - low)
                .FirstOrDefault(rise => Math.Abs(rise) > 1e-9) < 0
            ? -1
            : 1;
    }

    /// <summary>Each setting comes from the first of <paramref name="entries"/> that has it.</summary>
    private DesignColumn Column(string name, JsonPlace[] entries, Item? item, int direction)
    {
        JsonPlace? Setting(string key) =>
            entries.Select(entry => entry.Find(key)).FirstOrDefault(value => value is not null);
        double[]? shares = (Setting("counts") ?? Setting("shares"))?.Numbers;
        ValueRange? range = Setting("range")?.Range ?? (item?.Values is null ? item?.Range : null);
        double step = Setting("step")?.Number ?? 1;
        IReadOnlyList<double> values = Setting("values")?.Numbers
            ?? (
                range is { } ends
                    ?
                    [
                        .. Enumerable
                            .Range(0, (int)Math.Min(10_000, ((ends.Maximum - ends.Minimum) / step) + 1e-9) + 1)
                            .Select(i => Math.Round(ends.Minimum + (i * step), 9)),
                    ]
                    : item?.Values
            )
            ??
            [
                .. (shares ?? throw entries[0].Mistake(Tr("a column needs a range, values or counts."))).Select(
                    (_, i) => i + 1.0
                ),
            ];
        string[]? labels = Setting("labels")?.Texts;
        if (
            (shares ?? [.. values]).Length != values.Count
            || (labels?.Length ?? values.Count) != values.Count
            || !values.SequenceEqual(values.Order())
        )
        {
            throw entries[0]
                .Mistake(
                    Tr(
                        $"{name} has {values.Count} values. They must ascend, and its counts, shares and "
                            + $"labels must be as many."
                    )
                );
        }

        if (labels is not null)
        {
            Labels[name] = labels;
        }

        double span = values[^1] - values[0],
            level = Setting("level")?.Number ?? 0.5;
        return new(name, values)
        {
            Traits = Weights(Setting("traits")),
            Mean = Setting("mean")?.Number ?? values[0] + (span * (direction > 0 ? level : 1 - level)),
            Sd = Setting("sd")?.Number ?? span * (Setting("spread")?.Number ?? 0.3),
            Shares = shares,
            KeepsCounts = Setting("counts") is not null,
            Stability = Setting("stability")?.Number ?? 0,
            Direction = direction,
        };
    }

    /// <summary>
    /// The condition for having a value. A number of gaps becomes a column of its own, so that they can move between
    /// people.
    /// </summary>
    private Expression? Present(string name, JsonPlace entry, Expression? condition)
    {
        Expression Both(Expression more) => condition is null ? more : new("and", [condition, more]);
        condition = entry.Find("when") is { } when ? Both(formula(when)) : condition;
        if (entry.Find("gaps") is not { } gaps)
        {
            return condition;
        }

        Columns.Add(
            new($"{name}.answered", [0, 1])
            {
                Shares =
                    gaps.Whole <= people
                        ? [gaps.Whole, people - gaps.Whole]
                        : throw gaps.Mistake(Tr($"there are only {people} people.")),
                KeepsCounts = true,
            }
        );
        return Both(new($"{name}.answered", []));
    }
}
