using System.Numerics;

namespace Clinimetrics;

/// <summary>
/// Every person's values, as a spreadsheet: the first slots hold the columns' answers, and each later slot is a formula
/// of earlier ones. Changing an answer recomputes only what depends on it.
/// </summary>
internal sealed class Cohort
{
    private readonly StandInDesign design;
    private readonly Dictionary<string, int> slotsByKey = [];
    private readonly List<Slot> slots = [];
    private readonly HashSet<string> resolving = [];
    private readonly Dictionary<DesignForm, LastScoring> lastScorings = [];
    private double[][] rows = [];
    private ulong[] stale = [];

    public Cohort(StandInDesign design)
    {
        this.design = design;
        slots.AddRange(design.Columns.Select((_, column) => new Slot(null, [column])));
    }

    public int SlotCount => slots.Count;

    /// <summary>Each change since it was last cleared, with the value before.</summary>
    public List<(int Person, int Slot, double Before)> Changes { get; } = [];

    public double[] this[int person] => rows[person];

    /// <summary>The design's columns on which a slot rests.</summary>
    public IReadOnlyCollection<int> ColumnsBehind(int slot) => slots[slot].Columns;

    /// <summary>
    /// The slot of a formula, added if it is new. All formulas must be known before <see cref="Fill"/>.
    /// </summary>
    public int SlotOf(Expression formula)
    {
        if (!slotsByKey.TryGetValue(formula.Key, out int slot))
        {
            slot =
                !resolving.Add(formula.Key) ? throw DesignRefusals.Circular(formula)
                : formula.Number is { } number ? Add(_ => number)
                : formula.Arguments.Count == 0 ? Named(formula.Head)
                : Apply(Arithmetic.Of(formula), SlotOf(formula.Arguments[0]), SlotOf(formula.Arguments[^1]));
            slotsByKey[formula.Key] = slot;
        }

        return slot;
    }

    public void Fill(int[][] places)
    {
        stale = new ulong[(slots.Count / 64) + 1];
        rows = [.. Enumerable.Range(0, design.People).Select(_ => new double[slots.Count])];
        foreach ((int person, double[] row) in rows.Index())
        {
            for (int slot = 0; slot < row.Length; slot++)
            {
                row[slot] = slots[slot].Compute?.Invoke(row) ?? design.Columns[slot].Values[places[slot][person]];
            }
        }
    }

    /// <summary>Changes some of one person's answers, and whatever follows from them.</summary>
    public void Set(int person, IEnumerable<(int Column, double Value)> answers)
    {
        foreach ((int column, double value) in answers)
        {
            Write(person, column, value);
        }

        for (int word = 0; word < stale.Length; word++)
        {
            while (stale[word] != 0)
            {
                int slot = (word * 64) + BitOperations.TrailingZeroCount(stale[word]);
                stale[word] &= stale[word] - 1;
                Write(person, slot, slots[slot].Compute!(rows[person]));
            }
        }
    }

    public void UndoChanges()
    {
        for (int i = Changes.Count - 1; i >= 0; i--)
        {
            rows[Changes[i].Person][Changes[i].Slot] = Changes[i].Before;
        }
    }

    private void Write(int person, int slot, double value)
    {
        if (!rows[person][slot].Equals(value))
        {
            Changes.Add((person, slot, rows[person][slot]));
            rows[person][slot] = value;
            foreach (int user in slots[slot].Users)
            {
                stale[user / 64] |= 1UL << (user % 64);
            }
        }
    }

    /// <summary>Rounded, so that scores which are equal on paper tie here too.</summary>
    private static double Tidy(double value) => Math.Round(value * 1e9) / 1e9;

    private int Apply(Func<double, double, double> function, int first, int second) =>
        Add(row => Tidy(function(row[first], row[second])), first, second);

    private int Named(string name)
    {
        if (design.Columns.Index().FirstOrDefault(column => column.Item.Name == name) is (int column, { } found))
        {
            return found.When is null ? column : Apply(Arithmetic.Where, column, SlotOf(found.When));
        }

        if (design.Forms.FirstOrDefault(form => ScoreNames(form).Contains(name)) is { } scored)
        {
            return Score(scored, name[(scored.Name.Length + 1)..]);
        }

        IEnumerable<string> columns = design.Columns.Select(each => each.Name);
        throw DesignRefusals.UnknownColumn(name, columns.Concat(design.Forms.SelectMany(ScoreNames)));
    }

    private static IEnumerable<string> ScoreNames(DesignForm form) =>
        form.Instrument.Scorer.Outputs.Select(output => $"{form.Name}.{output}");

    /// <summary>
    /// A form's scores share the last scoring, since one changed answer asks for several of them in a row.
    /// </summary>
    private int Score(DesignForm form, string output)
    {
        RowScorer scorer = form.Instrument.Scorer;
        int[] inputs = [.. form.Instrument.Items.Select(item => SlotOf(new($"{form.Name}.{item.Name}", [])))];
        LastScoring last = lastScorings.TryGetValue(form, out LastScoring? known)
            ? known
            : lastScorings[form] = new(scorer, inputs);
        int place = NameLookup.Find(scorer.Outputs, output);
        IEnumerable<int> itemsBehind = scorer.InputsBehind(scorer.SlotOf(output)).Where(input => input < inputs.Length);
        return Add(row => Tidy(last.Of(row)[place]), [.. itemsBehind.Select(input => inputs[input])]);
    }

    private int Add(Func<double[], double> compute, params int[] inputs)
    {
        Array.ForEach(inputs, input => slots[input].Users.Add(slots.Count));
        slots.Add(new(compute, [.. inputs.SelectMany(input => slots[input].Columns).Distinct()]));
        return slots.Count - 1;
    }

    private sealed record Slot(Func<double[], double>? Compute, int[] Columns)
    {
        public List<int> Users { get; } = [];
    }

    private sealed class LastScoring(RowScorer scorer, int[] inputs)
    {
        private readonly double[] answers = [.. inputs.Select(_ => double.PositiveInfinity)];
        private readonly double[] scores = new double[scorer.Outputs.Count];

        public double[] Of(double[] row)
        {
            bool same = true;
            for (int j = 0; j < inputs.Length; j++)
            {
                same &= answers[j].Equals(row[inputs[j]]);
                answers[j] = row[inputs[j]];
            }

            if (!same)
            {
                scorer.Score(answers, scores);
            }

            return scores;
        }
    }
}
