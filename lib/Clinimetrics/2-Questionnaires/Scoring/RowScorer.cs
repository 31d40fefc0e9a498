namespace Clinimetrics;

/// <summary>
/// An instrument's rules, compiled once, for one person at a time. It allocates nothing and is safe to share between
/// threads. It trusts the answers to be legal; <see cref="Scoring.Score(Responses)"/> takes answers that have been
/// checked.
/// </summary>
public sealed class RowScorer
{
    private const int MostOnStack = 1024;
    private const double Noise = 1e-9;

    private readonly Instrument instrument;
    private readonly Formula[] formulas;
    private readonly string[] names;
    private readonly int[] outputSlots;
    private readonly ValueRange[] ranges;
    private readonly int inputCount,
        room;

    internal RowScorer(Instrument instrument)
    {
        (this.instrument, formulas) = (instrument, [.. instrument.Formulas]);
        Inputs = [.. instrument.Inputs.Select(item => item.Name)];
        Outputs =
        [
            .. instrument.Scores.Select(score => score.Name),
            .. instrument.DerivedItems.Select(item => item.Name),
        ];
        names = [.. Inputs, .. formulas.Select(formula => formula.Name)];
        outputSlots = [.. Outputs.Select(SlotOf)];
        ranges =
        [
            .. instrument.DerivedItems.Select(item => item.Range),
            .. instrument.Scores.Select(score => score.Range ?? new(double.MinValue, double.MaxValue)),
        ];
        inputCount = Inputs.Count;
        room = names.Length + formulas.Select(formula => formula.Of.Length).DefaultIfEmpty().Max();
    }

    /// <summary>The order of the answers: the instrument's items, then its extras.</summary>
    public IReadOnlyList<string> Inputs { get; }

    /// <summary>The order of the results: the instrument's scores, then its derived items.</summary>
    public IReadOnlyList<string> Outputs { get; }

    /// <param name="answers">
    /// In the order of <see cref="Inputs"/>, with NaN for a gap. The extras may be left off.
    /// </param>
    /// <param name="scores">
    /// Receives as many of <see cref="Outputs"/> as it has room for, with NaN for what is undefined.
    /// </param>
    public void Score(ReadOnlySpan<double> answers, Span<double> scores)
    {
        if (
            answers.Length < instrument.Items.Count
            || answers.Length > inputCount
            || scores.Length > outputSlots.Length
        )
        {
            throw ScoringRefusals.WrongLengths(instrument, answers.Length, scores.Length);
        }

        Span<double> slots = room <= MostOnStack ? stackalloc double[room] : new double[room];
        answers.CopyTo(slots);
        slots[answers.Length..inputCount].Fill(double.NaN);
        for (int f = 0; f < formulas.Length; f++)
        {
            Evaluate(f, slots);
        }

        for (int i = 0; i < scores.Length; i++)
        {
            scores[i] = slots[outputSlots[i]];
        }
    }

    internal int SlotOf(string name) => Array.IndexOf(names, name);

    /// <summary>The items and extras on which a slot's value rests.</summary>
    internal IEnumerable<int> InputsBehind(int slot) => Behind([slot]).Where(used => used < inputCount);

    /// <summary>Whole columns of the wanted values. An absent input is all gaps.</summary>
    internal double[][] Columns(double[]?[] inputs, int rowCount, IReadOnlyList<string> wanted)
    {
        int[] targets = [.. wanted.Select(SlotOf)],
            needed = Behind(targets);
        if (targets is [int only] && only < inputCount)
        {
            return [inputs[only]!];
        }

        int[] given = [.. needed.Where(slot => slot < inputCount && inputs[slot] is not null)],
            computed = [.. needed.Where(slot => slot >= inputCount)];
        double[][] results = Array.ConvertAll(targets, _ => GC.AllocateUninitializedArray<double>(rowCount));
        double[] slots = [.. Enumerable.Repeat(double.NaN, room)];
        for (int row = 0; row < rowCount; row++)
        {
            foreach (int slot in given)
            {
                slots[slot] = inputs[slot]![row];
            }

            foreach (int slot in computed)
            {
                double value = Evaluate(slot - inputCount, slots);
                if (!double.IsNaN(value) && !ranges[slot - inputCount].Contains(value))
                {
                    throw ScoringRefusals.OutsideRange(instrument, names[slot], value, row, ranges[slot - inputCount]);
                }
            }

            for (int i = 0; i < targets.Length; i++)
            {
                results[i][row] = slots[targets[i]];
            }
        }

        return results;
    }

    /// <summary>Why a row's score is undefined.</summary>
    internal Phrase Explain(double[]?[] inputs, int row, string score)
    {
        double[] slots = new double[room];
        for (int slot = 0; slot < names.Length; slot++)
        {
            slots[slot] = slot < inputCount ? inputs[slot]?[row] ?? double.NaN : Evaluate(slot - inputCount, slots);
        }

        Formula formula = formulas[SlotOf(score) - inputCount];
        int present = formula.Of.Count(slot => !double.IsNaN(slots[slot]));
        int needed = formula.Steps.OfType<PoolingStep>().FirstOrDefault()?.Needed ?? formula.Of.Length;
        if (needed < formula.Of.Length && present < needed)
        {
            return ScoringFindings.TooFewValues(needed, formula.Of.Length, present);
        }

        int[] gaps = [.. formula.Uses.SelectMany(slot => GapsBehind(slot, slots)).Distinct()];
        string[] unanswered = [.. gaps.Where(slot => slot < inputCount).Select(slot => names[slot])];
        string[] undefined = [.. gaps.Where(slot => slot >= inputCount).Select(slot => names[slot])];
        int[] traits = [.. formula.Steps.OfType<NormStep>().SelectMany(step => step.Uses)];
        return undefined.Length > 0 ? ScoringFindings.NoValue(undefined)
            : unanswered.Length > 0 ? ScoringFindings.NoAnswer(unanswered)
            : traits.Length > 0
                ? ScoringFindings.NoNorm(traits.Select(slot => $"{names[slot]} = {Spelling.Of(slots[slot])}"))
            : ScoringFindings.NotRecoded();
    }

    /// <summary>A slot without a value is its own gap, unless it is a derived item that lacks an answer.</summary>
    private IEnumerable<int> GapsBehind(int slot, double[] slots)
    {
        if (!double.IsNaN(slots[slot]))
        {
            return [];
        }

        bool isDerivedItem = slot >= inputCount && slot < inputCount + instrument.DerivedItems.Count;
        IEnumerable<int> uses = isDerivedItem ? formulas[slot - inputCount].Uses : [];
        return uses.SelectMany(used => GapsBehind(used, slots)).DefaultIfEmpty(slot);
    }

    /// <summary>These slots and all that they use, in ascending order, which is the order of evaluation.</summary>
    private int[] Behind(int[] targets)
    {
        SortedSet<int> needed = [.. targets];
        for (int slot = names.Length - 1; slot >= inputCount; slot--)
        {
            if (needed.Contains(slot))
            {
                needed.UnionWith(formulas[slot - inputCount].Uses);
            }
        }

        return [.. needed];
    }

    /// <summary>
    /// Rounding noise at an end of the range is taken off, so that floor and ceiling can be counted by equality.
    /// </summary>
    private double Evaluate(int formula, Span<double> slots)
    {
        double value = formulas[formula].Evaluate(slots, slots[names.Length..]);
        (double lowest, double highest) = ranges[formula];
        return slots[inputCount + formula] =
            Math.Abs(value - lowest) < Noise ? lowest
            : Math.Abs(value - highest) < Noise ? highest
            : value;
    }
}
