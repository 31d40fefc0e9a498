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
        if (entry.Find("instrument") is { } id)
        {
            AddForm(name, entry, id.Blame(() => Instruments.Get(id.Text)), when);
        }
        else
        {
            Columns.Add(Column(name, [entry], null, 1) with { When = when, Repeats = entry.Find("repeats")?.Text });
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
        IEnumerable<double> rises = ScoresWith(range.Maximum).Zip(ScoresWith(range.Minimum), (high, low) => high - low);
        return rises.FirstOrDefault(rise => Math.Abs(rise) > 1e-9) < 0 ? -1 : 1;
    }

    /// <summary>From a range's lower end up, in steps.</summary>
    private static double[] Stepped(ValueRange range, double step)
    {
        int steps = (int)Math.Min(10_000, ((range.Maximum - range.Minimum) / step) + 1e-9);
        return [.. Enumerable.Range(0, steps + 1).Select(i => Math.Round(range.Minimum + (i * step), 9))];
    }

    /// <summary>1, 2, 3 … for a column that gives its shares alone.</summary>
    private static double[] Numbered(double[]? shares, JsonPlace entry) =>
        shares is null
            ? throw entry.Mistake(Tr("a column needs a range, values or counts."))
            : [.. shares.Select((_, i) => i + 1.0)];

    private static InputException UnevenValues(JsonPlace entry, string name, int count) =>
        entry.Mistake(
            Tr($"{name} has {count} values. They must ascend, and its counts, shares and labels must be as many.")
        );

    /// <summary>
    /// Adds a column for each item. Of the entry's patterns that match an item, the last counts most.
    /// </summary>
    private void AddForm(string name, JsonPlace entry, Instrument instrument, Expression? when)
    {
        IReadOnlyList<(string Key, JsonPlace Value)> patterns = entry.Find("items")?.Members ?? [];
        foreach ((string pattern, JsonPlace settings) in patterns)
        {
            if (!instrument.Items.Any(item => Matches(pattern, item)))
            {
                throw settings.Mistake(Tr($"no item of {instrument.Id} is named like this."));
            }
        }

        Forms.Add(new(name, instrument));
        foreach ((int place, Item item) in instrument.Items.Index())
        {
            string itemName = $"{name}.{item.Name}";
            JsonPlace[] own = [.. patterns.Where(each => Matches(each.Key, item)).Select(each => each.Value).Reverse()];
            DesignColumn column = Column(itemName, [.. own, entry], item, Direction(instrument, place));
            Expression? condition = when;
            foreach ((int index, JsonPlace settings) in own.Index())
            {
                condition = Present($"{itemName}.{index}", settings, condition);
            }

            string? repeats = entry.Find("repeats") is { } earlier ? $"{earlier.Text}.{item.Name}" : null;
            Columns.Add(column with { When = condition, Repeats = repeats, Form = name });
        }
    }

    /// <summary>Each setting comes from the first of <paramref name="entries"/> that has it.</summary>
    private DesignColumn Column(string name, JsonPlace[] entries, Item? item, int direction)
    {
        JsonPlace? Setting(string key) =>
            entries.Select(entry => entry.Find(key)).FirstOrDefault(value => value is not null);
        double[]? shares = (Setting("counts") ?? Setting("shares"))?.Numbers;
        ValueRange? range = Setting("range")?.Range ?? (item?.Values is null ? item?.Range : null);
        double step = Setting("step")?.Number ?? 1;
        IReadOnlyList<double>? values = Setting("values")?.Numbers;
        values ??= range is { } ends ? Stepped(ends, step) : item?.Values;
        values ??= Numbered(shares, entries[0]);

        string[]? labels = Setting("labels")?.Texts;
        bool areAsMany =
            (shares?.Length ?? values.Count) == values.Count && (labels?.Length ?? values.Count) == values.Count;
        if (!areAsMany || !values.SequenceEqual(values.Order()))
        {
            throw UnevenValues(entries[0], name, values.Count);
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

        if (gaps.Whole > people)
        {
            throw gaps.Mistake(Tr($"there are only {people} people."));
        }

        Columns.Add(new($"{name}.answered", [0, 1]) { Shares = [gaps.Whole, people - gaps.Whole], KeepsCounts = true });
        return Both(new($"{name}.answered", []));
    }
}
