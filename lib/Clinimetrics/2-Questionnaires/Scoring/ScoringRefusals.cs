namespace Clinimetrics;

/// <summary>What is said when answers cannot be scored as asked.</summary>
internal static class ScoringRefusals
{
    public static InputException NeedsInstrument() => new(Tr("Scoring needs an instrument (--instrument)."));

    public static InputException AlreadyReversed(Instrument instrument) =>
        new(Tr($"{instrument.Id} reverses its own items. Give the answers as they were marked on the form."));

    public static InputException NoScorePossible(Instrument instrument, IReadOnlyList<string> lacking) =>
        new(
            Tr(
                $"No score of {instrument.Id} can be computed without {Spelling.Some(lacking)} as answered. "
                    + $"Score the answers before dropping or recoding items."
            )
        );

    public static InputException ScoreLacksInputs(
        Instrument instrument,
        string score,
        IReadOnlyList<string> lacking,
        IEnumerable<Finding> causes
    )
    {
        Phrase refusal = Tr(
            $"The {instrument.Id} score '{score}' needs {Spelling.Some(lacking)}, which these data lack."
        );
        return new(Phrase.Join(" ", [refusal, .. causes.Select(cause => cause.Message)]));
    }

    public static InputException NoBands(Instrument instrument, string score) =>
        new(Tr($"{instrument.Id} declares no bands for {score}."));

    public static InputException WrongLengths(Instrument instrument, int answers, int scores) =>
        new(
            Tr(
                $"{instrument.Id} takes {instrument.Items.Count} to {instrument.Scorer.Inputs.Count} answers "
                    + $"and gives up to {instrument.Scorer.Outputs.Count} values, not {answers} and {scores}."
            )
        );

    public static InputException OutsideRange(
        Instrument instrument,
        string name,
        double value,
        int row,
        ValueRange range
    ) =>
        new(
            Tr(
                $"The definition of {instrument.Id} is at fault: its steps give {name} the value {value} for "
                    + $"person {row + 1}, outside its declared range of {range}."
            )
        );

    public static InputException EmptySumScale(string id) =>
        new(Tr($"{id} needs at least one item in each subscale, and a range from a lower to a higher answer."));

    public static InputException NameUsedTwice(string id, string name) =>
        new(Tr($"{id} uses the name '{name}' twice."));
}
