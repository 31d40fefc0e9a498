namespace Clinimetrics;

public sealed partial class Responses
{
    /// <summary>The instrument against which these answers were checked, if any.</summary>
    public Instrument? Instrument { get; }

    /// <summary>Columns that scoring may use and analyses do not see, such as age and sex.</summary>
    internal IReadOnlyDictionary<string, double[]> Extras { get; }

    /// <summary>For scores: whether a row answered any item, even if that gave it no score.</summary>
    internal Func<int, bool>? Responded { get; init; }

    /// <summary>
    /// The items of one of the instrument's scores or item sets, as an analysis should see them: reversed or recoded so
    /// that they all point one way. For the ASES-p: "function", "painReversed" (with the ten) and "painInClasses" (with
    /// the ten).
    /// </summary>
    public Responses Subscale(string name)
    {
        IReadOnlyList<SetMember> members = Declaring().SetOf(name);
        return Derived([.. members.Select(member => member.Name)])
            .Reverse([.. members.Where(member => member.IsReversed).Select(member => member.Name)]);
    }

    /// <summary>
    /// These items of the instrument, each either as it was answered or derived from the answers:
    /// <c>Derived("ases_pain_classes", "ases_1")</c>.
    /// </summary>
    public Responses Derived(params IReadOnlyList<string> items)
    {
        Instrument instrument = Declaring();
        Item[] wanted = [.. items.Select(instrument.ItemOf)];
        double[]?[] inputs = Inputs();
        string[] lacking =
        [
            .. instrument
                .ItemsBehind(wanted.Where(item => !Items.Contains(item)).Select(item => item.Name))
                .Where(item => inputs[instrument.Scorer.SlotOf(item.Name)] is null)
                .Select(item => item.Name),
        ];
        if (lacking.Length > 0)
        {
            throw new InputException(
                Tr(
                    $"This needs {Spelling.Some(lacking)} as answered, which these answers no longer have. "
                        + $"Take the subscale first, then drop or recode its items."
                )
            );
        }

        // The answers behind a derived item stay at hand, so that it can still be scored, or taken in classes.
        Dictionary<string, double[]> extras = new(Extras);
        foreach (Item hidden in instrument.ItemsBehind(wanted.Select(item => item.Name)).Except(wanted))
        {
            if (inputs[instrument.Scorer.SlotOf(hidden.Name)] is { } answers)
            {
                extras[hidden.Name] = answers;
            }
        }

        double[][] values = Array.ConvertAll(wanted, item =>
            Items.Contains(item)
                ? columns[IndexOf(item.Name)]
                : instrument.Scorer.Columns(inputs, RowCount, [item.Name])[0]
        );
        return new(wanted, values, Findings, instrument, extras);
    }

    /// <summary>
    /// The instrument's items and extras as they were answered; null for one that is absent or has been recoded.
    /// </summary>
    internal double[]?[] Inputs() => [.. Declaring().Inputs.Select(AsAnswered)];

    private double[]? AsAnswered(Item input)
    {
        // A sum scale's item is still as answered when its steps have been found.
        if (Items.Contains(input) || (Instrument!.IsPlainSum && Items.Any(item => IsInSteps(item, input))))
        {
            return columns[IndexOf(input.Name)];
        }

        return NameLookup.Find(Names, input.Name) is >= 0 and int j && IsReversal(Items[j], input)
            ? Reversed(input, columns[j]).Values
            : Extras.GetValueOrDefault(input.Name);
    }

    private static bool IsInSteps(Item item, Item of) =>
        item with { Values = null, IsContinuous = of.IsContinuous } == of;

    private bool IsReversal(Item item, Item of) =>
        item.Range == of.Range
        && item.Label == of.Label
        && item.IsReversed
        && (Instrument!.IsPlainSum || item.Values?.Count == of.Values?.Count);

    private Instrument Declaring() =>
        Instrument
        ?? throw new InputException(
            Tr("These answers were not read with an instrument, so they have no scores or subscales.")
        );
}
